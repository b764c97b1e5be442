import lxml.html

from mdrkit.export.html import facts, page, table, tag

AWKWARD = "</title><script>alert(\"1\")</script> & 'so on'"


def test_text_and_attributes_stay_text():
    document = lxml.html.fromstring(page(AWKWARD, tag("p", AWKWARD, data_note=AWKWARD)))
    assert document.findtext(".//title") == AWKWARD
    assert document.findtext(".//p") == AWKWARD
    assert document.find(".//p").get("data-note") == AWKWARD
    assert not document.findall(".//script")


def test_content_nests_and_absent_parts_are_left_out():
    built = tag("p", [0, None, (tag("br"), "<")], class_="a", id=None, hidden=True, open=False)
    assert built == '<p class="a" hidden="">0<br>&lt;</p>'


def test_a_row_is_cells_or_a_finished_element():
    built = lxml.html.fromstring(table(["a"], [["<1>"], tag("tr", tag("td", 2))]))
    assert [cell.text for cell in built.iter("td")] == ["<1>", "2"]


def test_facts_drop_empty_values_but_not_zero():
    built = lxml.html.fromstring(facts([("a", ""), ("b", 0), ("c", None)]))
    assert [term.text for term in built.iter("dt")] == ["b"]
