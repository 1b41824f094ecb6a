"""Turns answers into judgements, and those into each condition's scores, as the tags say."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import permutations

import numpy as np
import pandas as pd

from study.analysis.stats import Measure, Scale
from study.analysis.stats.ndcg import chance_ndcg, gains_of, ndcg
from study.model.items import Hidden
from study.model.measures import NDCG
from study.model.stored import StoredExperiment

_TAG_COLUMNS = ["item", "tag_block", "question", "condition", "rival", "side", "rank"]


@dataclass(frozen=True, eq=False)
class Scoring:
    """Every measure's rows also say which `block` and `item` a score is about."""

    experiment: StoredExperiment
    items: pd.DataFrame
    """The experiment's main items: item, block and hidden."""

    def measures(self, judgements: pd.DataFrame) -> tuple[Measure, ...]:
        return tuple(self._measure(name, judgements) for name in self._tags)

    def _measure(self, name: str, judgements: pd.DataFrame) -> Measure:
        tags = self._tags[name]
        rows = judgements.merge(tags.drop(columns="tag_block"), on=["item", "question"])
        if self._is_ranking(name):
            rows = self._ndcg_rows(rows)
        elif self.experiment.task.layout.is_ordered:
            # A digit of the value is a stimulus's place, and `rank` is the rival's stimulus.
            own, rival = (rows["value"] // 10.0 ** rows[at] % 10 for at in ("side", "rank"))
            rows["score"] = (1 + np.sign(rival - own)) / 2
        elif (tags["side"] >= 0).all():
            rows["score"] = 1 - (rows["value"] - rows["side"]).abs()  # A tie's value is ½.
        else:
            rows = rows.drop(columns="rival").assign(score=rows["value"])
            if name in self._paired:
                rows["pair"] = _rater_and_block(rows)
        if "rival" in rows and "flipped" in rows and not self.experiment.task.layout.is_ordered:
            rows["left"] = np.where((rows["side"] == 0) != rows["flipped"], 1, -1)
        return Measure(
            name,
            self.experiment.conditions,
            rows,
            lower_is_better=self.experiment.task.is_cost(name),
            scale=self._scale(name),
        )

    def _scale(self, name: str) -> Scale | None:
        task = self.experiment.task
        if self._is_ranking(name) or task.is_share(name):
            return 0, 1
        return task.scored.get(name, task.scored[self._keys[0]]).ends

    def _is_ranking(self, name: str) -> bool:
        return name == NDCG and bool(np.isfinite(self._tags[name]["rank"]).any())

    def _ndcg_rows(self, rows: pd.DataFrame) -> pd.DataFrame:
        """A row per rater, complete block and ranking, with what a random order would get."""
        pair = _rater_and_block(rows)
        rankings = pair * len(self.experiment.conditions) + rows["condition"].cat.codes
        lists, _ = pd.factorize(rankings)
        complete = np.bincount(lists)[lists] == rows["block"].map(self._block_sizes)
        rows = rows.assign(pair=pair)[complete]
        _, first, lists = np.unique(lists[complete], return_index=True, return_inverse=True)
        gains, heads = gains_of(rows["value"].to_numpy(), self.experiment.gain), rows.iloc[first]
        ranks = rows["rank"].to_numpy()
        return heads[["rater", "query", "block", "condition", "pair"]].assign(
            item=heads["block"],
            score=ndcg(lists, gains, ranks, self.experiment.at),
            chance=chance_ndcg(lists, gains, ranks, self.experiment.at),
        )

    @cached_property
    def _block_sizes(self) -> pd.Series:
        return self.items["block"].value_counts()

    @cached_property
    def _paired(self) -> set[str]:
        """The design pairs where a block holds an item for each of several conditions."""
        return {
            name
            for name, tags in self._tags.items()
            if not tags.duplicated(["tag_block", "condition"]).any()
            and tags["item"].nunique() > tags["tag_block"].nunique()
        }

    @cached_property
    def _tags(self) -> dict[str, pd.DataFrame]:
        """Per measure, a row for each item and each condition that it counts for."""
        found = defaultdict(list)
        for item, block, hidden in self.items[["item", "block", "hidden"]].to_numpy():
            for name, *rest in self._counts_for(hidden):
                found[name].append((item, block, *rest))
        condition = pd.CategoricalDtype(self.experiment.conditions)
        keys = self._keys
        order = sorted(found, key=lambda name: (keys.index(name) if name in keys else -1, name))
        return {
            name: pd.DataFrame(found[name], columns=_TAG_COLUMNS).astype(
                {"condition": condition, "rival": condition}
            )
            for name in order
        }

    def _counts_for(self, hidden: Hidden) -> Iterator[tuple[str, int, str, str | None, int, float]]:
        sides, keys = hidden.sides, self._keys
        if hidden.behind:
            shown = [(condition, at) for at, each in enumerate(hidden.behind) for condition in each]
            for (condition, side), (other, other_side) in permutations(shown, 2):
                if condition != other:
                    yield hidden.tags[0].measure, 0, condition, other, side, other_side
            return
        for condition, measure in hidden.tags:
            side = sides.index(condition) if condition in sides else -1
            rival = sides[1 - side] if side >= 0 else None
            for name in [measure] if measure else self.experiment.task.measured:
                question = keys.index(name) if name in keys else 0
                yield name, question, condition, rival, side, hidden.ranks.get(condition, np.inf)

    @cached_property
    def _keys(self) -> tuple[str, ...]:
        return tuple(self.experiment.task.scored)


def _rater_and_block(rows: pd.DataFrame) -> pd.Series:
    return rows["rater"] * 2**32 + rows["block"]


def judgements_of(experiment: StoredExperiment, answers: pd.DataFrame) -> pd.DataFrame:
    """The columns rater, item, block, query, question, value, given and flipped, by answer.

    Written reasons and "I cannot judge this" are left out.
    A query is its index in `experiment.queries`, and a question its index in `task.scored`.
    `value` is the number that stands for the text `given`.
    """
    question = _indexes(answers["question"], list(experiment.task.scored))
    scored, question = answers[question >= 0], question[question >= 0]
    value = np.empty(len(scored))
    for index, asked in enumerate(experiment.task.scored.values()):
        given, distinct = pd.factorize(scored["value"][question == index])
        value[question == index] = np.array([asked.number(text) for text in distinct])[given]
    return pd.DataFrame(
        {
            "rater": scored["participant"],
            "item": scored["item"],
            "block": scored["block"],
            "query": _indexes(scored["query"], [query.name for query in experiment.queries]),
            "question": question,
            "value": value,
            "given": scored["value"],
            "flipped": scored["flipped"],
        }
    )


def _indexes(column: pd.Series, names: list[str]) -> pd.Series:
    """−1 for what is not among the names."""
    codes, distinct = pd.factorize(column)
    index_of = {name: index for index, name in enumerate(names)}
    indexes = np.array([index_of.get(name, -1) for name in distinct], dtype=np.int64)
    return pd.Series(indexes[codes], index=column.index)
