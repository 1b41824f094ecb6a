"""The researcher's sign-in, which also guards uploads."""

import math
import os
import re
import sys
import time
from dataclasses import dataclass
from functools import cache

import streamlit as st
from starlette.responses import PlainTextResponse
from starlette.types import ASGIApp, Receive, Scope, Send
from streamlit.runtime.scriptrunner import get_script_run_ctx

from study.fieldwork.password import VARIABLE, Gate, new_password

_gate = Gate()
signed_in_sessions: set[str] = set()

_UPLOAD = re.compile(r"/_stcore/upload_file/([^/]*)")


def password() -> str:
    return os.environ.get(VARIABLE) or _made_up()


def require_sign_in() -> None:
    """Shows the form and stops the screen, unless this tab has signed in."""
    if st.session_state.get("signed_in"):
        if context := get_script_run_ctx():
            signed_in_sessions.add(context.session_id)
        return
    _, middle, _ = st.columns([1, 2, 1])
    with middle.form("sign_in", clear_on_submit=True):
        st.title("TreeJury")
        st.text(f"The password is {VARIABLE}, or else the one printed when the app started.")
        guess = st.text_input("Password", type="password", autocomplete="current-password")
        if st.form_submit_button("Sign in", type="primary"):
            if _gate.admits(guess, password(), time.monotonic()):
                st.session_state["signed_in"] = True
                st.rerun()
            wait = math.ceil(_gate.wait(time.monotonic()))
            st.error(f"Too many wrong tries. Wait {wait} seconds." if wait else "Wrong password.")
    st.stop()


@cache
def _made_up() -> str:
    made = new_password()
    print(f"The researcher's password: {made}", file=sys.stderr, flush=True)
    return made


@dataclass(frozen=True)
class UploadGuard:
    """Streamlit takes uploads from any open tab, into memory. Only a researcher's may upload."""

    app: ASGIApp

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        is_allowed = signed_in_sessions.issuperset(_UPLOAD.findall(scope.get("path", "")))
        app = self.app if is_allowed else PlainTextResponse("Sign in to upload a file.", 403)
        await app(scope, receive, send)
