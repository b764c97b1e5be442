import os
import shutil
import subprocess
from urllib.parse import quote, unquote

import lxml.html
import pytest

from mdrkit.cli.main import main
from tests.support import attributes, component, document, item, mathml, polynomial, save
from tests.support.release_pairs import A, B, X, apply, cases, counted, when

AWKWARD = "</script><img src=x onerror=alert(1)> ../up"
STATES = '<ENUMERATIONS><ENUM name="stowed" value="0"/><ENUM name="open" value="1"/></ENUMERATIONS>'


@pytest.fixture(scope="module")
def handbook(tmp_path_factory):
    folder = tmp_path_factory.mktemp("handbook")
    health = item(
        component("door", nbits=4, inner=STATES, note="Misprinted as 3 bits"),
        component("bus", nbits=20, inner=mathml(apply("divide", 5008, X)), xml='units="V"'),
        component("heat", inner=polynomial("-2, 10"), xml='description="Radiator warmth"'),
        A,
        cases(when(1, B)),
        counted(component("sample"), component("gain")),
        apid="0x64, 0x70-0x72",
        name="health",
    )
    awkward = item(
        component(AWKWARD, note=AWKWARD), apid="0x65", name="../odd", description=AWKWARD
    )
    common = attributes(setting="side: the side in use") + '<CONSTANT name="side" value="1"/>'
    source = save(folder, document(health, awkward, common=common))
    assert main(["doc", str(source), "-o", str(folder / "site")]) == 0
    return folder / "site"


def read(path):
    return lxml.html.parse(path).getroot()


def assert_links_hold(folder):
    pages = {path.name: read(path) for path in folder.glob("*.html")}
    anchors = {name: page.xpath("//@id") for name, page in pages.items()}
    for name, page in pages.items():
        assert len(set(anchors[name])) == len(anchors[name])
        for link in set(page.xpath("//@href | //@src")) - {"data:,"}:
            file, _, anchor = link.partition("#")
            assert (folder / (file or name)).is_file()
            assert not anchor or unquote(anchor) in anchors[file or name]


def test_a_page_for_each_layout_and_no_link_leads_outside(handbook):
    pages = {path.stem for path in handbook.glob("*.html")}
    assert pages == {"index", "apid_0100", "apid_0101", "settings", "revisions"}
    assert_links_hold(handbook)


def test_a_packet_page_says_what_the_definition_does(handbook):
    page = read(handbook / "apid_0100.html")
    cells = [cell.text_content() for cell in page.get_element_by_id("field-bus")]
    assert cells[:6] == ["6", "52", "20", "bus", "UInt", "V"]
    for words in ("0x064, 0x070-0x072", "0 stowed", "Misprinted as", "when a == 1", "a times"):
        assert words in page.text_content()
    assert "the side in use" in read(handbook / "settings.html").text_content()
    assert "2026-01-01" in read(handbook / "revisions.html").text_content()


def test_the_diagram_splits_a_field_at_the_end_of_a_row(handbook):
    boxes = read(handbook / "apid_0100.html").xpath("//*[@class='bits']//a[@href='#field-bus']")
    places = [(box.getparent()[0].text, box.get("style")) for box in boxes]
    assert places == [("4", "grid-column:22/span 12"), ("8", "grid-column:2/span 8")]


def test_a_falling_line_is_drawn_from_corner_to_corner(handbook):
    card = read(handbook / "apid_0100.html").get_element_by_id("conversion-2")
    assert card.xpath(".//path[contains(@class, 'line')]/@d") == ["M56.0 20.0L322.0 160.0"]
    assert {"-400", "0", "200"} <= {text.text for text in card.iter("text")}


def test_text_stays_text(handbook):
    page = read(handbook / "apid_0101.html")
    assert page.text_content().count(AWKWARD) >= 3
    assert not page.xpath("//img | //script[not(@src)]")
    assert "<" not in (handbook / "search-index.js").read_text()
    assert {path.name for path in handbook.parent.iterdir()} == {"probe.xml", "site"}


def test_a_folder_that_cannot_be_made_is_an_error(handbook, capsys):
    assert (
        main(["doc", str(handbook.parent / "probe.xml"), "-o", str(handbook / "index.html")]) == 2
    )
    assert "cannot write the handbook" in capsys.readouterr().err


def test_the_bundled_release(tmp_path):
    assert main(["doc", "npp", "-o", str(tmp_path)]) == 0
    assert read(tmp_path / "apid_0528.html").xpath("//math")
    assert_links_hold(tmp_path)


@pytest.fixture
def browse(tmp_path):
    """The document of a local file once headless Chromium has run its scripts."""
    chromium = shutil.which("chromium")
    if chromium is None:
        pytest.skip("chromium is not on PATH")
    command = [
        *(chromium, "--headless", "--disable-gpu", "--disable-quic", "--no-first-run"),
        *("--disable-background-networking", "--disable-component-update", "--disable-sync"),
        *(f"--user-data-dir={tmp_path}", "--window-size=1300,900", "--dump-dom"),
        *(["--no-sandbox"] if hasattr(os, "geteuid") and os.geteuid() == 0 else []),
    ]

    def browse(path, query=""):
        done = subprocess.run([*command, path.as_uri() + query], capture_output=True, timeout=120)
        return lxml.html.fromstring(done.stdout.decode())

    return browse


@pytest.mark.parametrize(
    ("words", "first", "link"),
    [
        ("radiator WARM", "heat", "apid_0100.html#field-heat"),
        ("0x71", "0x064, 0x070-0x072 Probe health", "apid_0100.html"),
        ("onerror src=x", AWKWARD, "apid_0101.html#field-"),
    ],
)
def test_search_in_a_browser(handbook, browse, words, first, link):
    page = browse(handbook / "index.html", f"?q={quote(words)}")
    hit = page.get_element_by_id("results").find("a")
    assert hit.findtext("code") == first
    assert hit.get("href").startswith(link)
    assert not page.xpath("//img")


def test_a_browser_draws_fractions_and_widths(handbook, browse, tmp_path):
    site = shutil.copytree(handbook, tmp_path / "site")
    with (site / "search.js").open("a") as script:
        script.write("""
            const [over, under] = document.querySelector("mfrac").children;
            const edges = (node) => node.getBoundingClientRect();
            const width = (name) => edges(document.querySelector(`[href="#field-${name}"]`)).width;
            document.title = [
                edges(over).bottom <= edges(under).top,
                Math.round(width("packet_length") / width("door")),
            ];
        """)
    assert browse(site / "apid_0100.html").findtext(".//title") == "true,4"
