"""An experiment's graph or document, and its queries."""

from collections.abc import Sequence
from contextlib import suppress
from functools import partial

import streamlit as st

from core.errors import InputError
from core.plurals import many
from pages.parts.text import note
from pages.researcher.bench.drafts import change
from pages.researcher.bench.files import data_files, show_drop_zone
from pages.researcher.bench.work import in_worker
from pages.researcher.create.bound import Place, bound
from pages.researcher.create.form import opened_fold, show_form
from study.design.sources import DataSettings
from study.workbench import draft_experiments as edits
from study.workbench.data import Data, names_in
from study.workbench.draft import Draft
from study.workbench.draft_data import choose_files, data_settings, files_of, table_name_of
from study.workbench.fields import fields_but, offering
from study.workbench.good_queries import Tryout, good_queries
from study.workbench.tables import head_of
from study.workbench.uploads import SAMPLES, may_be_data, version_of

_AT_ONCE = 20
_NO_MORE = "No more were found. Type your own, or change the parameters below."
_COLUMN_KEYS = ("columns", "name", "id", "type_column", "column", "names")


def show_queries(draft: Draft, experiment: Place) -> None:
    index, files = int(experiment.path[-1]), files_of(draft.values(), experiment.written)

    def choose(names: list[str]) -> None:
        # The demo's files never belong with others, so the latest choice takes their place.
        names = names[-1:] if SAMPLES.keys() & names else names
        change(experiment["data"].path, partial(choose_files, experiment=index, files=names))

    def use_uploaded(names: list[str]) -> None:
        if names := [*filter(may_be_data, names)]:
            choose(names)

    left, right = st.columns([2, 3])
    with left:
        options, tie = (
            [*dict.fromkeys([*data_files(), *files])],
            bound(f"files-{index}", files, choose),
        )
        st.multiselect(
            "Data", options, placeholder="Choose its files", select_all=False, wrap=True, **tie
        )
        show_drop_zone("Or upload a graph's files, or an XML document", use_uploaded)
    queries = experiment["queries"]
    if isinstance(queries.written, str):
        right.text(
            f"Its queries are in the file {queries.written}. Upload a longer one to add more."
        )
        return

    def write(lines: str) -> None:
        change(queries.path, partial(edits.set_query_lines, experiment=index, lines=lines))

    right.text_area(
        "Queries, one on each line",
        placeholder="Johnny Depp, Tim Burton",
        height=170,
        **bound(f"queries-{index}", edits.query_lines(experiment.written), write),
    )
    with right.container(horizontal=True, vertical_alignment="center"):
        _offer_good_queries(draft, experiment)


def _offer_good_queries(draft: Draft, experiment: Place) -> None:
    index, files = int(experiment.path[-1]), files_of(draft.values(), experiment.written)
    key, label = f"good-{index}", f"Add {_AT_ONCE} good queries"
    about = "Varied ones from the data, each tried on this experiment with its present settings."
    taken = edits.queries_of(experiment.written)
    if st.button(label, key=key, icon=":material/add:", help=about, disabled=not files):
        data = Data.of(draft.folder, data_settings(draft, files))
        tryout = Tryout(data, experiment.written, draft.seed)
        found = in_worker(good_queries, tryout, taken, _AT_ONCE)
        if found:
            append = partial(edits.append_queries, experiment=index, queries=found)
            change(experiment["queries"].path, append)
        added = f"Added {many(len(found), 'query', 'queries')}." if found else ""
        rest = _NO_MORE * (len(found) < _AT_ONCE)
        st.session_state[f"{key}-said"] = f"{added} {rest}"
        st.rerun()
    if said := st.session_state.pop(f"{key}-said", ""):
        st.text(said)


def show_data_options(draft: Draft, experiment: Place) -> None:
    values = draft.values()
    files, table = files_of(values, experiment.written), table_name_of(values, experiment.written)
    fold = opened_fold("How the data is read and worded", f"data-{table}") if files else None
    if not fold:
        return
    with fold:
        names: dict[str, Sequence[str]] = {}
        data = Data.of(draft.folder, data_settings(draft, files))
        with suppress(InputError):  # It may be no table.
            head = in_worker(head_of, draft.folder, files[0], version_of(draft.folder))
            names |= dict.fromkeys(_COLUMN_KEYS, tuple(head.cells))
            st.dataframe(head.cells, hide_index=True)
            note("If a row is an entity and not a triple, fill in Rows.")
        with suppress(InputError):  # These options may be what it needs to be read.
            relations, classes = in_worker(names_in, data)
            names |= dict.fromkeys(("phrases", "leave_out_relations", "inverses"), relations)
            names |= dict.fromkeys(("leave_out_classes", "leave_out_entities_of"), classes)
        show_form(
            Place(values)["data"][table], offering(fields_but(DataSettings, ["files"]), names)
        )
