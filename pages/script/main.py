"""What Streamlit runs for each visit. It lies alone, since its folder is put on the path."""

import streamlit as st

from pages.parts.routes import all_pages

st.navigation(all_pages(), position="hidden").run()
