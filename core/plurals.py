"""A count with its noun."""


def many(count: int, noun: str, plural: str = "") -> str:
    """As in "1 class" and "1,200 classes". `plural` is for a noun that takes no -s or -es."""
    plural = plural or noun + ("es" if noun.endswith("s") else "s")
    return f"{count:,} {noun if count == 1 else plural}"
