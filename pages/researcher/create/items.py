"""An experiment's table of items, with its first rows under the choice of what each column is."""

from functools import partial
from html import escape

import streamlit as st

from core.plurals import many
from pages.parts.text import literal
from pages.researcher.bench.drafts import change
from pages.researcher.bench.files import data_files, show_drop_zone
from pages.researcher.bench.messages import keeping_errors
from pages.researcher.bench.work import in_worker
from pages.researcher.create.bound import Place, bound
from pages.researcher.create.form import show_form
from study.design.experiments import KINDS
from study.workbench.draft import Draft
from study.workbench.fields import fields_of, offering
from study.workbench.more_rows import with_more_rows
from study.workbench.tables import Head, head_of, roles_for, roles_of, set_role
from study.workbench.uploads import SAMPLES, may_be_data, version_of

POOL_KEYS = ("runs", "topics", "documents", "depth")
_COLUMNS_AT_ONCE = 40


def show_items(draft: Draft, experiment: Place) -> None:
    items = experiment["items"]
    file = None if items.written is None else str(items.written)

    def use_uploaded(names: list[str]) -> None:
        if len(tables := [*filter(may_be_data, names)]) == 1:
            items.write(tables[0])

    uploaded = [name for name in data_files() if name not in SAMPLES]
    left, right = st.columns([2, 3])
    left.selectbox(
        "File of items",
        [*dict.fromkeys([*uploaded, *filter(None, [file])])],
        index=None,
        placeholder="Choose one" if uploaded else "Upload one first",
        **items.bound(file, lambda new: new),
    )
    with right:
        show_drop_zone(
            "Upload a table (CSV, Excel or JSON), and any images that it names",
            use_uploaded,
            replacing=False,
        )
    if file:
        head = in_worker(head_of, draft.folder, file, version_of(draft.folder))
        with st.container(horizontal=True, vertical_alignment="center"):
            st.text(f"Say what each column is. Rows: {head.rows:,}, of which these are the first.")
            _offer_more_rows(draft, experiment)
        _show_columns(experiment, head)
    elif pool := fields_of(KINDS[experiment["kind"].written], POOL_KEYS):
        files = offering(pool, dict.fromkeys(POOL_KEYS, uploaded))
        show_form(experiment, files if experiment["runs"].written else files[:1], POOL_KEYS)


def _offer_more_rows(draft: Draft, experiment: Place) -> None:
    def note_tables(names: list[str]) -> None:
        st.session_state["more-rows"] = [*filter(may_be_data, names)]

    items = experiment["items"]
    # A new key closes it once the rows are in.
    with st.popover(
        "Add rows", icon=":material/add:", type="tertiary", key=f"more-{items.written}"
    ):
        label = "A table with the same columns. Rows that are here already are skipped."
        show_drop_zone(label, note_tables, replacing=False)
        if items.written in data_files():
            content = (draft.folder.uploads / items.written).read_bytes
            st.download_button(
                "Download the present rows", content, items.written, on_click="ignore"
            )
    if tables := st.session_state.pop("more-rows", None):
        written, added = dict(experiment.written), 0
        with keeping_errors():
            for table in tables:
                written["items"], rows = in_worker(with_more_rows, draft.folder, written, table)
                added += rows
            items.write(written["items"])
            st.session_state["rows-added"] = added
        st.rerun()
    if added := st.session_state.pop("rows-added", 0):
        st.text(f"Added {many(added, 'row')} to the draft. Apply it under Open.")


def _show_columns(experiment: Place, head: Head) -> None:
    index, header = int(experiment.path[-1]), [*head.cells]
    labels, roles = roles_for(experiment["kind"].written), roles_of(experiment.written, head)

    def write(column: str, role: str) -> None:
        edit = partial(set_role, index=index, head=head, column=column, role=role)
        change(experiment["columns"].path, edit)

    pages = -(-len(header) // _COLUMNS_AT_ONCE)
    page = st.pagination(pages) if pages > 1 else 1
    with st.container(key="columns", horizontal=True, wrap=False, gap="xsmall"):
        for column in header[(page - 1) * _COLUMNS_AT_ONCE : page * _COLUMNS_AT_ONCE]:
            with st.container(gap="xxsmall"):
                tie = bound(f"role-{index}-{column}", roles[column], partial(write, column))
                st.selectbox(literal(column), labels, format_func=labels.__getitem__, **tie)
                cells = "".join(
                    f'<li dir="auto">{escape(cell)}</li>' for cell in head.cells[column]
                )
                st.html(f'<ul class="tj-cells {"tj-used" if roles[column] else ""}">{cells}</ul>')
