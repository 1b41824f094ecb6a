import pytest

from core.associations import AssociationSettings
from core.errors import InputError
from study.workbench.data import Data, graph_of
from study.workbench.draft_data import data_settings
from study.workbench.draft_experiments import add_query
from study.workbench.sentences import FORWARD, REVERSE, correct, sentences, with_letters
from study.workbench.summaries import summaries

FILES = ("demo-films.tsv",)
PAIR = ("Johnny Depp", "Helena Bonham Carter")


def data_now(draft):
    return Data.of(draft.folder, data_settings(draft, FILES))


@pytest.fixture
def acted_in(draft):
    return next(each for each, _ in sentences(data_now(draft)) if each.relation == "actedIn")


def test_a_correction_reaches_explore_and_the_study_and_can_be_undone(draft, acted_in):
    graph = graph_of(data_now(draft))
    correct(draft, FILES, acted_in, FORWARD, "X played in Y.")
    correct(draft, FILES, acted_in, REVERSE, " Y had  X in its cast")
    assert graph_of(data_now(draft)) is graph
    told = summaries(data_now(draft), PAIR, AssociationSettings()).lists["freq"]
    for planner in ("paver", "naturalowl-style"):
        texts = " ".join(each.texts[planner] for each in told)
        assert "had Helena Bonham Carter in its cast" in texts
        assert "acted in" not in texts
    add_query(draft, "verbalization", FILES, PAIR, {})
    (table,) = draft.checked().data.values()
    assert table.phrases == {"actedIn": ("played in", "had {} in its cast")}
    correct(draft, FILES, acted_in, FORWARD, "")
    assert data_now(draft).settings.phrases == {"actedIn": ("acted in", "had {} in its cast")}
    correct(draft, FILES, acted_in, REVERSE, "")
    assert "phrases" not in draft.text


@pytest.mark.parametrize(
    "phrases", ["", 'phrases = { won = ["got", "went to"] }', "[data.f.phrases]"]
)
@pytest.mark.parametrize(
    ("typed", "shown"),
    [
        ('X spielte in "Y-Film" Y mit \\', 'X spielte in "Y-Film" Y mit \\'),
        ("X's best film is Y", "X has Y as its best film"),
    ],
)
def test_a_sentence_is_kept_however_the_draft_is_written(draft, acted_in, phrases, typed, shown):
    draft.replace(f'name = "a"  # mine\n[data.f]\nfiles = ["{FILES[0]}"]\n{phrases}\n')
    correct(draft, FILES, acted_in, FORWARD, typed)
    kept = data_now(draft).settings.phrases
    assert with_letters(kept["actedIn"][FORWARD], FORWARD) == shown
    assert ("won" in kept) == ("won" in phrases)
    assert "# mine" in draft.text


@pytest.mark.parametrize("typed", ["played in", "Y stars X", "X Y", "X is Y or Y", "X has {} Y"])
def test_a_sentence_without_its_two_ends_is_refused(draft, acted_in, typed):
    with pytest.raises(InputError, match="Start with X"):
        correct(draft, FILES, acted_in, FORWARD, typed)
    assert "phrases" not in draft.text
