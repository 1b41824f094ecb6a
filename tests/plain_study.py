"""Studies that need no data and no algorithm, and people who answer them."""

from dataclasses import replace
from pathlib import Path

from study.design.building import build_study
from study.design.experiments.experiment import Experiment
from study.design.study_file import StudyFile
from study.fieldwork import participation
from study.fieldwork.participation import End, Instructions, current_screen
from study.model.items import (
    Block,
    Content,
    Hidden,
    Item,
    Material,
    Query,
    Stimulus,
    Tag,
    tree_of_triples,
)
from study.model.settings import StudySettings
from study.model.tasks import standard


class Plain(Experiment):
    """Its `kind` is a task. Each stimulus names its query, its item and its own index."""

    queries: int = 4
    blocks: int = 1
    size: int = 1
    arms: tuple[str, ...] = ()
    labels: tuple[str, ...] = ()
    """Shown in every stimulus, as its text and in its drawing."""

    def standard_task(self, sources):
        return getattr(standard, self.kind.upper())

    def condition_names(self, sources):
        return ("alpha", "beta")

    def describe(self, sources):
        return "Made up."

    def materials(self, sources, run):
        return [self._material(f"q{n}") for n in range(self.queries)]

    def _material(self, query):
        blocks = (
            Block(tuple(self._item(query, block * self.size + n) for n in range(self.size)), arm)
            for block, arm in enumerate(self.arms or [""] * self.blocks)
        )
        return Material(Query(query), tuple(blocks))

    def _item(self, query, number):
        sides = 2 if self.kind in ("similarity", "choice", "triplet") else 1
        stimuli = tuple(self._stimulus(f"{query} item {number} side {n}") for n in range(sides))
        if self.kind in ("choice", "triplet"):
            hidden = Hidden.choice("alpha", "beta", "preference")
        else:
            hidden = Hidden((Tag(("alpha", "beta")[number % 2]),))
        return Item(Content(stimuli, heading=query), hidden)

    def _stimulus(self, name):
        triples = [(name, label, label) for label in self.labels]
        tree = tree_of_triples(triples or [(name, "acted in", "Big Fish")], [name])
        return replace(Stimulus.of(tree), text="\n".join((name, *self.labels)))


def plain_study(database, *experiments, name="plain", fresh=False, **settings):
    """Each experiment is a task's name, or a dictionary of `Plain`'s keys."""
    tables = [{"kind": each} if isinstance(each, str) else each for each in experiments]
    made = tuple(Plain.model_validate(table) for table in tables)
    file = StudyFile(Path("study.toml"), "", StudySettings(name=name, **settings), {}, made)
    return build_study(database, file, fresh=fresh)


def join(database, name="plain", **options):
    return participation.join(database, name, participation.new_token(), **options)


def trial_of(database, token, now=None):
    """Their screen, past any instructions."""
    screen = current_screen(database, token)
    if isinstance(screen, Instructions):
        participation.begin(database, screen, now)
        screen = current_screen(database, token)
    return screen


def good_answer(trial):
    return {
        question.key: (trial.content.expected.get(question.key) or question.values or ["why"])[0]
        for question in trial.questions
    }


def work(database, token, trials=10**9, given=good_answer, now=None):
    """Answers up to that many trials, and returns them."""
    done = []
    while len(done) < trials and not isinstance(trial := trial_of(database, token, now), End):
        participation.answer(database, trial, given(trial), now)
        done.append(trial)
    return done
