import bz2
import gzip
import hashlib

import pytest

from core.errors import InputError
from core.files import binary, file_digest, open_binary, read_text

TEXT = "Penélope Cruz\nit’s “Déjà Vu” – 5 €, São João, Größe\n"


@pytest.fixture
def saved(tmp_path):
    def save(data):
        (tmp_path / "notes.txt").write_bytes(data)
        return tmp_path / "notes.txt"

    return save


@pytest.mark.parametrize("pack", [bytes, gzip.compress, bz2.compress])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_text_is_the_same_however_it_was_saved(saved, encoding, line_end, pack):
    assert read_text(saved(pack(TEXT.replace("\n", line_end).encode(encoding)))) == TEXT


@pytest.mark.parametrize(
    ("name", "encoding"),
    [
        ("Андрей Тарковский", "cp1251"),
        ("Kieślowski i Wałęsa", "cp1250"),
        ("Penélope", "mac-roman"),
        ("Penélope", "cp850"),
        ("千と千尋の神隠し", "shift-jis"),
    ],
)
def test_another_code_page_is_refused_until_it_is_named(saved, name, encoding):
    path = saved(f"name\n{name}\n".encode(encoding))
    with pytest.raises(InputError, match=r"notes.txt, line 2: .*Save the file as UTF-8"):
        read_text(path)
    assert read_text(path, encoding) == f"name\n{name}\n"


def test_a_file_of_two_encodings_is_refused(saved):
    with pytest.raises(InputError, match="line 2"):
        read_text(saved("Amélie\n".encode() + "Amélie\n".encode("cp1252")))


def test_a_named_encoding_leaves_unicode_files_alone(saved):
    assert read_text(saved(TEXT.encode()), "cp1251") == TEXT


@pytest.mark.parametrize("encoding", ["klingon", "hex"])
def test_an_unknown_encoding_is_named(saved, encoding):
    with pytest.raises(InputError, match=f'"{encoding}" is unknown'):
        read_text(saved(b"a"), encoding)


def test_what_is_not_a_file_is_named_as_such(tmp_path):
    with pytest.raises(InputError, match="no such file"):
        read_text(tmp_path / "missing.txt")
    with pytest.raises(InputError, match="a folder"):
        read_text(tmp_path)


@pytest.mark.parametrize("pack", [gzip.compress, bz2.compress])
def test_a_download_that_was_cut_short_is_refused(saved, pack):
    with pytest.raises(InputError, match="cut short"):
        read_text(saved(pack(TEXT.encode())[:-9]))


def test_a_file_over_the_limit_is_refused_unread(saved):
    with pytest.raises(InputError, match="the limit is"), open_binary(saved(bytes(11)), limit=10):
        pass


def test_unpacking_stops_at_the_limit(saved, monkeypatch):
    path = saved(gzip.compress(b"a" * 3_000_000))
    assert len(read_text(path)) == 3_000_000
    monkeypatch.setattr(binary, "ALWAYS_UNPACKED", 1_000_000)
    with pytest.raises(InputError, match="unpacks to more than 1 MB"):
        read_text(path)


def test_the_digest_is_of_the_stored_bytes(saved):
    packed = gzip.compress(b"a")
    assert file_digest(saved(packed)) == hashlib.sha256(packed).hexdigest()
