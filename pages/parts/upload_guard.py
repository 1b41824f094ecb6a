"""Streamlit takes uploads from any open tab, and keeps them in memory. Only a researcher's may."""

import re
from dataclasses import dataclass

from starlette.responses import PlainTextResponse
from starlette.types import ASGIApp, Receive, Scope, Send

signed_in_sessions: set[str] = set()

_UPLOAD = re.compile(r"/_stcore/upload_file/([^/]*)")


@dataclass(frozen=True)
class UploadGuard:
    app: ASGIApp

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        is_allowed = signed_in_sessions.issuperset(_UPLOAD.findall(scope.get("path", "")))
        app = self.app if is_allowed else PlainTextResponse("Sign in to upload a file.", 403)
        await app(scope, receive, send)
