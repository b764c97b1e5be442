import pytest

import mdrkit
from mdrkit.cli.main import main
from tests.support import component, document, item, packets, save

PARCEL = (
    component("name_size", nbits=16),
    component("label", "Char", "8 * name_size"),
    component("size"),
    component("parcel", "Bits", "8 * size", file_name="label"),
)


def parcel(name, data):
    return len(name).to_bytes(2) + name.encode("latin-1") + bytes([len(data)]) + data


@pytest.fixture
def extract(tmp_path):
    def extract(*bodies, write=True):
        (tmp_path / "in.pkt").write_bytes(packets(*bodies))
        mdr = save(tmp_path, document(item(*PARCEL)))
        output = ["-o", str(tmp_path / "deep" / "out")] * write
        return main(["extract", str(tmp_path / "in.pkt"), "--mdr", str(mdr), *output])

    return extract


def written(tmp_path):
    assert {path.name for path in tmp_path.iterdir()} == {"in.pkt", "probe.xml", "deep"}
    assert [path.name for path in (tmp_path / "deep").iterdir()] == ["out"]
    paths = (tmp_path / "deep" / "out").iterdir()
    return {path.name: path.read_bytes() for path in paths if not path.is_symlink()}


def test_the_library_gives_names_and_bytes(layout, tmp_path):
    release = layout(*PARCEL)
    data = packets(parcel("a.bin", b"A\0\0"), parcel("cut", b"xyz")[:-1], parcel("empty", b""))
    files = list(release.decode(data)[100].files())
    assert [file[:4] for file in files] == [("a.bin", b"A\0\0", 100, 0), ("empty", b"", 100, 2)]
    assert files[0].save(tmp_path).read_bytes() == b"A\0\0"
    assert release.encode(100, {"label": "a.bin", "parcel": b"A\0\0"}) == data[:17]


def test_listing_writes_nothing(extract, tmp_path, capsys):
    assert extract(parcel("a\x1b.txt", b"one"), parcel("a\x1b.txt", b"one"), write=False) == 0
    assert capsys.readouterr().out.split() == ["100", "3", "a\\x1b.txt"]
    assert not (tmp_path / "deep").exists()


@pytest.mark.parametrize(
    ("name", "plain"),
    [
        ("../../up.txt", "up.txt"),
        ("..\\up.txt", "up.txt"),
        ("{}/absolute.txt", "absolute.txt"),
        ("C:a.txt", "C_a.txt"),
        ("..", "unnamed"),
        ("", "unnamed"),
        (".hidden", "_hidden"),
        ("nul.txt", "_nul.txt"),
        ("a\nb\0c", "a_b"),
        ("\xe9" * 250 + ".txt", "\xe9" * 118 + ".txt"),
    ],
)
def test_names_stay_in_the_folder(extract, tmp_path, name, plain):
    assert extract(parcel(name.format(tmp_path), b"x")) == 0
    assert written(tmp_path) == {plain: b"x"}


def test_nothing_is_replaced_and_a_second_run_adds_nothing(extract, tmp_path):
    bodies = parcel("a.txt", b"1"), parcel("b/a.txt", b"2"), parcel("a.txt", b"1")
    for _ in range(2):
        assert extract(*bodies, parcel("a~2.txt", b"3")) == 0
        assert written(tmp_path) == {"a.txt": b"1", "a~2.txt": b"2", "a~2~2.txt": b"3"}


def test_links_are_not_followed(extract, tmp_path):
    out = tmp_path / "deep" / "out"
    out.mkdir(parents=True)
    (out / "a").symlink_to(tmp_path / "probe.xml")
    (out / "b").symlink_to(tmp_path / "nowhere")
    assert extract(parcel("a", b"1"), parcel("b", b"2")) == 0
    assert written(tmp_path) == {"a~2": b"1", "b~2": b"2"}
    assert (tmp_path / "probe.xml").read_text().startswith("<?xml")


def test_nothing_to_extract(extract, tmp_path, capsys):
    assert extract(parcel("cut", b"xyz")[:-1]) == 2
    assert "found no whole file" in capsys.readouterr().err
    mdr = save(tmp_path, document(item(component("v"))))
    assert main(["extract", str(tmp_path / "in.pkt"), "--mdr", str(mdr)]) == 2
    assert "no APID that carries files" in capsys.readouterr().err


@pytest.mark.parametrize(("name", "cause"), [("lable", "did you mean"), ("size", "needs a Char")])
def test_the_name_must_be_a_text_field(layout, name, cause):
    with pytest.raises(mdrkit.DefinitionError, match=cause):
        layout(*PARCEL[:3], component("parcel", "Bits", 8, file_name=name))
