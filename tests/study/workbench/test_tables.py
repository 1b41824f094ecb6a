import io

import pytest

from study.design.sources import Sources
from study.workbench.draft_experiments import add_experiment
from study.workbench.tables import A_METHODS_TEXTS, UNUSED, head_of, roles_for, roles_of, set_role
from study.workbench.uploads import store, version_of

TABLE = "ID,Text,query,ours,theirs\n7,a text,a query,our words,their words\n"


@pytest.fixture
def head(draft, folder):
    add_experiment(draft, "questionnaire")
    draft.set(["experiments", 0, "items"], store(folder, "t.csv", io.BytesIO(TABLE.encode())))
    return head_of(folder, "t.csv", version_of(folder))


def rows_after(draft, head, *choices):
    """As a build reads them, once the page shows the choices as made."""
    for column, role in choices:
        set_role(draft, 0, head, column, role)
        assert roles_of(draft.values()["experiments"][0], head)[column] == role
    (experiment,) = draft.checked().experiments
    rows, _ = experiment.rows_and_notices(Sources(draft.folder.uploads, {}, trusted=False))
    return [(row.id, row.query, row.stimuli[0].text, *row.conditions) for row in rows]


def test_columns_with_the_usual_names_need_no_choice(draft, head):
    assert (head.rows, head.cells["ours"]) == (1, ["our words"])
    roles = roles_of(draft.values()["experiments"][0], head)
    assert [*roles.values()] == ["id", "text", "query", UNUSED, UNUSED]


def test_a_role_moves_to_the_column_chosen_and_one_not_used_is_not_shown(draft, head):
    assert rows_after(draft, head, ("ours", "text"), ("query", UNUSED)) == [("7", "", "our words")]
    assert rows_after(draft, head, ("Text", "query")) == [("7", "a text", "our words")]


def test_a_wide_table_has_a_method_for_each_column_chosen(draft, head):
    assert rows_after(draft, head, ("theirs", A_METHODS_TEXTS), ("ours", A_METHODS_TEXTS)) == [
        ("7", "a query", "our words", "ours"),
        ("7", "a query", "their words", "theirs"),
    ]
    assert rows_after(draft, head, ("Text", "text")) == [("7", "a query", "a text")]


def test_a_kind_is_offered_only_the_roles_that_it_takes():
    assert {"text_a", "condition", "query"} <= roles_for("similarity").keys()
    assert not {"text", "rank", "condition_a", A_METHODS_TEXTS} & roles_for("similarity").keys()


def test_what_a_build_would_guess_is_shown_and_can_be_taken_back(draft, folder, head):
    store(folder, "t.csv", io.BytesIO(b"prompt,answer 1,answer 2\nWhy?,Because.,Why not?\n"))
    head = head_of(folder, "t.csv", version_of(folder))
    roles = roles_of(draft.values()["experiments"][0], head)
    assert [*roles.values()] == ["query", A_METHODS_TEXTS, A_METHODS_TEXTS]
    assert rows_after(draft, head)[0] == ("", "Why?", "Because.", "answer 1")
    assert rows_after(draft, head, ("prompt", UNUSED))[0] == ("", "", "Because.", "answer 1")
