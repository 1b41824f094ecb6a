"""Runs, judgements, topics and documents in the forms that collections publish."""

import pytest

from core.errors import InputError
from core.files.trec import in_order, read_qrels, read_run
from core.files.trec_texts import DOCUMENTS, TOPICS, read_passages


def saved(folder, text):
    (folder / "file").write_text(text)
    return folder / "file"


@pytest.mark.parametrize("text", ["1\ta\t10\n1\tb\t2\n", '{"1": {"a": 0.5, "b": 3}}'])
def test_a_run_may_give_only_ranks_or_be_json(tmp_path, text):
    assert in_order(read_run(saved(tmp_path, text))[0]["1"]) == ["b", "a"]


def test_judgements_may_be_json(tmp_path):
    assert read_qrels(saved(tmp_path, '{"1": {"a": 2}}')) == {"1": {"a": 2}}


@pytest.mark.parametrize("text", ["1 a 1\n1 b 1\n", "1 a 0.5\n"])
def test_grades_and_scores_are_not_taken_for_ranks(tmp_path, text):
    with pytest.raises(InputError, match="the last is a rank"):
        read_run(saved(tmp_path, text))


@pytest.mark.parametrize("second", ["number", "name, id, and rank"])
@pytest.mark.parametrize(
    "form",
    [
        "1\twells\n2\t%s",
        "Topics, May\n# one\n# two\n1\twells\n2\t%s",
        '{"1": "wells", "2": "%s"}',
        '{"1": {"title": "wells"}, "2": {"title": "%s"}}',
        '{"topics": [{"id": 1, "title": "wells"}, {"id": 2, "title": "%s"}]}',
        "<top><num>1<EN-title>wells</top><top><num>2<EN-title><![CDATA[%s]]></top>",
    ],
)
def test_topics_read_alike_in_every_form(tmp_path, form, second):
    topics = read_passages([saved(tmp_path, form % second)], TOPICS, str.isdigit)
    assert {id_: topic.title for id_, topic in topics.items()} == {"1": "wells", "2": second}


@pytest.mark.parametrize(
    ("text", "body"),
    [
        ('d1\t"Wait\nd2\tGo\nd3\tA 12"\n', '"Wait'),
        ('id\ttext\nd1\t"Wait\nhere"\n', "Wait\nhere"),
        ('{"id": "d1", "title": "T", "text": ["One", "Two"]}', "One\n\nTwo"),
        ("<doc><docno>d1</docno><text><![CDATA[x <y and z> w]]></text></doc>", "x <y and z> w"),
    ],
)
def test_a_document_is_whole_and_holds_no_other(tmp_path, text, body):
    assert read_passages([saved(tmp_path, text)], DOCUMENTS, "d1".__eq__)["d1"].body == body


def test_a_comma_does_not_move_a_text_into_the_title(tmp_path):
    with pytest.raises(InputError, match="line 2: expected 3 columns, found 4"):
        read_passages([saved(tmp_path, "id,text,title\n1,Salt, and roads,Trade")], DOCUMENTS)
