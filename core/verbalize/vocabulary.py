"""The facts about English words that a dictionary of their forms does not give."""


def _words(text: str) -> frozenset[str]:
    return frozenset(text.split())


def _pairs(text: str) -> dict[str, str]:
    """From "first: second words, ..."."""
    pairs = (pair.partition(":") for pair in text.split(","))
    return {first.strip(): " ".join(second.split()) for first, _, second in pairs}


# Small words

ARTICLES = _words("a an the")
PREPOSITIONS = _words("""
    about above across after against along among around as at before behind below beside between by
    during for from in inside into near of on onto outside over per than through to toward towards
    under upon via with within without
""")
PARTICLES = _words("away back down off out up")
AUXILIARIES = _words("can cannot could did does may might must should will")
CLAUSE_WORDS = AUXILIARIES | _words("are has have is that was were where which who")
ADVERBS = _words("also always first last never not often once sometimes still")
SMALL_WORDS = ARTICLES | PREPOSITIONS | PARTICLES | CLAUSE_WORDS | _words("and be not or such this")

WITH_CAPITALS = _words("""
    alma Alps API British CEO Chinese CPU DNA DOI Emmy English EU FIFA French GDP German Grammy IATA
    ICAO ID IMDb IP ISBN ISO IUCN NBA NFL Olympic PDF PhD RNA TV UK UN UNESCO URI URL USA wiki
    Wikipedia
""")

# Nouns

UNLISTED_NOUNS = _words("""
    act blog codon dataset edit email homepage isoform metadata taxon third website workflow
""")
"""The dictionary does not have them as nouns."""

PEOPLE = _words("""
    actor actress architect artist athlete author chair chairman child citizen coach composer
    customer director doctor economist editor employee father founder guitarist historian human
    journalist judge king lawyer leader man manager mayor member monarch mother novelist officer
    painter patient people person philosopher physicist pianist player poet president producer
    professor queen researcher scientist senator singer songwriter student teacher user woman writer
""")
"""Classes that take "who", as do all the classes below them."""

THINGS = _words("""
    actor agent airline airport album anatomy animal article artist athlete author band bank book
    building business chemical city club company compound concept condition continent country course
    customer director disease document drug employee entity event film food game gene hotel item
    journal lake league library location molecule mountain movie museum musician object organisation
    organization paper park pathway patient person phenotype plant player politician product project
    protein province publication river school song species sport stadium state station symptom team
    thing town university user variant venue work
""")
"""Classes that names often begin or end with, as in `athletePlaysForTeam`."""

ANYTHING = _words("""
    agent entity item location node object participant person place resource something thing value
""")
"""Nouns that say nothing about an object which its name does not."""

AREAS = _words("city continent country county district municipality province state town village")
"""Nouns that take "of" before a name."""

PREPOSITION_FOR_NOUN = {
    **dict.fromkeys(
        AREAS | _words("body conflict film jurisdiction league position program region"), "in"
    ),
    **dict.fromkeys(_words("ceremony event festival institution Olympics school venue"), "at"),
    **dict.fromkeys(_words("series session sport"), "in"),
    **dict.fromkeys(_words("album network team track"), "on"),
}

BELONGERS = _words("citizen element instance member part resident subclass subtype")
"""In `memberOfParty` and its like, the subject is the one."""

WAYS = _words("connection edge flight link path road route transfer transition")
HAD = WAYS | _words("""
    access account affinity agreement allergy alliance appointment association basis claim conflict
    contact contract contribution degree dependency diploma effect experience expertise impact
    influence interaction interest investment licence license loan membership office overlap
    partnership permission preference reference relation relationship resistance responsibility
    right sensitivity similarity stake subscription support treaty
""")
"""Before a preposition, something that the subject has, rather than is."""

UNCOUNTED = _words("""
    access advice aid assistance background custody data documentation equipment evidence experience
    expertise feedback funding furniture guidance hardware headquarters information knowledge lyrics
    media metadata money music news permission research resistance responsibility software staff
    support training
""")

SAID_OF_SEVERAL = _words("""
    additional adjacent allowed alternate alternative associated available connecting contributing
    famous former key known major nearby neighboring neighbouring notable optional other
    participating past possible potential recommended related required significant similar sister
    supported twin typical
""")
ONE_ONLY = _words("""
    base basis best birthplace capital captain center central centre CEO chancellor chief color
    colour commander default domain end father final first fourth gender governor head highest home
    husband identifier king largest last leader location lowest main manager mater mayor minister
    mother name next number official origin original owner predecessor preferred president previous
    primary prime queen range rector root seat second site source start successor target third top
    wife
""")

QUALITIES = _words("""
    address age agency alignment alliance altitude amount angle anthem area arity avatar background
    blog body brand budget calendar campus capacity category city class classification climate club
    code color colour complexion composition condition configuration constellation context continent
    cost count country county court coverage creed crest currency database date deadline dean
    definition degree density department depth description design designation diet dimension diocese
    direction discipline distance district division duration dynasty elevation email endpoint engine
    environment epoch era faith family flag focus form format formula forum frequency fuel function
    garrison gauge genre genus geometry goal government grade group habitat height heir history
    homepage house icon ID identity income index interval island jurisdiction kingdom label language
    latitude layout league length level licence license lifestyle limit list logo longitude mascot
    mass material measure medium method mode model monarch motto municipality namespace nature
    network order organisation organization orientation origin page parish parliament party period
    phase phone place plan point polarity policy population position prefix prequel pressure price
    principal priority profile protocol province provost purpose quality rank rate rating ratio
    region religion remuneration repository salary scale schema scheme school scope score season
    sector sequel sequence series set severity shape sign size span specialty specification speed
    stage standard state status strength structure style suffix summary symbol system taste team
    temperature term territory text texture theme thesis thumbnail time time-span timeline title
    type unit URI URL value voltage volume webpage website weight width wiki wing year zone
""")
"""What a thing has one of. Any other noun is taken to be one of several."""

NEVER_LAST = _words("absent all direct indirect NEG negative POS positive present")
"""A row of nouns that ends in one of these is a label, and no phrase."""

DOING = _words("diagnosis management prevention production synthesis treatment")
"""Nouns that need their "of" back: `approvedForTreatment`."""

OF_PEOPLE = _words("""
    adviser advisor aunt boss brother citizenship daughter debut employer father hobby husband job
    mate mentor mother nationality nickname occupation profession sister son spouse supervisor
    surname teacher uncle wife
""")
"""What only a person has, so that it is "their" and not "its"."""

VERB_FOR_NOUN = {
    noun: verb
    for verb, nouns in {
        "belongs to": """
            alliance category clade clan class collection dynasty family federation genus group
            league movement phylum series subfamily superfamily tribe
        """,
        "has": """
            address attribute characteristic code color colour effect feature formula grade ID
            identifier keyword label level name number property quality rank rating role score shape
            skill status style symbol symptom tag title type URL value webpage website
        """,
        "uses": """
            algorithm device engine format framework fuel method platform protocol standard system
            technique technology template tool
        """,
        "won": "award medal prize trophy",
    }.items()
    for noun in nouns.split()
}
"""What a subject does with such an object: "belongs to the league", "uses the protocol"."""

OF_ANOTHER = _words("""
    child first former last next opposing other parent previous related rival sister source target
    top
""")
"""Before such a noun these rule its verb out: nothing belongs to its `childCategory`."""

EVENTS = _pairs("""
    arrival: arrives, assembly: was assembled, birth: was born, burial: was buried,
    construction: was built, created: was created, creation: was created, death: died,
    departure: departs, detention: was detained, discovery: was discovered,
    dissolution: was dissolved, education: was educated, end: ends, filming: was filmed,
    formation: was formed, foundation: was founded, founded: was founded, founding: was founded,
    incorporation: was incorporated, invention: was invented, issued: was issued,
    launch: was launched, manufacture: was made, marriage: was married, modified: was modified,
    opening: opened, origin: originated, premiere: premiered, production: was produced,
    publication: was published, published: was published, recording: was recorded,
    registration: was registered, release: was released, residence: lives, start: starts
""")
SETTINGS = {
    **dict.fromkeys(("location", "place"), ("in", "where")),
    **dict.fromkeys(("point", "site", "venue"), ("at", "where")),
    **{area: ("in", f"the {area} where") for area in ("city", "country", "region", "state")},
    "date": ("on", "when"),
    "time": ("at", "when"),
    "year": ("in", "the year when"),
}
"""With an event, each gives a preposition and the word that opens the reverse."""

# Nouns that are verbs too

MOSTLY_VERBS = _words("""
    adopt affect attend beat browse buy call carry catch cite cross defeat deliver dislike drink eat
    employ expose express extend follow give govern hate help hire hold inherit invite invoke join
    keep kill lack like love make manage meet need own pay protect provide reach read receive
    recommend reject replace require ride sell send serve take teach throw touch treat visit want
    watch wear write
""")
"""Verbs even with no "-s"."""

MOSTLY_NOUNS = _words("""
    ally arm author award book branch character class club color colour comment credit dealer detail
    director district document episode fan field figure film form format game goal group honor
    honour image ingredient interest keyword label language league level medal name note number
    office page paper parent part partner people photo picture place position price prize program
    project rate right role school score screenshot season section service site skill source sport
    state station step style subject tag task team term title tour track type unit value volume win
    word work zone
""")
"""Nouns even with an "-s", unless a preposition follows: `works`, but `worksFor`."""

NEVER_VERBS = _words("""
    access advocate author book captain champion city company condition effect evidence experience
    father interest issue lake parent part partner party people place position reason right risk
    river route school state station substitute team town
""")
"""Nouns even before a preposition."""

# Verbs

NOT_PAST = _words("bit bore crew felt ground left lent rose saw shot thought wound")
ALSO_PAST = {"born": "bear", "broadcast": "broadcast", "set": "set", "found": "find"}

DOERS = {
    verb: tuple(words.split())
    for verb, words in _pairs("""
        act: actor in, compete: competitor in at, contribute: contributor to, invest: investor in,
        participate: participant in, perform: performer in at on, play: player for,
        speak: speaker at, study: student at, subscribe: subscriber to, teach: teacher at,
        volunteer: volunteer at for, write: writer for
    """).items()
}
"""Whoever acts in or plays for something, with the prepositions after which that is so."""

INTRANSITIVE = frozenset(DOERS) - _words("perform study write teach speak") | _words("""
    agree appear apply arrive belong campaign collaborate come comment consent cooperate debut
    depart descend die emigrate evolve fight fly go graduate happen immigrate interact lie listen
    live migrate move occur originate premiere react reply reside respond result retire sit star
    stay study subscribe suffer talk travel vote work
""")
"""Verbs whose "-ed" form before a preposition is a past tense: "acted in", not "is acted in"."""

STATES = _words("""
    affiliate associate base connect correlate engage interest involve link locate marry relate
""")
"""Verbs whose "-ed" form is a state even by itself: "is related to", not "related"."""

LINKED = _words("affiliate associate connect link relate")
ALIKE = _words("adjacent equivalent homologous orthologous paralogous similar")
"""Before a noun these say how the two are related: `similarProduct`, `relatedPlace`."""

DONE_ONCE = _words("""
    abduct acquire announce answer appoint approve arrest assassinate author award bear bless build
    bury buy canonize capture cast coin commission compose conquer convict create defeat delete
    design destroy develop direct discover donate draft draw edit educate elect establish film form
    found illustrate introduce invent issue kill launch manufacture modify murder nominate open
    order paint pay post premiere produce propose publish purchase ratify receive record release
    score sell send sentence sign submit transfer translate update upload win write
""")
"""Verbs for what is over by the time it is recorded: "was founded by", not "is founded by"."""

DONE_TO_OBJECT = DONE_ONCE - _words("approve form open propose transfer") | _words("""
    absorb attend coach complete earn hire join lead lose make play rate review sell use visit watch
""")
"""Verbs whose "-ed" form before a noun is a past tense: "won award", unlike "required skill"."""

GAINED = _words("""
    absorb acquire attend author buy complete earn join play purchase read receive see take visit
    watch win write
""")
"""Verbs that make a perfect even before a noun: "has won prize", unlike "has published paper"."""

USUAL_PREPOSITION = _pairs("""
    affiliate: with, appear: in, associate: with, base: in, belong: to, co-occur: with,
    collaborate: with, compatible: with, compete: with, conflict: with, consist: of,
    contrast: with, contribute: to, cooperate: with, correlate: with, covary: with, depend: on,
    derive: from,
    die: in, different: from, disjoint: from, engage: to, interact: with, interest: in, involve: in,
    live: in, locate: in, occur: in, originate: in, participate: in, react: with, refer: to,
    graduate: from, relate: to, rely: on, reside: in
""")
"""What a name such as `interacts` has left out."""

PASSIVE_WITH_IN = _words("contain include list")
NO_PASSIVE = _words("be become cost fit get have lack mean suit want weigh")
PASSIVE_WITH_PREPOSITION = _words("""
    account_for act_on act_upon apply_for ask_for build_on call_for care_for comment_on deal_with
    link_to listen_to look_after pay_for point_to prey_on refer_to rely_on reply_to report_on
    respond_to vote_for vote_on work_on
""")

MUTUAL_VERBS = _words("""
    adjoin border date equal intersect marry match meet neighbor neighbour overlap resemble touch
""")
MUTUAL = _words("""
    adjacent affiliate analogous associate beside close comparable connect different disjoint
    distinct distinguish divorce engage equal equivalent estrange homologous identical link marry
    near next opposite orthologous parallel paralogous perpendicular relate same separate similar
    synonymous xenologous
""")
"""Words that, with "to" or "from", hold both ways."""

CHANGE = _words("""
    change convert decay derive develop evolve grow mature metabolize transcribe transform turn
""")
"""Verbs that, with "into" or "to", say what something becomes."""

MADE_OF = _words("compose comprise constitute")
DONE_ON = _words("benchmark evaluate test train validate")
DONE_WITH = _words("""
    analyze annotate build clean cook create decorate detect develop encrypt evaluate generate
    implement label make mark measure observe paint process produce test train treat write
""")
"""What is annotated with something, or trained on it, has it as a means."""

TAKEN = _words("""
    acquire assemble borrow build buy clone collect compile compute convert copy create download
    draw fine-tune fork generate import infer inherit isolate load order produce purchase receive
    retrieve sample source synthesize take transcribe translate
""")
GIVEN = _words("""
    administer allocate award deliver donate give grant issue lend pay present provide sell submit
    supply
""")
PUT = _words("add apply attach bind build dedicate deploy fasten fix map mount project")
"""Verbs whose "from" is a source, whose "to" is a receiver, and that leave one thing on another."""

NOT_MUTUAL = _words("""
    annotate begin build charge come comply conclude create credit deal decorate detect develop
    diagnose end equip fill finish help implement infect label make mark measure observe pay present
    protect provide rate register replace start supply tag test treat vote write
""")
"""Words that, with "with" or "against", hold one way only."""

IN_TIME = _words(
    "be bear begin come create die end finish found happen occur publish release start"
)
"""Verbs with which "before" and "after" are each other's reverse, unlike "named after"."""

ON_A_DATE = _words("bear die found happen issue launch modify occur update")
ON_A_PLACE = _words("""
    air appear available broadcast deploy display find host install lie list live locate post
    publish show situate store
""")
MOTION = _words("""
    arrive branch come deliver depart drain emigrate empty export flow fly go graduate immigrate
    import lead migrate move originate redirect relocate run send ship source transfer travel
""")
IN_NO_PLACE = _words("""
    believe encode end engage implement implicate interest invest involve major measure result
    soluble specialise specialize write
""")
"""Words after which "in" names no place, so that "where" would be wrong."""

# Adjectives

ADJECTIVES = _words("""
    active ahead available capable complete downstream due east equal equivalent friendly identical
    left native next north northeast northwest opposite parallel present resistant responsible same
    sensitive soluble south southeast southwest upstream west
""")

_OPPOSED = _pairs("""
    above: below, after: before, better: worse, bigger: smaller, broader: narrower, earlier: later,
    east: west, faster: slower, greater: less, heavier: lighter, higher: lower, larger: smaller,
    left: right, longer: shorter, north: south, northeast: southwest, northwest: southeast,
    older: younger, stronger: weaker, taller: shorter, upstream: downstream
""")
OPPOSITES = _OPPOSED | {second: first for first, second in _OPPOSED.items()} | {"lesser": "greater"}
COMPARATIVES = {word for word in OPPOSITES if word.endswith("er")} - {"after"} | {"less", "worse"}
