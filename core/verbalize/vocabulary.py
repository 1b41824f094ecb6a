"""The facts about English that a part-of-speech tag does not give."""


def _words(text: str) -> frozenset[str]:
    return frozenset(text.split())


PREPOSITIONS = _words("""
    about after against as at before by during for from in into near of on over through to under
    with within
""")

AUXILIARIES = _words("can cannot could did does may might must should")
DIRECTIONS = _words("ahead east left north right south west")

PEOPLE = _words("""
    actor actress athlete author composer director employee human man musician people person
    politician producer professor researcher scientist singer student woman writer
""")
"""Classes that take "who", as do all the classes below them."""

DOER_ENDINGS = ("er", "or", "ist", "ian", "ant", "ee")
ONE_OF_SEVERAL = _words("""
    activity actress affiliation album alumnus award child colleague enemy friend genre guest
    instance instrument interest item keyword language laureate opponent parent part product project
    relative resident song student subject topic track tributary work
""")
ONE_ONLY = _words("""
    best capital chancellor chief current father first fourth gender governor head headquarter last
    main mater mayor mother next number original predecessor previous primary second successor
    third top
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
    appear arrive belong collaborate come contribute debut die emigrate fight go graduate happen
    migrate move occur originate premiere retire serve sit star travel
""")
"""Verbs whose "-ed" form before a preposition is a past tense: "acted in", not "is acted in"."""

PLACES = {
    "base": "base",
    "bear": "birthplace",
    "bury": "burial place",
    "headquarter": "headquarters",
    "hold": "venue",
    "locate": "location",
    "set": "setting",
    "situate": "site",
}
"""The place where something is located, born or held."""

MUTUAL = _words("""
    adjacent close comparable connect equal equivalent identical link marry near relate same similar
""")
"""Words that, with "to", hold both ways."""

VERBS_BEFORE_NOUNS = _words("""
    borders causes contacts controls covers exports features hosts imports influences loves mentors
    references sponsors stars supplies wins
""")
"""As a relation's name these are verbs, though in prose they are mostly plural nouns."""
