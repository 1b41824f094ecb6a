"""The server: `streamlit run app.py`. Its settings are in .streamlit/config.toml."""

from pathlib import Path

import streamlit as st
from starlette.middleware import Middleware

from pages.participant.first_load import FirstLoad
from pages.participant.routes import ROUTES
from pages.parts.upload_guard import UploadGuard

# Streamlit would serve any pages/ folder beside its script by itself, and with no sign-in.
app = st.App(
    Path(__file__).parent / "pages/script/main.py",
    routes=ROUTES,
    middleware=[Middleware(UploadGuard), Middleware(FirstLoad)],
)
