"""The six tasks in their standard words. A study file can replace any of the words."""

from study.model.questions import Question, Scale, Side, Text
from study.model.tasks import examples
from study.model.tasks.task import Task

CHOSEN, REASON = "choice", "reason"

_RESULTS = (
    "Someone searched for a few words. Each drawing is one result: a few facts that connect them. "
    "Read each fact along its arrow. The boxes with a star match the search."
)
_CONNECTIONS = (
    "A drawing shows one way in which the names with a star are connected. Read each fact along "
    "its arrow. A box with a dashed border stands for any thing of that kind."
)


def _scale(key: str, text: str, lowest: str, highest: str) -> Question:
    return Scale(key, text, (lowest, "", "", "", highest))


def statement(key: str, text: str) -> Question:
    return _scale(key, text, "strongly disagree", "strongly agree")


SIMILARITY = Task(
    "similarity",
    "How similar are two results?",
    f"{_RESULTS}\n\nYou will see two results at a time. Rate how similar they are in meaning: "
    "judge what they say, not how they look.",
    (
        _scale(
            "similarity",
            "How similar in meaning are these two results?",
            "highly different",
            "highly similar",
        ),
    ),
    example=examples.SIMILARITY,
    seconds=12,
)

RELEVANCE = Task(
    "relevance",
    "How interesting is a result?",
    f"{_RESULTS}\n\nYou will see one result at a time. Imagine that you made this search, and "
    "rate how interesting the result is to you.",
    (
        _scale(
            "relevance",
            "How interesting is this result for the search?",
            "very uninteresting",
            "highly interesting",
        ),
    ),
    example=examples.RELEVANCE,
    seconds=8,
)

CHOICE = Task(
    "choice",
    "Which summary is better?",
    f"{_CONNECTIONS}\n\nYou will see two summaries, each made of a few drawings. Choose the one "
    "that gives the better overview of how the names are connected, and say why.",
    (
        Side(CHOSEN, "Which summary gives the better overview?", ("A", "B")),
        Text(REASON, "Why? A few words are enough."),
    ),
    captions=("Summary A", "Summary B"),
    example=examples.CHOICE,
    seconds=45,
)

TRIPLET = Task(
    "triplet",
    "Which drawing is closer?",
    f"{_CONNECTIONS}\n\nYou will see a reference and two other drawings, A and B. Choose the one "
    "that is closer in meaning to the reference.",
    (Side(CHOSEN, "Which is closer in meaning to the reference?", ("A", "B")),),
    captions=("A", "B"),
    reference_caption="Reference",
    example=examples.TRIPLET,
    seconds=18,
)

QUESTIONNAIRE = Task(
    "questionnaire",
    "How good is a description?",
    f"{_CONNECTIONS}\n\nYou will see a drawing and a text that describes it. Say how far you "
    "agree with each statement about the text. The same drawing comes again with another text.",
    (
        statement("correctness", "The text is correct English."),
        statement("comprehensibility", "The text is easy to understand."),
        statement("conciseness", "The text uses no more words than it needs."),
        statement("accuracy", "The text says exactly what the drawing shows."),
    ),
    captions=("Text",),
    reference_caption="Drawing",
    example=examples.QUESTIONNAIRE,
    seconds=25,
)

NAVIGATION = Task(
    "navigation",
    "Find a result",
    "Someone searched a document for a few words. A drawing shows where in the document the words "
    "were found: each box is a part of the box above it, and the boxes with a star hold the words."
    "\n\nYou will be shown one drawing to find in a list. Some lists hold groups: each group shows "
    "its simplest drawing, so open the one that is most like yours. When you see your drawing with "
    "a button to choose it, choose it. You may give up.",
    (),
    reference_caption="Find this",
    example=examples.NAVIGATION,
    seconds=35,
)
