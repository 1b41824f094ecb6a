"""What every researcher's screen starts with: the sign-in, the menu and the choice of a study."""

from collections.abc import Iterator
from contextlib import contextmanager

import streamlit as st

from core.errors import InputError
from db.errors import StorageError
from pages.parts.routes import RESEARCHER_SCREENS, researcher_page
from pages.parts.sign_in import require_sign_in
from pages.parts.storage import database
from pages.parts.style import add_style
from pages.parts.text import note
from study.studies import study_names


@contextmanager
def researcher_screen(title: str) -> Iterator[None]:
    require_sign_in()
    add_style("stimuli", "researcher")
    with st.container(key="menu", horizontal=True):
        for name in RESEARCHER_SCREENS:
            st.page_link(researcher_page(name))
    st.title(title, anchor=False)
    with explaining_errors():
        yield


@contextmanager
def explaining_errors() -> Iterator[None]:
    try:
        yield
    except (InputError, StorageError) as error:
        note(str(error), "problem")


def chosen_study() -> str:
    """The choice holds from one screen to the next. With no study, the screen stops here."""
    names = study_names(database())
    if not names:
        note("There is no study yet. Make one under Create, or with treejury build.")
        st.stop()
    earlier = st.session_state.get("study")
    index = names.index(earlier) if earlier in names else len(names) - 1
    name = st.selectbox("Study", names, index, width=320)
    st.session_state["study"] = name
    return name
