"""A graph as one file whose arrays can be mapped into memory. It holds data only, never code.

Layout: the arrays, each aligned; a JSON description; its length; a checksum of all before it.
"""

import json
import mmap
import struct
import zlib
from collections.abc import Iterator
from dataclasses import fields, is_dataclass
from pathlib import Path
from typing import IO, Any

import numpy as np
from numpy.typing import NDArray

from core.graph.arrays import Strings
from core.graph.classes import ClassHierarchy
from core.graph.graph import Graph
from core.graph.name_index import NameIndex

ALIGNMENT = 64

_KINDS = {kind.__name__: kind for kind in (Graph, Strings, NameIndex, ClassHierarchy)}
_NUMBER = struct.Struct("<Q")


def write_snapshot(graph: Graph, key: str, file: IO[bytes]) -> None:
    checksum = 0
    for piece in _pieces(graph, key):
        file.write(piece)
        checksum = zlib.crc32(piece, checksum)
    file.write(_NUMBER.pack(checksum))


def map_snapshot(path: Path, key: str) -> Graph | None:
    """None if the file is missing, damaged or written for another key."""
    try:
        with path.open("rb") as file:
            data = memoryview(mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_COPY))
        data, checksum = _without_last_number(data)
        if zlib.crc32(data) != checksum:
            return None
        data, length = _without_last_number(data)
        stored_key, description = json.loads(bytes(data[-length:]))
        graph = _restored(description, data)
    except (OSError, ValueError, TypeError, KeyError, struct.error):
        return None
    return graph if stored_key == key and isinstance(graph, Graph) else None


def _pieces(graph: Graph, key: str) -> Iterator[bytes | memoryview]:
    arrays: list[NDArray[Any]] = []
    description = json.dumps([key, _described(graph, arrays)]).encode()
    for array in arrays:
        yield np.ascontiguousarray(array).data
        yield bytes(-array.nbytes % ALIGNMENT)
    yield description
    yield _NUMBER.pack(len(description))


def _described(value: Any, arrays: list[NDArray[Any]]) -> Any:
    if isinstance(value, np.ndarray):
        offset = sum(array.nbytes + -array.nbytes % ALIGNMENT for array in arrays)
        arrays.append(value)
        return {"dtype": value.dtype.str, "count": len(value), "offset": offset}
    if is_dataclass(value):
        parts = {f.name: _described(getattr(value, f.name), arrays) for f in fields(value)}
        return {"kind": type(value).__name__, "parts": parts}
    return value


def _restored(value: Any, data: memoryview) -> Any:
    match value:
        case {"dtype": dtype, "count": count, "offset": offset}:
            return np.frombuffer(data, dtype, count, offset)
        case {"kind": kind, "parts": dict(parts)}:
            return _KINDS[kind](**{name: _restored(part, data) for name, part in parts.items()})
        case list():
            return tuple(_restored(each, data) for each in value)
    return value


def _without_last_number(data: memoryview) -> tuple[memoryview, int]:
    return data[: -_NUMBER.size], _NUMBER.unpack(data[-_NUMBER.size :])[0]
