"""What every researcher's screen starts with: the sign-in, the menu and the choice of a study."""

from collections.abc import Iterator
from contextlib import contextmanager

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from core.errors import InputError
from db.errors import StorageError
from pages.parts.routes import RESEARCHER_SCREENS, researcher_page
from pages.parts.sign_in import require_sign_in
from pages.parts.storage import database
from pages.parts.style import add_style
from pages.parts.text import note
from study.fieldwork.progress import has_answers
from study.model.studies import study_names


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
def study_screen(title: str) -> Iterator[None]:
    """A screen about studies. While there is none, it says how to get one, and stops."""
    with researcher_screen(title):
        if not study_names(database()):
            note(
                "There is no study yet. Make one under Create, or try some queries under Explore "
                "first. To see a ready-made one, start the app with: treejury demo"
            )
            if st.button("Create a study", type="primary"):
                st.switch_page(researcher_page("create"))
            st.stop()
        yield


@contextmanager
def explaining_errors() -> Iterator[None]:
    try:
        yield
    except (InputError, StorageError) as error:
        note(str(error), "problem")


def chosen_study() -> str:
    """The choice holds from one screen to the next."""
    names = study_names(database())

    def remember() -> None:
        st.session_state["study"] = st.session_state["study_box"]

    earlier = st.session_state.get("study", st.query_params.get("study"))
    st.session_state["study_box"] = earlier if earlier in names else names[0]
    name = st.selectbox("Study", names, key="study_box", on_change=remember, width=280)
    st.session_state["study"] = name
    return name


def chosen_pool(name: str, screen: str, prefer_simulated: bool = False) -> bool:
    """Whether to show the simulated participants. The two pools are never shown together."""
    if not has_answers(database(), name, simulated=True):
        return False
    chosen = st.segmented_control(
        "Answers",
        ("Real", "Simulated"),
        default="Simulated" if prefer_simulated else "Real",
        required=True,
        key=f"pool-{screen}-{name}",
    )
    return chosen == "Simulated"


def choice_bar() -> DeltaGenerator:
    """The row in which a screen's choices stand."""
    return st.container(horizontal=True, vertical_alignment="bottom")
