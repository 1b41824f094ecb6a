"""What the room is asked, under the count of its answers. Only the count refreshes."""

from collections.abc import Mapping, Sequence
from html import escape

import streamlit as st

from core.plurals import many
from pages.parts.stimuli import captioned, reference_of, show_panels
from pages.parts.storage import database
from pages.parts.text import note, prose
from pages.researcher.frame import explaining_errors
from pages.researcher.present.charts import show_bars
from study.analysis.collected import contents_of
from study.model.questions.side import TIE
from study.model.stored import StoredExperiment
from study.reporting.report.experiment import question_of
from study.reporting.report.published import published_for
from study.reporting.review.analysis import Analysis, analysis_of, looked_at
from study.reporting.review.tallies import Tally, aliases, tallies_of

_REFRESH_SECONDS = 2


def show_asked(name: str, experiment: StoredExperiment, simulated: bool, revealed: bool) -> None:
    analysis, task = analysis_of(database(), name, simulated), experiment.task
    study, items = analysis.collected.study, analysis.experiments[experiment.name].items
    number, hidden = int(items["item"].iloc[0]), items["hidden"].iloc[0]
    content = contents_of(database(), analysis.collected, [number])[number]
    masks, names = aliases(study, experiment), study.method_names(experiment.name)
    called = {code: names[code] if revealed else mask for code, mask in masks.items()}
    is_vote = len(items) == 1 and task.is_choice and {*hidden.sides} == masks.keys() != set()
    _show_count(name, experiment.name, simulated, called, revealed, is_vote)
    panels = captioned(content, task.captions)
    if is_vote:
        panels = [("", content.stimuli[hidden.sides.index(code)]) for code in masks]
    elif len(items) > 1:
        about = f"One of the {len(items):,} items{': ' if content.heading else ''}"
        st.html(f'<p class="tj-sample">{escape(about + content.heading)}</p>')
    with st.container(key="vote" if is_vote else "sample"):
        show_panels(panels, study.settings.wording, reference_of(content, task), task.format)


@st.fragment(run_every=_REFRESH_SECONDS)
def _show_count(
    name: str,
    experiment: str,
    simulated: bool,
    called: Mapping[str, str],
    revealed: bool,
    is_vote: bool,
) -> None:
    with explaining_errors():
        analysis = analysis_of(database(), name, simulated)
        analysis = looked_at(analysis) if revealed else analysis
        answered = analysis.experiments[experiment]
        if simulated:
            note("These answers are simulated. They are no evidence for any method.", "warning")
        noun = "simulated " * simulated + ("vote" if is_vote else "answer")
        tallies, task = list(tallies_of(answered, called)), answered.experiment.task
        for tally in tallies[:1] if is_vote else tallies:
            title = question_of(task) if tally.title == task.title else tally.title
            prose("", f"{title} · {many(tally.answers, noun)}", level=2)
            if is_vote:
                st.html(_votes(tally, [*called.values()], revealed))
            else:
                show_bars(tally)
        if is_vote:
            remark = _in_the_paper(analysis, experiment, called) if revealed else ""
            st.html(f'<p class="tj-sample">{escape(remark or _about_a_vote(tallies[0]))}</p>')


def _votes(tally: Tally, sides: Sequence[str], revealed: bool) -> str:
    def side(name: str) -> str:
        (votes,) = tally.bars.get(name, (0,))
        share = votes / max(tally.answers, 1)
        return (
            f'<p style="--share:{share:.1%}"><span>{escape(name)}</span> '
            f"<b>{many(votes, 'vote')}{f' · {share:.0%}' if tally.answers else ''}</b></p>"
        )

    kind = "tj-votes tj-revealed" if revealed else "tj-votes"
    return f'<section class="{kind}">{"".join(map(side, sides))}</section>'


def _about_a_vote(tally: Tally) -> str:
    ties = f" About the same: {tally.bars[TIE][0]:,}." if TIE in tally.bars else ""
    return f"Phones show the two in either order.{ties}"


def _in_the_paper(analysis: Analysis, experiment: str, called: Mapping[str, str]) -> str:
    found = next(each for each in analysis.findings.experiments if each.name == experiment)
    if not (paper := published_for(found)):
        return ""
    measure = found.measures[0].measure
    shares = ", ".join(f"{name} {paper.of(measure, code)}" for code, name in called.items())
    return f"Published: {shares}. {paper.source}."
