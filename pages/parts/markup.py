"""Users' text as HTML that runs nothing, fetches nothing and links nowhere."""

import re
from functools import cache, lru_cache
from html import escape
from typing import TYPE_CHECKING

from study.model.tasks.task import Format

if TYPE_CHECKING:
    from markdown_it import MarkdownIt


def formatted(text: str, format_: Format) -> str:
    return _markdown(text) if text and format_ == "markdown" else paragraphs(text)


def paragraphs(text: str) -> str:
    """An empty line starts a paragraph, and other line breaks are kept."""
    parts = (escape(part).replace("\n", "&#10;") for part in re.split(r"\n\s*\n", text.strip()))
    return "".join(f'<p class="tj-text" dir="auto">{part}</p>' for part in parts if part)


@lru_cache(maxsize=256)
def _markdown(text: str) -> str:
    parser = _parser()
    tokens = parser.parse(text)
    for token in tokens:
        # A stimulus's headings are no part of the page's outline.
        if token.type in ("heading_open", "heading_close"):
            token.attrs, token.tag = {"class": f"tj-{token.tag}"} if token.nesting > 0 else {}, "p"
        if token.nesting > 0 and token.level == 0:
            token.attrSet("dir", "auto")
    html = parser.renderer.render(tokens, parser.options, {})
    return f'<section class="tj-markdown">{html}</section>'


@cache
def _parser() -> "MarkdownIt":
    from markdown_it import MarkdownIt

    # Links and images stay as they were written, since they may be what is being judged.
    options = {"html": False, "breaks": True, "highlight": _highlighted, "maxNesting": 100}
    parser = MarkdownIt("commonmark", options).enable(["table", "strikethrough"])
    return parser.disable(["link", "image", "autolink", "reference"])


def _highlighted(code: str, language: str, _: str) -> str:
    from pygments import highlight
    from pygments.formatters import HtmlFormatter
    from pygments.lexers import get_lexer_by_name
    from pygments.util import ClassNotFound

    try:
        lexer = get_lexer_by_name(language, stripnl=False)
    except ClassNotFound:
        return ""
    return str(highlight(code, lexer, HtmlFormatter(nowrap=True)))
