import socket

import pytest

from core.errors import InputError
from core.xmlsearch import read_document


def test_a_dtd_in_the_folder_gives_entities_but_no_default_attributes(read, tmp_path):
    (tmp_path / "parts").mkdir()
    (tmp_path / "parts" / "names.ent").write_bytes(
        b'<?xml encoding="ISO-8859-1"?><!ENTITY town "Z\xfcrich"><!ENTITY % tail "&amp; Co">'
    )
    (tmp_path / "a.dtd").write_text(
        '<!ENTITY % names SYSTEM "parts/names.ent"> %names;'
        '<!ENTITY firm "&town; %tail;"> <!ENTITY copy "mine"> <!ATTLIST a kind CDATA "default">'
    )
    document = read('<!DOCTYPE a SYSTEM "a.dtd"><a by="&firm;">&town; &copy; &ouml;</a>')
    assert document.nodes.texts == ["Zürich mine ö", "Zürich & Co"]
    assert document.notices == ()


def test_an_entity_may_hold_elements_quotes_and_escapes(read):
    document = read("""<!DOCTYPE a [<!ENTITY e '<b c="1">5&#37; &#38;#60;</b>'>]><a>&e;</a>""")
    assert document.nodes.texts == ["", "5% <", "1"]


def test_html_names_need_no_doctype(read):
    assert read('<a b="&eacute;">&LT;&mdash;&lt;</a>').nodes.texts == ["<—<", "é"]


@pytest.mark.parametrize("address", ["missing.dtd", r"C:\Users\me\a.dtd", ".", "%00", "x" * 300])
def test_a_dtd_that_cannot_be_found_does_not_stop_the_reading(read, address):
    document = read(f'<!DOCTYPE a SYSTEM "{address}"><a b="&ouml;&own;">&ouml; &own;</a>')
    assert document.nodes.texts == ["ö &own;", "ö&own;"]
    (notice,) = document.notices
    assert address in notice
    assert "&own;" in notice


def test_a_faulty_dtd_does_not_stop_the_reading(read, tmp_path):
    (tmp_path / "a.dtd").write_text('<!ENTITY e "early">\n<!oops')
    document = read('<!DOCTYPE a SYSTEM "a.dtd"><a>&e; &ouml;</a>')
    assert document.nodes.texts == ["early ö"]
    assert "line 2" in document.notices[0]


def test_a_windows_path_finds_the_dtd_of_that_name_beside_the_document(read, tmp_path):
    (tmp_path / "a.dtd").write_text('<!ENTITY e "found">')
    assert read(r'<!DOCTYPE a SYSTEM "C:\data\a.dtd"><a>&e;</a>').nodes.texts == ["found"]


def test_no_url_is_fetched(read):
    with socket.create_server(("127.0.0.1", 0)) as server:
        url = f"http://127.0.0.1:{server.getsockname()[1]}"
        document = read(
            f'<!DOCTYPE a SYSTEM "{url}/a.dtd" [<!ENTITY e SYSTEM "{url}/e">'
            f'<!ENTITY % p SYSTEM "{url}/p"> %p;]><a>&ouml;&e;</a>'
        )
        server.setblocking(False)
        with pytest.raises(BlockingIOError):
            server.accept()
    assert document.nodes.texts == ["ö"]


def test_an_external_entity_is_left_out_with_a_notice(read, tmp_path):
    (tmp_path / "other.txt").write_text("private")
    document = read('<!DOCTYPE a [<!ENTITY e SYSTEM "other.txt">]><a>before &e; after</a>')
    assert document.nodes.texts == ["before after"]
    assert "&e;" in document.notices[0]


@pytest.mark.parametrize(
    "declaration",
    ['<!ENTITY e "[%file;]">', """<!ENTITY % make "<!ENTITY e '[&#37;file;]'>"> %make;"""],
)
def test_a_dtd_cannot_turn_a_file_into_an_entity(read, tmp_path, declaration):
    (tmp_path / "other.txt").write_text("private")
    (tmp_path / "a.dtd").write_text(f'<!ENTITY % file SYSTEM "other.txt"> {declaration}')
    (text,) = read('<!DOCTYPE a SYSTEM "a.dtd"><a>&e;</a>').nodes.texts
    assert text.replace(" ", "") == "[]"


@pytest.mark.parametrize("address", ["../outside.dtd", "{outside}", "file://{outside}", "link.dtd"])
def test_a_dtd_outside_the_folder_is_not_read(tmp_path, address):
    outside, folder = tmp_path / "outside.dtd", tmp_path / "folder"
    outside.write_text('<!ENTITY e "private">')
    folder.mkdir()
    (folder / "link.dtd").symlink_to(outside)
    path = folder / "document.xml"
    path.write_text(f'<!DOCTYPE a SYSTEM "{address.format(outside=outside)}"><a>&e;</a>')
    assert read_document(path).nodes.texts == ["&e;"]


def test_an_undefined_entity_is_reported_with_its_line(read):
    with pytest.raises(InputError, match="line 2: the entity &own; is not defined"):
        read("<a>\n&own;</a>")


def chain(length, copies):
    links = (f'<!ENTITY e{n + 1} "{f"&e{n};" * copies}">' for n in range(length))
    return f'<!ENTITY e0 "ha">{"".join(links)}<!ENTITY e "&e{length};">'


@pytest.mark.parametrize(
    ("declarations", "body", "message"),
    [
        (chain(9, 10), "<a>&e;</a>", "line 2: the entity &e; expands"),
        (chain(9, 10), "<a b='&e;'/>", "line 2: the entity &e; expands"),
        (chain(9, 10) + '<!ATTLIST a b CDATA "&e;">', "<a/>", "line 1: .*entities"),
        (f'<!ENTITY e "{"x" * 50_000}">', f"<a>{'&e;' * 50_000}</a>", "line 2: .*expands"),
        ('<!ENTITY e "&f;"><!ENTITY f "&e;">', "<a>&e;</a>", "line 2: .*contains itself"),
        (chain(100, 1), "<a>&e;</a>", "line 2: .*entities deep"),
        (chain(3000, 1), "<a/>", "refer to other entities"),
    ],
    ids=["text", "attribute", "default", "repeated", "loop", "deep", "long chain"],
)
def test_runaway_expansion_is_refused(read, declarations, body, message):
    with pytest.raises(InputError, match=message):
        read(f"<!DOCTYPE a [{declarations}]>\n{body}")
