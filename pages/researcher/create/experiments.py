"""The draft's experiments: their data, queries and parameters."""

from functools import partial

import streamlit as st

from pages.parts.text import literal, note, prose
from pages.researcher.bench.files import data_files, show_uploads
from pages.researcher.create.bound import bound, click, edit_field
from study.design.experiments import KINDS, Experiment
from study.workbench import draft_experiments as edits
from study.workbench.draft import Draft, Table, name_of
from study.workbench.draft_data import choose_files, files_of
from study.workbench.fields import fields_of, parameters_of, purpose_of
from study.workbench.uploads import SAMPLES


def show(draft: Draft) -> None:
    values = draft.values()
    if not values["experiments"]:
        note(
            "The draft has no experiment yet. Add one here, add a query from Explore, "
            "or upload a study under Study file."
        )
    for index, experiment in enumerate(values["experiments"]):
        with st.container(key=f"experiment-{index}", border=True):
            _show_experiment(draft, index, experiment, files_of(values, experiment))
    with st.container(horizontal=True):
        # A new key closes the list once an experiment is added.
        key = f"kinds-{len(values['experiments'])}"
        with (
            st.popover("Add an experiment", icon=":material/add:", key=key),
            st.container(gap=None),
        ):
            for name, kind in KINDS.items():
                label = f"**{name}**: {literal(purpose_of(kind))}"
                add = click(edits.add_experiment, draft, name)
                st.button(label, key=f"add-{name}", type="tertiary", on_click=add)
        show_uploads()


def _show_experiment(draft: Draft, index: int, experiment: Table, files: list[str]) -> None:
    path, kind = ("experiments", index), KINDS.get(str(experiment.get("kind")))
    name = name_of(experiment)
    with st.container(horizontal=True, wrap=False):
        prose(purpose_of(kind) if kind else "", name, level=2)
        remove = click(draft.set, path, None)
        with st.popover("Remove", type="tertiary", key=f"removing-{index}-{name}"):
            st.button(f"Remove {literal(name)}", key=f"remove-{index}-{name}", on_click=remove)
    if kind is None:
        note("There is no such kind of experiment. Mend it under Study file.", "problem")
        return
    if "queries" in kind.model_fields:
        _show_queries(draft, index, experiment, files)
    if "items" in kind.model_fields:
        _show_items(draft, index, experiment)
    if "runs" in kind.model_fields and "items" not in experiment:
        _show_runs(draft, index, experiment, kind)
    if parameters := parameters_of(kind):
        with st.expander("Parameters"), st.container(horizontal=True, vertical_alignment="bottom"):
            for field in parameters:
                edit_field(draft, path, experiment, field)


def _show_items(draft: Draft, index: int, experiment: Table) -> None:
    file = str(experiment["items"]) if "items" in experiment else None
    uploaded = [name for name in data_files() if name not in SAMPLES]
    st.selectbox(
        "File of items",
        [*dict.fromkeys([*uploaded, *filter(None, [file])])],
        index=None,
        placeholder="Choose one" if uploaded else "Upload one first, below",
        width=420,
        **bound(
            f"items-{index}", file or None, partial(draft.set, ("experiments", index, "items"))
        ),
    )


def _show_runs(draft: Draft, index: int, experiment: Table, kind: type[Experiment]) -> None:
    path, uploaded = ("experiments", index), [n for n in data_files() if n not in SAMPLES]

    def write(key: str, chosen: list[str] | str | None) -> None:
        draft.set((*path, key), chosen or None)

    def choose(key: str, label: str, several: bool) -> None:
        written = experiment.get(key, [])
        files = [str(each) for each in written] if isinstance(written, list) else [str(written)]
        options = [*dict.fromkeys([*uploaded, *files])]
        value = files if several else next(iter(files), None)
        tie = bound(f"{key}-{index}", value, partial(write, key))
        if several:
            st.multiselect(label, options, select_all=False, wrap=True, **tie)
        else:
            st.selectbox(label, options, None, **tie)

    with st.container(horizontal=True):
        if not isinstance(experiment.get("runs"), dict):
            choose("runs", "Or TREC runs to pool", several=True)
        if "runs" in experiment:
            choose("topics", "Topics", several=False)
            choose("documents", "Documents", several=True)
            edit_field(draft, path, experiment, *fields_of(kind, ["depth"]))


def _show_queries(draft: Draft, index: int, experiment: Table, files: list[str]) -> None:
    left, right = st.columns([1, 2])
    left.multiselect(
        "Data",
        [*dict.fromkeys([*data_files(), *files])],
        placeholder="Choose its files",
        select_all=False,
        wrap=True,
        **bound(f"files-{index}", files, partial(choose_files, draft, index)),
    )
    if isinstance(file := experiment.get("queries"), str):
        right.text(f"Its queries are in the file {file}.")
        return
    write = partial(edits.set_query_lines, draft, index)
    right.text_area(
        "Queries, one on each line",
        placeholder="Johnny Depp, Tim Burton",
        height="content",
        **bound(f"queries-{index}", edits.query_lines(experiment), write),
    )
