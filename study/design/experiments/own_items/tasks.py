"""Standard words for own items. They speak only of what the items are: texts, images or trees."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from study.design.experiments.own_items.row import Row
from study.model.items import Material, Stimulus
from study.model.questions import Order, Question
from study.model.tasks import standard
from study.model.tasks.task import Task

_WORDS_PER_SECOND = 4


def neutral_task(kind: str, rows: Sequence[Row]) -> Task:
    judged = [stimulus for row in rows for stimulus in row.stimuli]
    references = [row.reference for row in rows if row.reference]
    task = _task(kind, _noun(judged))
    beside = "Take the reference into account." if references and not task.reference_caption else ""
    paragraphs = (f"{task.instructions} {beside}".strip(), " ".join(_legend(judged + references)))
    words = sum(len(each.text.split()) for each in judged + references) / len(rows)
    return replace(
        task,
        instructions="\n\n".join(filter(None, paragraphs)),
        reference_caption="Reference",
        seconds=round(task.seconds + words / _WORDS_PER_SECOND),
    )


def pooled_task(materials: Sequence[Material]) -> Task:
    """With TREC's usual grades."""
    shown = [i.content.stimuli[0] for each in materials for b in each.blocks for i in b.items]
    words = sum(len(each.text.split()) for each in shown) / max(len(shown), 1)
    task = _task("relevance", "text")
    grades = ("not relevant", "related", "relevant", "highly relevant")
    return replace(
        task,
        questions=(task.questions[0].rescaled(grades, 0),),
        captions=("Result",),
        reference_caption="What is wanted",
        seconds=round(task.seconds + words / _WORDS_PER_SECOND),
    )


def _task(kind: str, noun: str) -> Task:
    def asking(task: Task, text: str, *ends: str) -> tuple[Question, ...]:
        question = replace(task.questions[0], text=text)
        return (replace(question, labels=(ends[0], "", "", "", ends[1])) if ends else question,)

    tasks = (
        Task(
            "similarity",
            f"How similar are two {noun}s?",
            f"You will see two {noun}s at a time. Rate how similar they are.",
            asking(standard.SIMILARITY, f"How similar are these two {noun}s?"),
            query_label="Topic",
            seconds=8,
        ),
        Task(
            "relevance",
            "How relevant is a result?",
            "You will see one result at a time. Imagine that you made the search, and rate how "
            "relevant the result is.",
            asking(
                standard.RELEVANCE,
                "How relevant is this result?",
                "not relevant",
                "highly relevant",
            ),
            seconds=6,
        ),
        Task(
            "choice",
            f"Which {noun} is better?",
            f"You will see two {noun}s at a time, A and B. Choose the better one.",
            asking(standard.CHOICE, f"Which {noun} is better?"),
            captions=("A", "B"),
            query_label="Topic",
            seconds=10,
        ),
        Task(
            "triplet",
            f"Which {noun} is closer?",
            f"You will see a reference and two {noun}s, A and B. Choose the one that is closer to "
            "the reference.",
            asking(standard.TRIPLET, "Which is closer to the reference?"),
            captions=("A", "B"),
            reference_caption="Reference",
            query_label="Topic",
            seconds=12,
        ),
        Task(
            "questionnaire",
            f"How good is each {noun}?",
            f"You will see one {noun} at a time. Rate it on each scale.",
            (standard.statement("quality", f"This {noun} is of high quality."),),
            captions=(noun.capitalize(),),
            query_label="Topic",
            seconds=12,
        ),
        Task(
            "ranking",
            f"Put the {noun}s in order",
            f"You will see a few {noun}s at a time. Put them in order: choose the best one, then "
            "the next best, and so on.",
            (Order("ranking", f"Put the {noun}s in order, the best first.", tuple("ABCDEFGH")),),
            captions=tuple("ABCDEFGH"),
            query_label="Topic",
            seconds=6,
        ),
        Task(
            "annotation",
            f"Judge each {noun}",
            f"You will see one {noun} at a time. Answer the questions below it.",
            (),
            query_label="Topic",
            seconds=2,
        ),
        Task(
            "pair-annotation",
            f"Judge each pair of {noun}s",
            f"You will see two {noun}s at a time, A and B. Answer the questions below them.",
            (),
            captions=("A", "B"),
            query_label="Topic",
            seconds=4,
        ),
    )
    return {task.kind: task for task in tasks}[kind]


def _noun(stimuli: Iterable[Stimulus]) -> str:
    def noun(stimulus: Stimulus) -> str:
        if stimulus.trees:
            return "drawing" if len(stimulus.trees) == 1 else "result"
        return "image" if stimulus.image else "text"

    nouns = set(map(noun, stimuli))
    return nouns.pop() if len(nouns) == 1 else "result"


def _legend(stimuli: Iterable[Stimulus]) -> Iterator[str]:
    nodes = [node for stimulus in stimuli for tree in stimulus.trees for node in tree.nodes]
    if nodes:
        yield "A drawing shows a few facts. Read each fact along its arrow."
    if any(node.query for node in nodes):
        yield "The boxes with a star were searched for."
    if any(node.kind == "class" for node in nodes):
        yield "A box with a dashed border stands for any thing of that kind."
