"""The one kind of table that cannot be read back, because stray quotes give the same file."""


def looks_like_stray_quotes(rows, delimiter):
    """Each line of every row that has several has a whole row's cells. The reader says so."""
    broken = [(delimiter.join(row), len(row)) for row in rows if "\n" in "".join(row)]
    return bool(broken) and all(
        line.count(delimiter) >= width - 1
        for text, width in broken
        for line in filter(None, text.split("\n"))
    )
