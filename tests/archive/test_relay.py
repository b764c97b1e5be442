"""Every bundled release carries its state from one input to the next."""

import numpy as np
import pytest

import mdrkit
from mdrkit.archive.relay import Relay
from mdrkit.cli.main import main
from mdrkit.link.inputs import InputOptions


@pytest.mark.parametrize(
    ("name", "options"),
    [("npp", ["--apid", "11,517,530"]), ("landsat8", []), ("galileo", [])],
)
def test_inputs_decoded_apart_equal_those_decoded_together(tmp_path, name, options):
    whole = tmp_path / "simulated"
    assert main(["simulate", "--mdr", name, "--count", "3", "-o", str(whole), *options]) == 0
    paths = []
    for number, piece in enumerate(np.array_split(np.fromfile(whole, np.uint8), 5)):
        paths.append(str(tmp_path / f"{number}.bin"))
        piece.tofile(paths[-1])
    release, elsewhere = mdrkit.load(name), mdrkit.load(name)._catalogue
    relay, results = Relay(release._catalogue, None, InputOptions()), []
    for path in paths:
        results += Relay.unpacked(relay.packed(), elsewhere).decode(path, path == paths[-1])
        assert relay.skim(path)
    apart, together = mdrkit.concat(results), release.decode(paths)
    assert together
    assert dict(apart) == dict(together)
    assert apart.report == together.report
