import pytest

from core.associations import AssociationSettings
from core.errors import InputError
from core.klustree import ClusterSettings
from core.xmlsearch import XmlSettings
from db.database import Database
from study.design.sources import DataSettings
from study.fieldwork.participation import arrive
from study.model.items import Stimulus
from study.workbench.clusters import clusterings, find
from study.workbench.data import Data
from study.workbench.room import ask_the_room
from study.workbench.uploads import SAMPLE_DOCUMENT, SAMPLE_GRAPH
from tests.plain_study import join, plain_study, trial_of

PAIR = ("Johnny Depp", "Helena Bonham Carter")


@pytest.fixture
def database(tmp_path):
    return Database(tmp_path / "room.db")


def sample(folder, file=SAMPLE_GRAPH):
    return Data.of(folder, DataSettings(files=(file,)))


def first_trial(database, data, terms, settings):
    name = ask_the_room(database.name, data, terms, settings, {})
    return trial_of(database, join(database, name))


def test_keywords_become_a_choice_between_the_heads_of_two_methods_clusters(folder, database):
    data, settings = sample(folder), ClusterSettings()
    trial = first_trial(database, data, PAIR, settings)
    answers = find(data, PAIR, settings).answers
    lists = [
        Stimulus.of(*(answers[members[0]] for members in each.clusters[:3]))
        for each in clusterings(data, PAIR, settings)
    ]
    assert lists[0] in trial.content.stimuli
    assert len({*trial.content.stimuli} & {*lists}) == 2
    assert [question.key for question in trial.questions] == ["choice"]


def test_a_summary_vote_asks_no_reason_and_leaves_the_bare_address_alone(folder, database):
    plain_study(database, "relevance")
    for _ in range(2):
        trial = first_trial(database, sample(folder), PAIR, AssociationSettings())
    assert (trial.settings.name, trial.settings.no_cap) == ("demo-room-2", True)
    assert [question.key for question in trial.questions] == ["choice"]
    assert arrive(database, {}).settings.name == "plain"


def test_an_xml_query_becomes_a_search(folder, database):
    data = sample(folder, SAMPLE_DOCUMENT)
    assert first_trial(database, data, ("Ecology", "Field"), XmlSettings()).content.menu


@pytest.mark.parametrize("settings", [ClusterSettings(top=1), AssociationSettings(k=1)])
def test_a_query_on_which_the_methods_agree_opens_no_vote(folder, database, settings):
    with pytest.raises(InputError, match=r"nothing to choose between: [^/]*$"):
        ask_the_room(database.name, sample(folder), PAIR, settings, {})
