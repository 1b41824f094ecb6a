"""Streamlit's command line, made ready for a study: python -m pages.parts.launch run app.py"""

from streamlit.runtime.pages_manager import PagesManager
from streamlit.web.cli import main

if __name__ == "__main__":
    # Until st.navigation has run once, Streamlit takes any pages/ folder for its own, and would
    # greet the first visit to /studies with "Page not found".
    PagesManager.uses_pages_directory = False
    main(prog_name="streamlit")
