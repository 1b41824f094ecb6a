"""The worker's own side: it runs one call after another, until the server's pipe closes."""

import os
import pickle
import signal
import sys
import threading
import traceback
from queue import SimpleQueue
from typing import BinaryIO, NoReturn

from core.errors import InputError
from db.errors import StorageError

PROGRESS, RESULT, ERROR = "progress", "result", "error"
_NICENESS = 10

_replies: BinaryIO | None = None


def tell(message: str) -> None:
    """Says how far a call has come. Outside the worker it does nothing."""
    _reply(pickle.dumps((PROGRESS, message)))


def serve() -> NoReturn:
    global _replies
    if sys.platform != "win32":
        os.nice(_NICENESS)
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    # Whatever a library prints must not land among the replies.
    _replies = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)
    # On Windows, loading a library such as NumPy hangs while a thread is reading standard input.
    requests = os.fdopen(os.dup(0), "rb")
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    calls: SimpleQueue[bytes] = SimpleQueue()
    threading.Thread(target=_listen, args=(requests, calls), daemon=True).start()
    while True:
        _reply(_outcome(calls.get()))


def _listen(requests: BinaryIO, calls: SimpleQueue[bytes]) -> NoReturn:
    """In a thread, so that the worker ends with the server even in the middle of a call."""
    try:
        while True:
            calls.put(pickle.load(requests))
    finally:
        os._exit(0)


def _outcome(call: bytes) -> bytes:
    failure: Exception
    try:
        return pickle.dumps((RESULT, pickle.loads(call)()))
    except (InputError, StorageError) as error:
        failure = error
    except MemoryError:
        failure = InputError("There is not enough memory for this. Try less data or fewer words.")
    except Exception:
        failure = RuntimeError(f"In the worker process:\n{traceback.format_exc()}")
    return pickle.dumps((ERROR, failure))


def _reply(message: bytes) -> None:
    if _replies:
        pickle.dump(message, _replies)
        _replies.flush()
