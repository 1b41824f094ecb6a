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
    about above across after against along alongside among around as at before behind below beneath
    beside between beyond by during for from in inside into near of on onto outside over per than
    through throughout to toward towards under upon via with within without
""")
PARTICLES = _words("away back down off out up")
AUXILIARIES = _words("""
    can cannot could did does may might must should will would
""")
CLAUSE_WORDS = AUXILIARIES | _words("are has have is that was were where which who")
ADVERBS = _words("""
    also always first last never not often once only sometimes still
""")
SMALL_WORDS = ARTICLES | PREPOSITIONS | PARTICLES | CLAUSE_WORDS | _words("and be not or such this")

WITH_CAPITALS = _words("""
    alma Alps API British CEO Chinese CPU DNA DOI Emmy English EU FIFA French GDP German Grammy IATA
    ICAO ID IMDb IP ISBN ISO IUCN NBA NFL Olympic PDF PhD RNA TV UK UN UNESCO URI URL USA wiki
    Wikipedia
""")

# Nouns

UNLISTED_NOUNS = _words("""
    act blog canton codon dataset edit email homepage isoform metadata taxon third website workflow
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
    actor agent airline airport album allele anatomy animal article artist athlete author band bank
    book building business chemical city club company compound concept condition continent country
    course customer director disease document drug employee entity event film food game gene hotel
    interval item journal lake league legislation library location molecule mountain movie museum
    musician object organisation organization paper park pathway patient person phenotype plant
    player politician product project protein province publication river school song species sport
    stadium state station structure symptom team thing town university user variant venue work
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
    access account affinity agreement allergy alliance appointment association claim conflict
    contact contract contribution degree dependency diploma effect experience expertise impact
    influence interaction interest investment licence license loan membership office overlap
    partnership permission preference reference relation relationship resistance responsibility
    right sensitivity similarity stake subscription support treaty
""")
"""Before a preposition, something that the subject has, rather than is."""

UNCOUNTED = _words("""
    access advice aid art assistance background content coverage custody data documentation
    equipment evidence experience expertise feedback funding furniture guidance hardware
    headquarters information infrastructure knowledge literature lyrics media metadata money music
    news permission prey provenance research resistance responsibility software staff stock sugar
    support terminology training
""")

SAID_OF_SEVERAL = _words("""
    additional adjacent allowed alternate alternative associated available connecting contributing
    famous former key known major nearby neighboring neighbouring notable optional other
    participating past possible potential recommended related required significant similar sister
    supported twin typical
""")
ONE_ONLY = _words("""
    base basis best birthplace capital captain center central centre CEO chancellor chief color
    colour commander default domain duration end extent father final first fourth gender governor
    head highest home husband identifier king largest last lead leader location lowest main manager
    mater mayor minister mother name next number official origin original owner predecessor
    preferred president previous primary prime queen range rector root scope seat second site source
    start successor target third title top widow wife
""")

QUALITIES = _words("""
    abstract address age agency airport alignment alliance altitude amount angle anthem area arity
    avatar background barcode baseline basin beginning blog body brand budget calendar campus canton
    capacity category cathedral city class classification climate club coat code college color
    colour complexion composition condition configuration constellation context continent cost count
    country county court coverage creed crest cuisine currency cycle database date day deadline dean
    definition degree density department depth deputy description design designation diet dimension
    diocese direction discipline dissertation distance district division duration dynasty elevation
    email endpoint engine environment epoch era extent faith family flag focus form format formula
    forum frequency fuel function gait garrison gauge genre genus geometry goal government grade
    group habitat hand height heir history homepage homeport homeworld house icon ID identity income
    index interval island jurisdiction kingdom label landlord language latitude layout league length
    level licence license lifestyle limit list logo longitude mascot mass material measure medium
    method mode model monarch motto municipality namespace nature network order organisation
    organization orientation origin page parish parliament party peak period phase phone phylum
    place plan platform point polarity policy population port position postcode powerplant prefix
    prequel pressure price principal priority profile protocol province provost purpose quality rank
    rate rating ratio rationale region religion remuneration repository saint salary scale schema
    scheme school scope score season sector sequel sequence series set severity shape side sign sire
    size span specialty specification speed stage standard state status strength structure style
    suffix summary supply symbol system table taste team temperature term territory text texture
    theme thesis thumbnail time time-span timeline title type unit URI URL value voice voltage
    volume webpage website weight width wiki wing world year zone
""")
"""What a thing has one of. Any other noun is taken to be one of several."""

MEASURES = _words("depth diameter height length volume weight width")

COUNTED = _words("""
    abbreviation ability accusation action activity addition affiliation allegation amendment
    annotation appearance application argument assertion assessment assignment association
    attachment attraction building capability citation collaboration collection comment competition
    complication condition conference connection consequence contribution decision dependency
    deployment document drawing edition element emission entity evaluation exception exhibition
    experiment expression extension facility feature figure finding fragment illustration image
    implementation infection instance institution instruction instrument interaction interpretation
    intervention investment junction language manifestation measurement medication meeting message
    modification monument mutation nomination notification observation occurrence offering operation
    option package painting passage payment performance picture presentation procedure prohibition
    publication question reaction reading recommendation recording reference relation relationship
    representation requirement reservation restriction revision section segment session settlement
    solution statement station submission substance supplement topping tournament transaction
    translation treatment variation version village violation warning
""")
"""They end as abstract nouns do, but a thing may well have several."""

IDIOMS = _words("end matter measure place point rest set sign state term time")
"""Alone, "the point of Y" would mean something else."""

PREPOSITION_AFTER = {
    noun: preposition
    for preposition, nouns in {
        "for": """
            alternative antidote biomarker criterion diagnosis evidence examination indication
            marker patch penalty placeholder prerequisite proxy rationale reason remedy replacement
            requirement substitute test therapy treatment
        """,
        "in": """
            combatant competitor contestant defendant entry investor participant plaintiff
            shareholder stakeholder step witness
        """,
        "to": """
            addition amendment answer attachment contribution contributor counterparty exception
            reply response solution supplement threat
        """,
    }.items()
    for noun in nouns.split()
}
"""Any other noun takes "of"."""

SHOWN_IN = _pairs("""
    analysis: analyzed, assessment: assessed, catalog: listed, definition: defined,
    depiction: depicted, description: described, discussion: discussed, evaluation: evaluated,
    explanation: explained, illustration: illustrated, index: indexed, list: listed,
    measurement: measured, observation: observed, performance: performed, photo: shown,
    picture: shown, portrait: portrayed, recording: recorded, reproduction: reproduced,
    review: reviewed, study: studied, summary: summarized, survey: surveyed,
    transcript: transcribed
""")
"""If X is an analysis of Y, then Y is analyzed in X."""

WHOLES = _words("aggregation blend combination composite merger mixture union")
PEERS = _words("""
    alternate analog analogue antonym classmate companion counterpart cousin enantiomer friend
    homolog isomer neighbor ortholog paralog peer roommate sibling stereoisomer synonym tautomer
    teammate twin
""")
"""If X is a twin of Y, then Y is a twin of X."""

NOUNS_BEFORE_TO = _words("""
    alternative complement counterpart home parent relative representative
""")
"""The dictionary has them as adjectives too."""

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
            algorithm device framework protocol technique technology template tool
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
    accept add adopt affect ask attend beat browse buy call carry catch cite consult cross defeat
    deliver discuss dislike drink eat employ expose express extend find follow give govern hate help
    hire hold impose inherit invite invoke join keep kill know lack like love make manage meet
    mention need own pay praise protect provide reach read receive recommend reject replace require
    ride sell send serve submit take teach throw touch treat visit want watch wear write
""")
"""Verbs even with no "-s"."""

MOSTLY_NOUNS = _words("""
    ally arm author award book branch character class club color colour comment credit dealer detail
    director district document episode fan field figure film floor form format game goal group honor
    honour image ingredient interest keyword label language league level medal name note number
    office page paper parent part partner people photo picture place point position price prize
    program project rate right role school score screenshot season section service site skill source
    sport state station step style subject tag task team term title tour track type unit value
    volume win word work zone
""")
"""Nouns even with an "-s", unless a preposition follows: `works`, but `worksFor`."""

NEVER_VERBS = _words("""
    access advocate author book captain champion city company condition effect evidence experience
    father interest issue lake parent part partner party people place position reason right risk
    river route school state station substitute team town
""")
"""Nouns even before a preposition."""

# Verbs

NOT_PAST = _words("""
    bit bore crew felt ground left rose saw shot thought wound
""")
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
    abduct acquire adopt affirm amend announce answer appoint approve arrest assassinate author
    award baptize bear beatify bless book build bury buy canonize capture cast coin commission
    compile compose conquer convict create defeat delete design destroy develop direct discover
    donate draft draw edit educate elect establish exhibit exile expel file film finalize find form
    found illustrate imprison induct introduce invent issue kill launch legislate lend loan
    manufacture master merge mix modify murder nickname nominate obtain open order overturn paint
    pass patent pay post premiere print produce propose prove publish purchase raise ratify rebuild
    receive record release rename repeal report republish restore review revise score see sell send
    sentence sign solve spin split submit sue transfer translate update upload win witness write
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

DEEDS = _words("""
    accede accuse acknowledge allow appeal ban carry conduct consider cooperate declare decline defy
    demand demonstrate deny ease employ engage express fight grant halt impose increase make
    mobilize obstruct protest provide rally reduce refuse reject share threaten use violate
""")
"""Verbs that open the names of political events."""

PASSIVE_WITH_IN = _words("contain include list")
NO_PASSIVE = _words("be become cost fit get have lack mean suit want weigh")
PASSIVE_WITH_PREPOSITION = _words("""
    account_for act_on act_upon apply_for ask_for bring_about build_on call_for call_on care_for
    comment_on deal_with decide_on feed_on link_to listen_to lobby_on look_after operate_on pay_for
    point_to prey_on refer_to rely_on reply_to report_on respond_to speculate_on subscribe_to
    talk_about vote_for vote_on work_on write_about write_to
""")

MUTUAL_VERBS = _words("""
    adjoin border date equal intersect marry match meet neighbor neighbour overlap resemble touch
""")
MUTUAL = _words("""
    adjacent affiliate alongside analogous associate beside close comparable connect different
    disjoint distinct distinguish divorce engage equal equivalent estrange far homologous identical
    link marry near next opposite orthologous parallel paralogous perpendicular relate same separate
    similar synonymous xenologous
""")
"""Words that, with "to" or "from", hold both ways."""

CHANGE = _words("""
    change convert decay derive develop differentiate evolve grow mature metabolize reformulate
    split transcribe transform turn
""")
"""Verbs that, with "into" or "to", say what something becomes."""

REMADE = _pairs("adapt: an adaptation, arrange: an arrangement, translate: a translation")
"""If X is adapted as Y, then Y is an adaptation of X."""

CARRIED_OVER = _words("adapt compile copy map port rename translate transpose")
"""If X is mapped to Y, then Y is mapped from X."""

MADE_OF = _words("compose comprise constitute")
DONE_ON = _words("benchmark evaluate test train validate")
DONE_WITH = _words("""
    analyze annotate build clean cook create decorate detect develop encrypt evaluate generate
    implement label make mark measure observe paint process produce test train treat write
""")
"""What is annotated with something, or trained on it, has it as a means."""

TAKEN = _words("""
    acquire assemble borrow brew build buy clone collect compile compute construct consume convert
    copy craft crawl create distill download draw expand export fetch fine-tune forge fork generate
    harvest import infer ingest inherit isolate learn load manufacture order prepare produce pull
    purchase read receive retrieve sample scrape source stream synthesize take transcribe translate
""")
GIVEN = _words("""
    administer allocate award bill delegate deliver donate escalate give grant issue lease lend
    license offer outsource pay present provide rent sell show submit supply transfer
""")
PUT = _words("add apply attach bind build dedicate deploy fasten fix map mount project")
"""Verbs whose "from" is a source, whose "to" is a receiver, and that leave one thing on another."""

MUTUAL_WITH = _words("""
    affiliate agree align ally alternate argue articulate associate blend border bundle chat clash
    collaborate colocalize combine communicate compare compete complex conflict confuse connect
    contrast cooperate coordinate correlate correspond couple covary debate disagree exchange feud
    fight fuse go group integrate join link live marry match mate meet merge mix negotiate overlap
    pair partner peer play race react reconcile run serve share speak study swap sync synchronize
    synergize talk team tour trade travel twin unite work
""")
"""Verbs that, with "with" or "against", hold both ways. So do those in co- and inter-."""

FROM_NO_PLACE = _words("""
    benefit differ exempt hide protect recover refrain resign retire suffer withdraw
""")
"""Verbs after which "from" names no place or source."""

IN_TIME = _words(
    "be bear begin come create die end finish found happen occur publish release start"
)
"""Verbs with which "before" and "after" are each other's reverse, unlike "named after"."""

ON_A_DATE = _words("bear die found happen issue launch modify occur update")
ON_A_PLACE = _words("""
    air appear available broadcast deploy display find host install lie list live locate post
    publish release run sell show situate store stream trade
""")
MOTION = _words("""
    arrive back branch come copy defect deliver depart dispatch drain drive emigrate empty
    exfiltrate exile export flee flow fly forward go graduate immigrate import lead localize log
    migrate move originate publish push redirect relocate replicate return route run send ship
    source stream sync transfer travel upload walk
""")
IN_NO_PLACE = _words("""
    believe certify denominate encode end engage fluent implement implicate interest invest involve
    major measure proficient result skill soluble specialise specialize write
""")
"""Words after which "in" names no place, so that "where" would be wrong."""

OPEN_TO_A_VERB = _words("able allow authorize design intend know merge permit require use")
"""After these, "to" opens a verb: `allowedToDelegate`."""

# Adjectives

POSITIONS = _words("above after before below downstream upstream")
ADJECTIVES = _words("""
    active ahead available capable complete downstream due east equal equivalent friendly identical
    left native next north northeast northwest opposite parallel present resistant responsible same
    sensitive soluble south southeast southwest upstream west
""")

_OPPOSED = _pairs("""
    above: below, after: before, anterior: posterior, better: worse, bigger: smaller,
    broader: narrower, distal: proximal, dorsal: ventral, earlier: later, east: west,
    faster: slower, greater: less, heavier: lighter, higher: lower, inferior: superior,
    junior: senior, larger: smaller, lateral: medial, left: right, longer: shorter, north: south,
    northeast: southwest, northwest: southeast, older: younger, stronger: weaker, taller: shorter,
    upstream: downstream
""")
OPPOSITES = _OPPOSED | {second: first for first, second in _OPPOSED.items()} | {"lesser": "greater"}
COMPARATIVES = {word for word in OPPOSITES if word.endswith("er")} - {"after"} | {"less", "worse"}
