"""The one reader of users' text files and tables, however they were saved."""

from core.files.binary import file_digest, open_binary
from core.files.grid import Grid
from core.files.table import Table, read_grid, read_table
from core.files.text import detect_encoding, open_text, read_text

__all__ = [
    "Grid",
    "Table",
    "detect_encoding",
    "file_digest",
    "open_binary",
    "open_text",
    "read_grid",
    "read_table",
    "read_text",
]
