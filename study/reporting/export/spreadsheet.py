"""CSV that a spreadsheet opens with its accents, and in which no text becomes a formula."""

import numpy as np
import pandas as pd
from pandas.api.types import is_bool_dtype, is_datetime64_any_dtype, is_string_dtype

# A text that already has an apostrophe there gets another, so that taking one off always undoes it.
_FORMULA = r"['\s]*[=+\-@]"
_NEGATIVE_NUMBER = r"-\d+(\.\d+)?"


def csv_bytes(table: pd.DataFrame) -> bytes:
    cells = pd.DataFrame({at: _cells(table.iloc[:, at]) for at in range(table.shape[1])})
    header = list(_as_text(pd.Series(table.columns, dtype="str")))
    text: str = cells.to_csv(index=False, header=header, lineterminator="\r\n")
    return text.encode("utf-8-sig")


def _cells(column: pd.Series) -> pd.Series:
    if is_bool_dtype(column):
        return column.map({True: "true", False: "false"})
    if is_datetime64_any_dtype(column):
        moments = np.datetime_as_string(column.dt.tz_localize(None).to_numpy(), "ms", "UTC")
        return pd.Series(moments, column.index)
    return _as_text(column) if is_string_dtype(column) else column


def _as_text(texts: pd.Series) -> pd.Series:
    risky = texts.str.match(_FORMULA) & ~texts.str.fullmatch(_NEGATIVE_NUMBER)
    return texts.mask(risky, "'" + texts)
