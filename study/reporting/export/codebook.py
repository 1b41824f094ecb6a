"""A plain text that explains an export to someone who has nothing else."""

from collections.abc import Collection, Iterator
from textwrap import fill

from study.analysis.collected import Collected, Contents
from study.model.times import minute
from study.reporting.export.columns import MEANINGS, OUTSIDE_IDS
from study.reporting.export.shown import questions_of

TITLE = "TreeJury codebook"

_SIMULATED = "SIMULATED ANSWERS. A program gave them, and they are no evidence for any method."
_FORMAT = (
    "The tables are UTF-8 with a byte-order mark. A text that starts with =, +, - or @ has an "
    "apostrophe put before it, so that no spreadsheet runs it. Flags are true or false."
)
_TREC = (
    "Each relevance experiment has a .qrels file, and a .run file for each ranking. They hold the "
    "answers that count, from people who graded all of a query's results, with each grade as its "
    "gain. `trec_eval -q -m ndcg QRELS RUN` gives the NDCG of each topic. The report averages "
    "these per query (see topics.csv) and then over queries, which is trec_eval's own mean "
    "whenever all queries have equally many raters. Where NDCG stops at rank K, use "
    "`-m ndcg_cut.K`. The .merged.qrels file has one grade for each query and result, under the "
    "researcher's own ids: the lead's ruling, or else the raters' lower median. With the "
    "researcher's own runs it gives the report's NDCG on merged grades."
)
_MENUS = (
    "Each navigation item's menu, by item. An entry shows a pattern (an index into patterns) and "
    "opens its own entries, if it has any. target is the pattern to find."
)


def codebook(
    collected: Collected, contents: Contents, files: Collection[str], outside_ids: bool
) -> bytes:
    study, row = collected.study, collected.study.row
    lines = [f"{TITLE}: {study.name}", "", *([_SIMULATED, ""] if collected.simulated else [])]
    origin = f"Built on {minute(row.built_at)} by TreeJury {row.version}"
    lines += [study.settings.title, f"{origin}, with seed {study.settings.seed}.", ""]
    lines.append(fill(_FORMAT, 96))
    for file, (summary, columns) in MEANINGS.items():
        if file in files:
            present = (name for name in columns if outside_ids or name not in OUTSIDE_IDS)
            lines += _heading(f"{file}: {summary}")
            lines += [_entry(name, columns[name]) for name in present]
    if "topics.csv" in files:
        lines += [*_heading("TREC files"), fill(_TREC, 96)]
    if "menus.json" in files:
        lines += [*_heading("menus.json"), fill(_MENUS, 96)]
    lines += _questions(collected, contents)
    return "".join(f"{line}\n" for line in lines).encode()


def _questions(collected: Collected, contents: Contents) -> Iterator[str]:
    of_item = questions_of(collected, contents)

    def asked_in(name: str) -> list[str]:
        items = collected.items["item"][collected.items.experiment == name]
        questions = dict.fromkeys(question for item in items for question in of_item[item])
        return [_entry(each.key, f"{each.text} ({each.in_codebook})") for each in questions]

    for experiment in collected.study.experiments.values():
        yield from _heading(f"Questions of {experiment.name}")
        conditions = (
            f" Conditions: {', '.join(experiment.conditions)}." if experiment.conditions else ""
        )
        yield fill(experiment.method + conditions, 96)
        yield from asked_in(experiment.name)
        yield from (_entry(each.key, each.text) for each in experiment.task.layout.recorded)
    if survey := asked_in(""):
        yield from (*_heading("Questions before and after"), *survey)


def _heading(text: str) -> list[str]:
    return ["", text, "-" * len(text)]


def _entry(name: str, meaning: str) -> str:
    return fill(meaning, 96, initial_indent=f"  {name:<17} ", subsequent_indent=" " * 20)
