"""An experiment's table of items, with its first rows under the choice of what each column is."""

from functools import partial
from html import escape

import streamlit as st

from pages.parts.text import literal
from pages.researcher.bench.drafts import change
from pages.researcher.bench.files import data_files, show_drop_zone
from pages.researcher.bench.work import in_worker
from pages.researcher.create.bound import Place, bound
from pages.researcher.create.form import show_form
from study.design.experiments import KINDS
from study.workbench.draft import Draft
from study.workbench.fields import fields_of, offering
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
            "Upload a table (CSV, Excel or JSON), and any images that it names", use_uploaded
        )
    if file:
        _show_columns(experiment, in_worker(head_of, draft.folder, file, version_of(draft.folder)))
    elif pool := fields_of(KINDS[experiment["kind"].written], POOL_KEYS):
        files = offering(pool, dict.fromkeys(POOL_KEYS, uploaded))
        show_form(experiment, files if experiment["runs"].written else files[:1], POOL_KEYS)


def _show_columns(experiment: Place, head: Head) -> None:
    index, header = int(experiment.path[-1]), [*head.cells]
    labels, roles = roles_for(experiment["kind"].written), roles_of(experiment.written, header)

    def write(column: str, role: str) -> None:
        edit = partial(set_role, index=index, header=header, column=column, role=role)
        change(experiment["columns"].path, edit)

    st.text(f"Say what each column is. Rows: {head.rows:,}, of which these are the first.")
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
