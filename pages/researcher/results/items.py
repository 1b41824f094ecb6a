"""The items behind a number, with their drawings, answers and reasons."""

from collections.abc import Sequence
from dataclasses import replace

import streamlit as st

from core.plurals import many
from pages.parts.stimuli import captioned, reference_of, show_panels
from pages.parts.text import note, prose
from pages.researcher.frame import choice_bar, explaining_errors
from pages.researcher.results.parts import one_page, show_table
from study.analysis.collected import contents_of
from study.analysis.stats import Comparison
from study.model.items import Content
from study.model.tasks.task import Task
from study.model.wording import Wording
from study.reporting.report import Table
from study.reporting.report.cells import Cell, number
from study.reporting.report.tables import in_a_sentence, row_label, title_of
from study.reporting.review.analysis import Analysis
from study.reporting.review.items import RatedItem, items_behind
from study.reporting.review.responses import ABSTAINED, Response, responses_to

_PAGE_SIZE = 5


# A dialog reruns alone, on the analysis that it was opened with: new answers do not reorder it.
@st.dialog("The items behind it", width="large")
def show_items(analysis: Analysis, experiment: str, comparison: Comparison | None) -> None:
    answered = analysis.experiments[experiment]
    subject = experiment
    if comparison:
        subject += f": {comparison.a} against {comparison.b}, {in_a_sentence(comparison.measure)}"
    prose(
        "The most disputed come first. Dispute is 0 if all agree, and 1 if they split evenly "
        "between the extremes.",
        f"{subject} (simulated)" if analysis.simulated else subject,
        level=2,
    )
    items = items_behind(answered, comparison)
    if not items:
        note("No answer counts for this yet. Look again when more people have taken part.")
        return
    with choice_bar():
        queries = sorted({item.query for item in items})
        query = st.selectbox("Query", queries, None, placeholder="Every query", width=360)
        items = [item for item in items if query in (None, item.query)]
        page = one_page(items, _PAGE_SIZE, f"{analysis.name}-{subject}-{query}")
    numbers = [item.number for item in page]
    study = analysis.collected.study
    names, wording = study.method_names(experiment), study.settings.wording
    responses = responses_to(answered, numbers, names)
    with explaining_errors():
        contents = contents_of(analysis.database, analysis.collected, numbers)
        for item in page:
            with st.container(border=True):
                named = replace(item, hidden=item.hidden.renamed(names))
                _show_item(named, contents[item.number], answered.experiment.task, wording)
                own = [each for each in responses if each.item == item.number]
                show_table(_answers_table(own, analysis.simulated))


def _show_item(item: RatedItem, content: Content, task: Task, wording: Wording) -> None:
    hidden = item.hidden
    facts = [f"Dispute {item.dispute:.2f} among {many(item.raters, 'person', 'people')}"]
    if hidden.ranks:
        facts.append("ranked " + ", ".join(f"{at} by {name}" for name, at in hidden.ranks.items()))
    elif hidden.tags:
        facts.append("counts for " + ", ".join(row_label(m, c) for c, m in hidden.tags))
    heading = dict.fromkeys(filter(None, (f"Item {item.number}", hidden.name, item.query)))
    prose(" · ".join(facts), " · ".join(heading), level=3)
    if content.heading not in heading:
        prose(content.heading)
    # Sides change from one rater to the next, so a choice's stimuli go under their conditions.
    captions = hidden.side_names if task.is_choice or hidden.behind else task.captions
    show_panels(captioned(content, captions), wording, reference_of(content, task), task.format)


def _answers_table(responses: Sequence[Response], simulated: bool) -> Table:
    keys = dict.fromkeys(key for each in responses for key in each.values)
    columns: list[tuple[str, Sequence[Cell]]] = [
        ("Participant", [str(each.participant) for each in responses]),
        *((title_of(key), [each.values.get(key) for each in responses]) for key in keys),
        ("Seconds", [number(each.seconds, 0) for each in responses]),
        ("Shown as", [each.seen_as for each in responses]),
        ("Reason", list(map(_reason, responses))),
    ]
    header, cells = zip(*(column for column in columns if any(column[1])), strict=True)
    caption = "Simulated answers." if simulated else "The answers that count."
    return Table("answers", caption, header, list(zip(*cells, strict=True)))


def _reason(response: Response) -> str:
    return f"({ABSTAINED}) {response.reason}" if response.about == ABSTAINED else response.reason
