"""A query as it is typed: terms between commas, and in quotes if they hold a comma."""

import re
from collections.abc import Iterable

Terms = tuple[str, ...]

_TERM = re.compile(r'\s*(?:"((?:[^"]|"")*)" *|“([^”]*)” *|([^,\t]*))(?:[,\t]|$)')


def split_terms(line: str) -> Terms:
    found = (
        quoted.replace('""', '"') + curly + plain for quoted, curly, plain in _TERM.findall(line)
    )
    return tuple(filter(None, (" ".join(term.split()) for term in found)))


def join_terms(terms: Iterable[str]) -> str:
    def written(term: str) -> str:
        return '"' + term.replace('"', '""') + '"' if re.search(r'[,"“]', term) else term

    return ", ".join(map(written, terms))
