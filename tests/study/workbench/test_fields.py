import io

import pytest

from study.design.experiments import KINDS
from study.design.experiments.task_words import TaskWords
from study.design.sources import DataSettings
from study.model.section import Section
from study.model.settings import StudySettings
from study.workbench.fields import fields_but, fields_of, offering
from study.workbench.goals import goal_of
from study.workbench.task_fields import task_fields
from study.workbench.uploads import store
from tests.study.design.study_file import test_docs


def keys_within(fields):
    for field in fields:
        yield field.key
        yield from keys_within((*field.parts, *field.others))


@pytest.mark.parametrize("model", [StudySettings, DataSettings, *KINDS.values()])
def test_every_key_at_any_depth_has_a_field(model):
    assert {*keys_within(fields_of(model))} == {key for key, _ in test_docs.fields_of(model)}


@pytest.mark.parametrize("kind", KINDS)
def test_a_form_offers_each_kind_only_values_that_it_takes(kind):
    model = KINDS[kind]
    needs = {"queries": [["a", "b"]], "items": "i"}
    needs = {key: needs[key] for key in needs if key in model.model_fields}
    needs |= {"kind": kind, "questions": [{"name": "q", "question": "?", "type": "text"}]}
    for field in fields_but(model, TaskWords.model_fields, needs, ["depth", "topics"]):
        if field.is_plain:
            assert field.shown([]) == field.default
            for value in {*field.choices, field.least, field.most, field.default} - {None}:
                assert getattr(model(**needs, **{field.key: value}), field.key) == value
                assert field.shown(str(field.type(value))) == value


def test_a_key_comes_with_its_title_docstring_and_methods():
    methods, cap = fields_of(KINDS["cluster-similarity"], ["methods", "max_pairs_per_query"])
    assert {*methods.parts[0].choices} == {"lm", "ted", "isomorphism"}
    assert (cap.label, cap.least, cap.default) == ("Most pairs per method", 1, None)
    assert cap.help == "The most pairs of representatives for each method."


def test_a_question_gets_the_form_of_its_type():
    (question,) = fields_of(KINDS["annotation"], ["questions"])[0].parts
    assert question.blank == {"type": "label"}
    assert "scale_from" in [part.key for part in question.as_written({"type": "scale"}).parts]
    assert question.as_written({"type": "quiz"}) is None


def test_names_are_offered_at_any_depth():
    (plan,) = offering(fields_of(StudySettings, ["plan"]), {"measure": ["fluency"]})
    (comparison,) = plan.parts[0].parts
    assert comparison.type is Section
    assert {part.key: part.choices for part in comparison.parts}["measure"] == ("fluency",)


def test_a_task_has_only_its_own_keys_and_own_items_wait_for_their_words(folder):
    def defaults(**experiment):
        return {field.key: field.default for field in task_fields(folder, experiment)}

    store(folder, "pairs.csv", io.BytesIO(b"text_a,text_b\ncat,dog\n"))
    assert not {"question", "scale", "questions"} & {*defaults(kind="xml-navigation")}
    assert defaults(kind="similarity")["title"] is None
    texts = defaults(kind="similarity", items="pairs.csv")
    assert (texts["title"], len(texts["scale"])) == ("How similar are two texts?", 5)
    assert "statements" not in texts
    unfinished = defaults(kind="annotation", items="pairs.csv", questions=[{}])
    assert unfinished["title"] == "Judge each pair of texts"


def test_each_kind_says_in_words_of_its_own_what_it_is_for():
    goals = [*map(goal_of, KINDS)]
    assert len({goal.aim for goal in goals}) == len({g.how for g in goals if g.how}) == len(KINDS)
