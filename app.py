"""The router. Screens live in subfolders of pages/, where Streamlit cannot serve them by itself."""

import streamlit as st

from pages.parts.routes import all_pages

st.navigation(all_pages(), position="hidden").run()
