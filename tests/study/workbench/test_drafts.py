"""Two people at once."""

import io

import pytest

from study.workbench.draft import Draft
from study.workbench.drafts import changed, draft_with, new_draft, saved_drafts, upload

TWO = """name = "s"
[[experiments]]
kind = "choice"
items = "items.csv"
[[experiments]]
kind = "triplet"
"""


def edit(draft, seen, path, value):
    return changed(draft, seen, path, lambda own: own.set(path, value))


def test_new_drafts_have_their_own_files_and_study_names(folder):
    ana, ben = new_draft(folder), new_draft(folder)
    seen = ana.text
    assert saved_drafts(folder) == []
    assert edit(ana, seen, ["title"], "Ana's") == ana
    assert edit(ben, seen, ["title"], "Ben's") == ben
    found = [(each.name, each.values()["title"]) for each in (ana, ben)]
    assert found == [("my-study", "Ana's"), ("my-study-2", "Ben's")]


def test_changes_to_different_keys_of_one_draft_both_last(draft):
    draft.replace(TWO)
    edit(draft, TWO, ["title"], "Mine")
    assert edit(draft, TWO, ["experiments", 0, "seconds"], 3) == draft
    assert (draft.values()["title"], draft.values()["experiments"][0]["seconds"]) == ("Mine", 3)


@pytest.mark.parametrize(
    ("first", "second"),
    [
        ((["title"], "Ana's"), (["title"], "Ben's")),
        ((["experiments", 0], None), (["experiments", 0, "seconds"], 3)),
        ((["experiments", 1, "seconds"], 3), (["experiments", 1], None)),
    ],
)
def test_a_change_to_what_was_changed_unseen_goes_into_a_copy(draft, folder, first, second):
    draft.replace(TWO)
    anas = edit(draft, TWO, *first).text
    bens, alone = edit(draft, TWO, *second), Draft(folder, "alone")
    alone.replace(TWO)
    alone.set(*second)
    assert (draft.text, bens.text) == (anas, alone.text)


def test_a_draft_that_another_tab_discarded_comes_back_with_the_next_change(draft):
    assert edit(draft, TWO, ["title"], "Mine").values()["experiments"][0]["items"] == "items.csv"


def test_an_upload_replaces_ones_own_file_and_never_another_studys(folder):
    ana, ben = draft_with(folder, TWO), new_draft(folder)
    assert draft_with(folder, TWO) == ana
    assert [upload(ana, "items.csv", io.BytesIO(text)) for text in (b"1", b"2")] == [
        "items.csv"
    ] * 2
    assert upload(ben, "items.csv", io.BytesIO(b"2")) == "items.csv"
    assert upload(ben, "items.csv", io.BytesIO(b"3")) == "items-2.csv"
    assert (folder.uploads / "items.csv").read_bytes() == b"2"
