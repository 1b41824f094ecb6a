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
    instance instrument interest item keyword language laureate opponent parent part prize product
    project relative resident sibling song student subject topic track tributary work
""")
SAID_OF_SEVERAL = _words("""
    adjacent associated famous former key major neighboring neighbouring notable related significant
    sister twin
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

DONE_ONCE = _words("""
    acquire announce assassinate author bear build bury canonize compose create design develop
    direct discover draw edit educate establish film found illustrate introduce invent kill launch
    manufacture nominate open paint produce publish receive record release score sign translate win
    write
""")
"""Verbs for what is over by the time it is recorded: "was founded by", not "is founded by"."""

IN_NO_PLACE = _words("""
    believe encode engage express implement interest involve measure result soluble specialise
    specialize write
""")
"""Words after which "in" names no place, so that "where" would be wrong."""

IDIOMS = {
    "acted in": "features",
    "acts in": "features",
    "is based on": "is the basis of",
    "is derived from": "is the source of",
    "is named after": "is the namesake of",
    "is part of": "includes",
    "starred in": "starred",
    "stars in": "stars",
    "worked at": "employed",
    "worked for": "employed",
    "works at": "employs",
    "works for": "employs",
}
"""Common phrases for which English has a reverse of its own."""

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

NOUNS_AS_THEY_STAND = _words("ground headquarter honours interconnects use wins")

MOSTLY_VERBS = _words("""
    affect beat buy call carry catch cite cross cut dislike drink drive eat express feed find fly
    follow give hate help hire hit hold join keep kill lack like love make meet need offer pay play
    present reach read ride run sell serve take teach touch treat use visit want watch wear
""")
"""Words that are nouns too, but seldom."""

MOSTLY_ADJECTIVES = _words("derivative soluble")
MOSTLY_ACTIVE = _words("win")
"""Verbs whose past form before a noun is a past tense: "won award", unlike "related place"."""

WITH_CAPITALS = _words("alma Alps British CB Goya NAACP NFL Olympic")
