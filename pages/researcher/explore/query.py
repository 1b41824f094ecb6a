"""The query box. Typing redraws only its suggestions; Enter or Search runs the query."""

from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress

import streamlit as st

from core.errors import InputError
from pages.parts.sign_in import require_sign_in
from pages.parts.text import literal
from pages.researcher.bench.work import in_worker
from study.workbench.data import Data
from study.workbench.names import completions, corrections
from study.workbench.terms import Terms, join_terms, split_terms

# A live input reports every pause in typing alike, so Enter has to press the button. After a
# suggestion, typing goes on in the box.
_KEYS = """<script>
if (!window.treejuryQuery) {
  window.treejuryQuery = true;
  document.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && !event.isComposing && event.target.matches(".st-key-typed input"))
      setTimeout(() => document.querySelector(".st-key-search button").click());
  }, true);
  document.addEventListener("click", (event) => {
    if (event.target.closest(".st-key-suggestions button"))
      document.querySelector(".st-key-typed input").focus();
  });
}
</script>"""


def ask_query(data: Data, examples: Sequence[Terms], one_entity: bool) -> Terms:
    """Until something is searched for, the first example stands in."""
    st.html(_KEYS, unsafe_allow_javascript=True)
    terms: Terms = st.session_state.setdefault("terms", ())
    _query_box(data, terms, examples, one_entity)
    return terms or next(iter(examples), ())


def set_query(terms: Terms = ()) -> None:
    st.session_state.update(terms=terms, typed=join_terms(terms))


@st.fragment
def _query_box(data: Data, shown: Terms, examples: Sequence[Terms], one_entity: bool) -> None:
    require_sign_in()
    with st.container(key="query", horizontal=True, vertical_alignment="bottom"):
        typed = st.text_input(
            "Query",
            key="typed",
            live=True,
            placeholder=join_terms(examples[0]) if examples else "Two or three names",
            label_visibility="collapsed",
            autocomplete="off",
            persist_state="session",
        )
        if searched := st.button("Search", key="search", type="primary"):
            st.session_state["terms"] = split_terms(typed)
    if searched or st.session_state["terms"] != shown:
        st.rerun()
    names: dict[str, str] = {}
    meant: dict[str, str] = {}
    with suppress(InputError):  # Searching will say what is wrong.
        if split_terms(typed) == shown:
            meant = in_worker(corrections, data, shown, one_entity) if shown else {}
        elif not typed.rstrip().endswith(","):
            names = in_worker(completions, data, typed, one_entity)
    with st.container(key="offers"):
        if names:
            _offer("suggestions", "Names", names, lambda line: st.session_state.update(typed=line))
        elif meant:
            _offer("corrections", "Did you mean", meant, _search_for)
        elif examples:
            lines = {line: line for line in map(join_terms, examples)}
            _offer("examples", "Try", lines, _search_for)


def _search_for(line: str) -> None:
    set_query(split_terms(line))


def _offer(key: str, lead: str, lines: Mapping[str, str], on_click: Callable[[str], None]) -> None:
    with st.container(
        key=key, horizontal=True, wrap=False, vertical_alignment="center", gap="xsmall"
    ):
        st.text(f"{lead}:")
        for label, line in lines.items():
            st.button(literal(label), key=f"{key}-{label}", on_click=on_click, args=(line,))
