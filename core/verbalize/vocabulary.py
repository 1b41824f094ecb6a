"""The facts about English that a part-of-speech tag does not give."""


def _words(text: str) -> frozenset[str]:
    return frozenset(text.split())


PREPOSITIONS = _words("""
    about after against as at before by during for from in into near of on over through to under
    with within
""")

PEOPLE = _words("""
    actor actress athlete author composer director employee human man musician people person
    politician professor researcher scientist singer student woman writer
""")
"""Classes that take "who", as do all the classes below them."""

DOER_ENDINGS = ("er", "or", "ist", "ian", "ant", "ee")
ONE_OF_SEVERAL = _words("""
    activity actress affiliation album alumnus award child colleague enemy friend genre guest
    instrument interest item keyword language laureate opponent parent part product project
    relative resident song student subject topic track tributary work
""")
ONE_ONLY = _words("""
    best capital chancellor chief current father first fourth governor head last main mater mayor
    mother next predecessor previous primary second successor third top
""")

DOERS = {
    "act": "actor",
    "compete": "competitor",
    "invest": "investor",
    "live": "resident",
    "participate": "participant",
    "perform": "performer",
    "play": "player",
    "reside": "resident",
    "sing": "singer",
    "study": "student",
    "teach": "teacher",
    "work": "worker",
}
"""Whoever acts in, plays for or studies at something."""

INTRANSITIVE = frozenset(DOERS) | _words("""
    appear belong collaborate contribute debut die fight graduate occur originate premiere retire
    serve star
""")
"""Verbs whose "-ed" form before a preposition is a past tense: "acted in", not "is acted in"."""

PLACES = {
    "base": "base",
    "bear": "birthplace",
    "build": "building place",
    "bury": "burial place",
    "establish": "founding place",
    "film": "filming location",
    "form": "founding place",
    "found": "founding place",
    "headquarter": "headquarters",
    "hold": "venue",
    "locate": "location",
    "record": "recording place",
    "set": "setting",
    "situate": "site",
}
"""Where something is located, born or held. The place itself does none of these things."""

MUTUAL = _words("""
    adjacent close comparable connect equal equivalent identical link marry relate similar
""")
"""Words that, with "to", hold both ways."""

VERBS_BEFORE_NOUNS = _words("""
    borders causes contacts controls covers features hosts influences loves mentors references
    sponsors stars supplies
""")
"""As a relation's name these are verbs, though in prose they are mostly plural nouns."""
