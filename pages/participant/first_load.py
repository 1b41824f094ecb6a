"""Makes the first load small, and never blank.

Streamlit serves its 3 MB of scripts uncompressed, and an empty page until they have run.
"""

import gzip
import re
from dataclasses import dataclass, field

import streamlit as st
from starlette.concurrency import run_in_threadpool
from starlette.datastructures import Headers
from starlette.responses import Response
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from pages.participant.routes import folder

_BUNDLE = re.compile(r"/static/(js|css)/[\w.-]+\.\1$")
_FONTS = re.compile(rb'<link\s[^>]*(as="font"|rel="stylesheet")[^>]*>')
"""Streamlit's style sheet brings 0.5 MB of them. The screen uses the device's own."""
_LOADING = """
<main id="tj-loading" style="position: fixed; inset: 0; z-index: 2147483647; display: grid;
  place-content: center; text-align: center; font: 1rem system-ui; color-scheme: light dark;
  color: CanvasText; background: Canvas">
  <p>Loading…</p><progress aria-label="Loading"></progress>
  <noscript>This study needs JavaScript.</noscript>
</main>
<script>
  treejury.then(
    // Where Streamlit is slow to load, or its websocket is blocked, the screen starts without it.
    (main) => setTimeout(main.mount, 4000, document.body, {}),
    () => document.getElementById("tj-loading").replaceChildren(
      "This page could not be loaded. Please reload it, or try a newer browser."),
  );
</script>
"""


@dataclass(frozen=True)
class FirstLoad:
    app: ASGIApp
    _compressed: dict[str, Response] = field(default_factory=dict)

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        serve = self.app
        if scope["type"] == "http" and scope["method"] == "GET":
            path = scope["path"].removeprefix(scope.get("root_path", "")).strip("/")
            base = str(st.get_option("server.baseUrlPath")).strip("/")
            page = path.removeprefix(base).strip("/")
            accepted = Headers(scope=scope).get("accept-encoding", "")
            if _BUNDLE.fullmatch(f"/{page}") and "gzip" in accepted:
                serve = self._compressed.get(page) or await self._bundle(page, scope, receive)
            elif "/" not in page and ("." not in page or page == "index.html"):
                serve = _with_screen(await self._whole(scope, receive), is_participants=not page)
        await serve(scope, receive, send)

    async def _bundle(self, name: str, scope: Scope, receive: Receive) -> Response:
        """Its name holds a hash of it, so it is compressed once."""
        response = await self._whole(scope, receive)
        if response.status_code != 200 or _is_html(response):
            return response
        _set_body(response, await run_in_threadpool(gzip.compress, response.body))
        response.headers.update({"Content-Encoding": "gzip", "Vary": "Accept-Encoding"})
        self._compressed[name] = response
        return response

    async def _whole(self, scope: Scope, receive: Receive) -> Response:
        """Streamlit's response to a request without conditions, ranges or encodings."""
        messages: list[Message] = []

        async def keep(message: Message) -> None:
            messages.append(message)

        unwanted = (b"if-", b"range", b"accept-encoding")
        headers = [header for header in scope["headers"] if not header[0].startswith(unwanted)]
        await self.app({**scope, "headers": headers, "extensions": {}}, receive, keep)
        start, *parts = messages
        response = Response(b"".join(part.get("body", b"") for part in parts), start["status"])
        response.raw_headers = list(start["headers"])
        return response


def _with_screen(response: Response, is_participants: bool) -> Response:
    """The screen's scripts load beside Streamlit's."""
    if response.status_code != 200 or not _is_html(response):
        return response
    script = f'<script>window.treejury = import("./{folder()}/main.js")</script></head>'
    html = bytes(response.body).replace(b"</head>", script.encode(), 1)
    if is_participants:
        html = _FONTS.sub(b"", html).replace(b"</body>", f"{_LOADING}</body>".encode(), 1)
    _set_body(response, html)
    return response


def _is_html(response: Response) -> bool:
    return response.headers.get("content-type", "").startswith("text/html")


def _set_body(response: Response, body: bytes) -> None:
    response.body, response.headers["Content-Length"] = body, str(len(body))
    for about_the_original in ("ETag", "Last-Modified", "Accept-Ranges"):
        del response.headers[about_the_original]
