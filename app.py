"""The server: `streamlit run app.py`. Its settings are in .streamlit/config.toml."""

import sys
from pathlib import Path

import streamlit as st
from starlette.middleware import Middleware

from pages.participant.first_load import FirstLoad
from pages.participant.routes import ROUTES
from pages.parts.sign_in import UploadGuard

if sys.platform != "win32":
    import resource

    # Each open page holds a socket, and many systems start a process with room for only 1,024.
    allowed, most = resource.getrlimit(resource.RLIMIT_NOFILE)
    resource.setrlimit(resource.RLIMIT_NOFILE, (max(allowed, min(most, 10_240)), most))

# Streamlit would serve any pages/ folder beside its script by itself, and with no sign-in.
app = st.App(
    Path(__file__).parent / "pages/script/main.py",
    routes=ROUTES,
    middleware=[Middleware(UploadGuard), Middleware(FirstLoad)],
)
