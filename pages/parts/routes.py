"""Every screen and its address. A screen's module is imported when it is first opened."""

from importlib import import_module

import streamlit as st
from streamlit.navigation.page import StreamlitPage

from pages.participant import component
from pages.parts.sign_in import password

RESEARCHER_SCREENS = ("start", "studies", "explore", "create", "monitor", "results", "present")
"""Each is a module of pages.researcher with a function `show`."""


def all_pages() -> list[StreamlitPage]:
    password()  # so that one made up for this run is printed before anyone needs it
    study = st.Page(component.show, title="Study", default=True)
    return [study, *map(researcher_page, RESEARCHER_SCREENS)]


def researcher_page(name: str) -> StreamlitPage:
    def show() -> None:
        import_module(f"pages.researcher.{name}").show()

    return st.Page(show, title=name.capitalize(), url_path=name)
