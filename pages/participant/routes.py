"""The two routes of the participant's screen: its files, and the exchange of answers."""

import hashlib
import logging
from functools import cache
from pathlib import Path
from weakref import WeakValueDictionary

from starlette.concurrency import run_in_threadpool
from starlette.requests import ClientDisconnect, Request
from starlette.responses import JSONResponse, PlainTextResponse, Response
from starlette.routing import Route

from db.database import Database
from db.errors import StorageError
from pages.participant import exchange
from pages.parts.storage import database

_LARGEST_REQUEST = 4_000_000
_TYPES = {".js": "text/javascript", ".css": "text/css"}
FOREVER = {"Cache-Control": "public, immutable, max-age=31536000"}

previews: WeakValueDictionary[str, Database] = WeakValueDictionary()
"""Researchers' throwaway databases, each under a key that only its own tab knows."""


@cache
def files() -> dict[str, bytes]:
    own = Path(__file__).with_name("static")
    found = {path.relative_to(own).as_posix(): path for path in sorted(own.rglob("*.*"))}
    found["stimuli.css"] = own.parents[1] / "parts/static/stimuli.css"
    return {name: path.read_bytes() for name, path in found.items() if path.suffix in _TYPES}


@cache
def folder() -> str:
    """Relative to the app's address. It changes with the files, so browsers may keep them."""
    return f"screen/{hashlib.sha256(b''.join(files().values())).hexdigest()[:12]}"


async def _file(request: Request) -> Response:
    name = request.path_params["name"]
    if name not in files():
        return PlainTextResponse("No such file.", 404)
    return Response(files()[name], media_type=_TYPES[Path(name).suffix], headers=FOREVER)


async def _exchange(request: Request) -> Response:
    body = bytearray()
    try:
        async for chunk in request.stream():
            body += chunk
            if len(body) > _LARGEST_REQUEST:
                return PlainTextResponse("The request is too large.", 413)
        asked = exchange.Request.read(bytes(body))
    except (ClientDisconnect, ValueError, RecursionError):
        return PlainTextResponse("This is not a request from a participant's screen.", 400)
    source = previews.get(asked.preview) if asked.preview else database()
    try:
        reply = await run_in_threadpool(exchange.exchange, source, asked)
    except StorageError as error:
        logging.getLogger("treejury").error("%s", error)
        return PlainTextResponse("The database cannot be used just now.", 503)
    return JSONResponse(reply, headers={"Cache-Control": "no-store"})


# Streamlit does not put its sub-path before an app's own routes, so these take any.
ROUTES = (
    Route("/{base:path}screen/exchange", _exchange, methods=["POST"]),
    Route("/{base:path}screen/{version}/{name:path}", _file),
)
