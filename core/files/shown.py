"""A workbook's numbers and dates as their formats show them: 25%, $4.50, Mar 2024."""

import datetime
import re
from decimal import ROUND_HALF_UP, Context, Decimal

_TOKEN = re.compile(
    r'"[^"]*"|\\.|[_*].|\[[^\]]*\]|AM/PM|y+|m+|d+|h+|s+|[#0?][#0?,]*(?:\.[#0?]*)?|\.[#0?]+|.',
    re.IGNORECASE,
)
_DIGITS = re.compile(r"\.?[#0?]")
_EXACT = Context(prec=700, rounding=ROUND_HALF_UP)


def as_shown(value: object, number_format: str) -> str:
    """Empty where the plain form serves, or the format is beyond this: fractions, conditions."""
    sections = number_format.split(";")
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        return _moment(value, _TOKEN.findall(sections[0]))
    if isinstance(value, bool) or not isinstance(value, int | float):
        return ""
    if re.search(r"(?i)general|\[[<>=]|[0#?] ?/|[0#]e[+-]", number_format):
        return ""
    has_own_section = value < 0 and len(sections) > 1
    tokens = _TOKEN.findall(sections[has_own_section])
    digits = [token for token in tokens if _DIGITS.match(token)]
    if len(digits) != 1 or digits[0].endswith(","):
        return ""
    figure = _figure(abs(Decimal(f"{value:.15g}")) * 100 ** tokens.count("%"), digits[0])
    text = "".join(figure if token == digits[0] else _literal(token) for token in tokens).strip()
    return f"-{text}" if value < 0 and not has_own_section else text


def _figure(size: Decimal, pattern: str) -> str:
    before, _, after = pattern.partition(".")
    rounded = _EXACT.quantize(size, Decimal(10) ** -min(len(after), 30))
    whole, _, fraction = f"{rounded:{',' if ',' in before else ''}f}".partition(".")
    fraction = fraction.rstrip("0").ljust(after.count("0"), "0")
    return whole.zfill(before.count("0")) + (f".{fraction}" if fraction else "")


def _literal(token: str) -> str:
    if token.startswith("["):  # A colour, or a currency with its locale: [$€-407].
        return token[2:-1].partition("-")[0] if token.startswith("[$") else ""
    if len(token) > 1 and token[0] in '"\\_*':
        return {'"': token[1:-1], "\\": token[1]}.get(token[0], "")
    return token


def _moment(value: datetime.date | datetime.time | datetime.timedelta, tokens: list[str]) -> str:
    codes = [token.lower() for token in tokens]
    letters = [code.strip("[")[0] if re.match(r"\[?[ymdhs]", code) else "" for code in codes]
    if isinstance(value, datetime.timedelta):
        hours, seconds = divmod(round(value.total_seconds()), 3600)
        parts = [str(hours), f"{seconds // 60:02}", f"{seconds % 60:02}"]
        return (
            ":".join(parts[: 3 if "s" in letters else 2]) if "h" in letters and hours >= 0 else ""
        )
    # 05/01/24 means two days in two countries, so a whole date in figures stays 2024-05-01.
    in_figures = "y" in letters and "d" in letters and not any("mmm" in code for code in codes)
    if in_figures or any(map(_DIGITS.match, tokens)):
        return ""
    hour = "%I" if "am/pm" in codes else "%H"
    fields = {"yy": "%y", "yyyy": "%Y", "mmm": "%b", "mmmm": "%B", "ddd": "%a", "dddd": "%A"}
    fields |= {"dd": "%d", "hh": hour, "ss": "%S", "am/pm": "%p"}
    text = ""
    for n, (token, code) in enumerate(zip(tokens, codes, strict=True)):
        is_minute = "".join(letters[:n])[-1:] == "h" or "".join(letters[n + 1 :])[:1] == "s"
        fields["mm"] = "%M" if is_minute else "%m"
        if code in fields:
            text += value.strftime(fields[code])
        elif code * 2 in fields:
            text += str(int(value.strftime(fields[code * 2])))
        else:
            text += _literal(token)
    return text.strip()
