import random

import numpy as np
import pytest

import mdrkit
from mdrkit.cli.main import main
from tests.support import component, dependency, document, item, oracle, polynomial, save, variant


@pytest.fixture
def simulate(tmp_path):
    def simulate(*arguments):
        assert main(["simulate", "-o", str(tmp_path / "out.bin"), *map(str, arguments)]) == 0
        return (tmp_path / "out.bin").read_bytes()

    return simulate


def test_values_keep_within_limits_and_every_variant_is_taken(simulate, tmp_path):
    volts = component("volts", nbits=16, inner=polynomial("0.01, -100"), xml='min="4" max="6"')
    cases = "".join(
        variant(dependency("kind", k), component(f"v{k}"), name=f"k{k}") for k in (5, 90)
    )
    mdr = save(tmp_path, document(item(volts, component("kind"), cases)))
    table = mdrkit.load(mdr).decode(simulate("--mdr", mdr), strict=True)[100]
    assert table.records == 100
    assert 4 <= table["volts"].min() < table["volts"].max() <= 6
    assert set(table["kind"].tolist()) == {5, 90}


def test_the_seed_decides_the_bytes(simulate):
    runs = [simulate("--apid", 11, "-n", 5, "--seed", seed) for seed in (1, 1, 2)]
    assert runs[0] == runs[1] != runs[2]


@pytest.mark.parametrize("seed", range(25))
def test_any_layout_simulates_without_a_fault(simulate, tmp_path, seed):
    nodes = oracle.Generator(random.Random(seed)).nodes()
    mdr = save(tmp_path, document(item(*map(oracle.to_xml, nodes))))
    assert mdrkit.load(mdr).decode(simulate("--mdr", mdr, "-n", 4), strict=True)[100].records == 4


@pytest.mark.parametrize("apid", [149, 517, 524, 530, 543, 556, 560, 780, 821, 830, 1315, 1397])
def test_bundled_packets_simulate_without_a_fault(simulate, apid):
    table = mdrkit.load("npp").decode(simulate("--apid", apid, "-n", 2), strict=True)[apid]
    assert table.time.astype(str).tolist() == [f"2024-01-01T00:00:0{n}.000000" for n in (0, 1)]


def test_a_differential_band_shows_its_predictors_scene(simulate):
    result = mdrkit.load("npp").decode(simulate("--apid", 801, "-n", 1), strict=True)
    assert result[801]["spectral_dpcm"].tolist() == [1]
    assert np.corrcoef(result[800]["counts"].ravel(), result[801]["counts"].ravel())[0, 1] > 0.99


@pytest.mark.parametrize(
    "downlink", [["cadu", "--errors", 16, "--link", "noaa21"], ["symbols", "--noise", 4]]
)
def test_a_noisy_downlink_gives_the_same_packets(simulate, downlink):
    release = mdrkit.load("npp")
    plain = release.decode(simulate("--apid", 11))
    assert release.decode(simulate("--apid", 11, "--format", *downlink)) == plain
