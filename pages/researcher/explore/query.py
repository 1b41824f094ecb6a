"""The query box. Typing redraws only its suggestions; Enter or Search runs the query."""

from collections.abc import Callable, Sequence
from contextlib import suppress

import streamlit as st

from core.errors import InputError
from pages.parts.sign_in import require_sign_in
from pages.parts.text import literal
from pages.researcher.bench.work import in_worker
from study.workbench.data import Data
from study.workbench.names import suggest_names
from study.workbench.terms import Terms, join_terms, split_terms, unfinished_term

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
    st.html(_KEYS, unsafe_allow_javascript=True)
    terms: Terms = st.session_state.setdefault("terms", ())
    _query_box(data, terms, examples, one_entity)
    return terms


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
            placeholder="Names, with commas between",
            autocomplete="off",
            persist_state="session",
        )
        if searched := st.button("Search", key="search", type="primary"):
            st.session_state["terms"] = split_terms(typed)
    if searched or st.session_state["terms"] != shown:
        st.rerun()
    terms = split_terms(typed)
    with st.container(key="offers"):
        if not terms:
            queries = {join_terms(each): each for each in examples}
            _offer("examples", "Try", [*queries], lambda line: set_query(queries[line]))
        elif terms != shown and (begun := unfinished_term(typed)):
            with suppress(InputError):  # Searching will say what is wrong.
                names = in_worker(suggest_names, data, begun, one_entity)
                _offer("suggestions", "Names", names, _complete)


def _offer(key: str, lead: str, options: Sequence[str], on_click: Callable[[str], None]) -> None:
    if not options:
        return
    with st.container(key=key, horizontal=True, vertical_alignment="center", gap="xsmall"):
        st.text(f"{lead}:")
        for option in options:
            st.button(literal(option), key=f"{key}-{option}", on_click=on_click, args=(option,))


def _complete(name: str) -> None:
    earlier = split_terms(st.session_state["typed"])[:-1]
    st.session_state["typed"] = f"{join_terms([*earlier, name])}, "
