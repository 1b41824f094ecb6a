"""Tables as LaTeX, with booktabs' rules."""

from collections.abc import Iterable

from study.reporting.report.document import Table
from study.reporting.report.latex_text import escaped

_ROWS_ON_A_PAGE = 35
_CHARACTERS_ON_A_PAGE = 3000
_CHARACTERS_ON_A_LINE = 90
_LONGEST_UNWRAPPED = 45

# It shrinks a table that is too wide, where graphicx is loaded, and otherwise does nothing.
_FIT = (
    r"\providecommand{\resizebox}[3]{#3}",
    r"\resizebox{\ifdim\width>\linewidth\linewidth\else\width\fi}{!}{%",
)


def table(table: Table, caption: str, label: str) -> str:
    rows = table.texts
    title = rf"\caption{{{escaped(caption)}}}\label{{tab:{label}}}"
    head = [r"\toprule", _row(table.header), r"\midrule"]
    body = [*map(_row, rows), r"\bottomrule"]
    columns = _columns(rows, table.numeric)
    length = sum(len(cell) for row in rows for cell in row)
    if len(rows) > _ROWS_ON_A_PAGE or length > _CHARACTERS_ON_A_PAGE:
        return _lines(
            r"% Needs \usepackage{booktabs,longtable}.",
            rf"{{\small\begin{{longtable}}{{{columns}}}",
            *(title + r"\\", *head, r"\endfirsthead", *head, r"\endhead", *body),
            r"\end{longtable}}",
        )
    return _lines(
        r"% Needs \usepackage{booktabs}. With graphicx too, it shrinks to fit the line.",
        *(r"\begin{table}[htbp]", r"\centering\small", title, r"\smallskip", *_FIT),
        rf"\begin{{tabular}}{{{columns}}}",
        *head,
        *body,
        r"\end{tabular}}",
        r"\end{table}",
    )


def document(files: Iterable[str]) -> str:
    # LaTeX can hold back only so many tables, so every few it must set those that wait.
    inputs = (
        rf"\input{{{file}.tex}}" + r"\clearpage" * (n % 12 == 0) for n, file in enumerate(files, 1)
    )
    return _lines(
        r"\documentclass{article}",
        r"\usepackage[margin=2cm]{geometry}",
        r"\usepackage{booktabs,graphicx,longtable}",
        r"\begin{document}",
        *inputs,
        r"\end{document}",
    )


def _columns(rows: list[tuple[str, ...]], numeric: tuple[bool, ...]) -> str:
    """Columns of prose wrap, and share the room by the lengths of their texts."""
    longest = [max(cells, key=len) for cells in zip(*rows, strict=True)]
    prose = [min(len(t), 150) * (len(t) > _LONGEST_UNWRAPPED and " " in t) for t in longest]
    taken = sum(3 + (not wraps) * max(len(t), 8) for t, wraps in zip(longest, prose, strict=True))
    room = max(0.2, 1 - taken / _CHARACTERS_ON_A_LINE) / max(sum(prose), 1)
    return "".join(
        "r" if is_number else rf"p{{{length * room:.2f}\linewidth}}" if length else "l"
        for is_number, length in zip(numeric, prose, strict=True)
    )


def _row(cells: Iterable[str]) -> str:
    return " & ".join(map(escaped, cells)) + r" \\"


def _lines(*lines: str) -> str:
    return "".join(f"{line}\n" for line in lines)
