"""Links to the app, from the address that this browser used. No address is ever looked up."""

from urllib.parse import urlencode, urljoin

import streamlit as st


def participant_link(name: str) -> str:
    return _link(study=name)


def invitation_link(token: str) -> str:
    return _link(token=token)


def _link(**parameters: str) -> str:
    # The participant's page is the folder in which the researcher's screens lie.
    screen = st.context.url or f"http://127.0.0.1:{st.get_option('server.port')}/"
    return f"{urljoin(screen.rstrip('/'), './')}?{urlencode(parameters)}"
