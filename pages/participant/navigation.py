"""The navigation task: a result to find, beside one page of a list."""

from functools import partial

import streamlit as st

from pages.participant.actions import Visit
from pages.parts.stimuli import show_content, show_panels
from pages.parts.text import note
from study.fieldwork.participation import Trial
from study.model.items import Menu, Stimulus
from study.model.tasks.navigation import BACK, EARLIER, GIVE_UP, MORE, Walk, choose
from study.model.wording import fill


def show_navigation(visit: Visit, trial: Trial, menu: Menu, step: str) -> None:
    wording, walk = trial.settings.wording, Walk.after(menu, trial.moves)

    def button(move: str, label: str, key: str, width: str = "content") -> None:
        visit.button(label, partial(visit.move, trial, move), key=f"{key}-{step}", width=width)

    def turns(row: str, labels: dict[str, str]) -> None:
        for move in filter(labels.__contains__, walk.moves):
            button(move, labels[move], f"{row}-{move}")

    wanted, listed = st.columns([1, 3])
    with wanted, st.container(key="wanted"):
        show_content(trial.content, trial.task, wording, reserved=300)
        button(GIVE_UP, wording.give_up, GIVE_UP)
    with listed:
        pages = {EARLIER: wording.earlier, MORE: wording.more}
        with st.container(horizontal=True, vertical_alignment="center"):
            turns("above", {BACK: wording.back, **pages})
            first, last = walk.in_view.start + 1, walk.in_view.stop
            showing = fill(wording.showing, first=first, last=last, count=len(walk.entries))
            st.text(showing)
            if visit.problem or walk.missed:
                note(visit.problem or wording.not_here, "problem")
        trees = [menu.patterns[walk.entries[index].pattern] for index in walk.in_view]
        with st.container(key="entries"):
            for number, (index, tree) in enumerate(zip(walk.in_view, trees, strict=True), 1):
                entry = walk.entries[index]
                with st.container():
                    count = fill(wording.results, count=f"{entry.results:,}")
                    show_panels([(count, Stimulus(trees=(tree,)))], wording, 380, beside=trees)
                    action = wording.open_group if entry.entries else wording.pick
                    button(choose(index), f"{number} · {action}", f"entry-{number}", "stretch")
        with st.container(horizontal=True):
            turns("below", pages)
