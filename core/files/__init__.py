"""The one reader of users' text files and tables, however they were saved."""

from core.files.batch import in_batches
from core.files.binary import file_digest, open_binary
from core.files.grid import Grid, folded, names_found
from core.files.objects import grid_of_objects, is_json, json_values, read_objects
from core.files.table import Table, column_called, header_row, read_grid, read_table
from core.files.text import (
    MAX_TEXT_BYTES,
    UTF8,
    detect_encoding,
    encoding_notices,
    open_text,
    read_text,
)
