import bz2
import gzip

import pytest
from lxml import etree

from core.errors import InputError
from core.xmlsearch import cluster_results, read_document, results_of
from core.xmlsearch.reader import MAX_DEPTH
from tests.core.xmlsearch import brute_force


def contents(document):
    return list(zip(document.nodes.labels, document.nodes.texts, strict=True))


@pytest.mark.parametrize("name", ["mondial/mondial.xml", "dblp/dblp_small.xml"])
def test_real_files_read_as_libxml2_reads_them(datasets, name):
    parser = etree.XMLParser(load_dtd=True, resolve_entities=True, remove_comments=True)
    root = etree.parse(datasets / name, parser).getroot()
    document = read_document(datasets / name)
    assert contents(document) == [(path[-1][0], text) for path, text in brute_force.nodes_of(root)]
    assert document.notices == ()


@pytest.mark.parametrize("keyword", ["Schönhage", "arnold SCHONHAGE"])
def test_an_accented_name_finds_its_entity_in_dblp(datasets, keyword):
    document = read_document(datasets / "dblp" / "dblp_small.xml")
    (pattern,) = cluster_results(document, [keyword]).patterns
    (match,) = results_of(document, pattern)[0].matches
    assert (match.label, match.text, match.line) == ("author", "Arnold Schönhage", 47)


def test_labels_are_local_names_and_namespace_declarations_are_not_nodes(read):
    document = read('<n:a xmlns="urn:d" xmlns:n="urn:n" n:id="1" xml:lang="en"><b/></n:a>')
    assert contents(document) == [("a", ""), ("id", "1"), ("lang", "en"), ("b", "")]


def test_own_text_surrounds_children_and_includes_cdata_but_not_comments(read):
    document = read("<a>one<b>inner</b>tw<!-- &no; -->o <?pi &no;?><![CDATA[<c> &three;]]></a>")
    assert contents(document) == [("a", "one two <c> &three;"), ("b", "inner")]


@pytest.mark.parametrize(
    ("keyword", "nodes"),
    [
        ("lake erie", {1}),
        ("Erie Lake", set()),
        ("lak", set()),
        ("LAKE", {1, 2}),
        ("max_depth", {3}),
    ],
)
def test_a_keyword_matches_a_whole_label_or_words_in_a_row(read, keyword, nodes):
    document = read("<lake_list><name>Lake Érie</name><lake max_depth='64'/></lake_list>")
    assert document.matching(keyword) == nodes


def test_lines_are_where_tags_and_attributes_start_however_long_the_file(read):
    head = '<?xml version="1.0"\n?>\r\n<!DOCTYPE a [\r<!ENTITY e "1\n2">]>\n<a>&e;'
    document = read(head + "\n" * 70_000 + "<b\n c='>\n' d='é'\n\n e=''/><f>\n\n</f></a>")
    assert document.nodes.lines == [6, 70_006, 70_007, 70_008, 70_010, 70_010]


@pytest.mark.parametrize(
    ("declared", "saved_as", "text"),
    [
        ("ISO-8859-1", "latin-1", "Zürich"),
        ("windows-1252", "cp1252", "Œuvre €"),
        ("KOI8-R", "koi8-r", "Москва"),
        ("Shift_JIS", "shift_jis", "東京"),
        ("GB18030", "gb18030", "北京"),
        ("IBM037", "cp037", "Zürich"),
        ("UTF-16", "utf-16", "東京"),
        ("UTF-16", "utf-16-be", "東京"),
        ("UTF-32", "utf-32", "東京"),
        ("UTF-8", "utf-8-sig", "Zürich"),
        ("UTF-8", "utf-16", "Zürich"),
        ("UTF-16", "utf-8", "Zürich"),
    ],
)
def test_any_encoding_reads_right(read, declared, saved_as, text):
    content = f'<?xml version="1.0" encoding="{declared}"?><a>{text}</a>'.encode(saved_as)
    assert contents(read(content)) == [("a", text)]


@pytest.mark.parametrize(("suffix", "compress"), [("gz", gzip.compress), ("bz2", bz2.compress)])
def test_a_compressed_file_reads_like_a_plain_one(tmp_path, suffix, compress):
    path = tmp_path / f"document.xml.{suffix}"
    path.write_bytes(compress(b"<a>text</a>"))
    assert contents(read_document(path)) == [("a", "text")]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("<a>\n<b>\n</a>", "line 3: malformed XML: mismatched tag"),
        ("<a>\nR & D</a>", "line 2: .*write & as &amp;"),
        ("<a/>\n<b/>", "line 2: .*one root element"),
        ("<a>\n<b>cut", "line 2: .*cut short"),
        ("", "line 1: .*empty"),
        ("name,room\nLogic,Hall", "line 1: .*is XML"),
        ("<!DOCTYPE a [\n<!ENTITY>]><a/>", "line 2: malformed"),
        (b"<a>\nZ\xfcrich</a>", "line 2: .*not valid UTF-8"),
        ('<?xml version="1.0" encoding="runes"?><a/>', 'line 1: .*"runes" is unknown'),
        ("<a>\n" * 100_000, f"line {MAX_DEPTH + 1}: .*nested over"),
    ],
    ids=lambda value: repr(value[:20]),
)
def test_a_faulty_file_is_reported_with_its_line(read, content, message):
    with pytest.raises(InputError, match=f"document.xml, {message}"):
        read(content)


def test_the_deepest_document_allowed_can_be_searched(read):
    document = read("<a>" * MAX_DEPTH + "x" + "</a>" * MAX_DEPTH)
    (pattern,) = cluster_results(document, ["x"]).patterns
    (result,) = results_of(document, pattern)
    assert result.tree.form_from(result.tree.root).count("'a'") == MAX_DEPTH
    assert pattern.outline() == "a/" * (MAX_DEPTH - 1) + "a[x]"


@pytest.mark.parametrize(
    ("content", "shown"),
    [
        ("Do <em>not</em> mix CO<sub>2</sub>", "Do not mix CO2"),
        ("<taxon>Salmo <b>trutta</b></taxon> in lakes", "Salmo trutta in lakes"),
        ("Notes on <taxon>Salmo</taxon>", "Notes on Salmo"),
        ("one<br/>two", "one two"),
        ("Norway\n  <city>Oslo</city>\n  <city>Bergen</city>\n", "Norway"),
    ],
)
def test_a_sentence_is_shown_with_the_words_in_its_tags(read, content, shown):
    document = read(f"<a><title>{content}</title></a>")
    (pattern,) = cluster_results(document, ["title"]).patterns
    assert results_of(document, pattern)[0].matches[0].text == shown
