"""A seeded, made-up film graph as large as the one that KlusTree was run on.

Genres, countries and studios are hubs; careers are long-tailed, and people work mostly within one
scene. Words are as unevenly common as in real names: "Smith" matches thousands of people, and
namesakes are numbered, as in "John Smith (2)".
"""

import hashlib
import os
import tempfile
from collections import Counter
from collections.abc import Iterator
from itertools import product
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

NODES, ARCS, SEED = 2_000_000, 9_000_000, 1
SCENE = 2_000
"""How many films draw on one pool of people."""

GIVEN = """John Michael David Maria James Robert Anna Peter Paul Richard Mary Thomas Sarah Daniel
José Laura Carlos Jean Hans Elena Yuki Wei Amit Olga Pierre Ingrid Omar Chloé Marco Helena"""
FAMILY = """Smith Lee Johnson Williams Brown García Jones Miller Kim Davis Wilson Taylor Martin
Anderson Müller Kumar Carter Chen Rossi Tanaka Young King Hill Wood Stone Burton Dubois Ivanov"""
TITLE = """Love Night Man Life Last Day Girl Story Time Black House World Dead Little King Lost Dark
Blue City Secret Home War Summer Blood Red Heart Road Dream Moon River Stone Young Island Winter"""
GENRES = """Drama Comedy Documentary Action Romance Thriller Crime Horror Adventure Family Animation
Mystery Fantasy Musical Biography History War Western Sport Noir"""
SYLLABLES = [
    start + vowel + end
    for start, vowel, end in product("bdfghklmnprstv", "aeiou", ("", "l", "n", "r"))
]

# relation: the other end's class, its share of the nodes and of the arcs, and the skew of its use
CREDITS = {
    "actedIn": ("Actor", 0.52, 0.56, 2.2),
    "directedBy": ("Director", 0.06, 0.08, 2.0),
    "writtenBy": ("Writer", 0.05, 0.07, 2.0),
    "scoredBy": ("Composer", 0.02, 0.04, 2.5),
}
HUBS = {
    "releasedBy": ("Studio", 0.01, 0.06),
    "madeIn": ("Country", 0.0001, 0.07),
    "hasGenre": ("Genre", 0.0, 0.12),
}

Integers = NDArray[np.int64]
Triple = tuple[str, str, str]


def film_like_tsv(scale: float = 1.0) -> Path:
    """The graph as a triple table in the temporary folder, written only if it is not there yet."""
    version = hashlib.sha256(Path(__file__).read_bytes()).hexdigest()[:8]
    path = Path(tempfile.gettempdir()) / f"treejury-film-like-{scale:g}-{version}.tsv"
    if not path.exists():
        unfinished = path.with_suffix(f".{os.getpid()}.part")
        with unfinished.open("w", encoding="utf-8") as file:
            file.write("subject\tpredicate\tobject\n")
            file.writelines(f"{s}\t{p}\t{o}\n" for s, p, o in film_like_triples(scale))
        unfinished.replace(path)
    return path


def film_like_triples(scale: float) -> Iterator[Triple]:
    random, namer = np.random.default_rng(SEED), _Namer()
    sizes = {kind: round(share * NODES * scale) for kind, share, *_ in CREDITS.values()}
    sizes |= {kind: max(20, round(share * NODES * scale)) for kind, share, _ in HUBS.values()}
    films = namer.films(round(NODES * scale) - sum(sizes.values()))
    genres = GENRES.split()
    for film, genre in zip(films, _zipf(random, len(genres), len(films)).tolist(), strict=True):
        yield film, "type", f"{genres[genre]} Film"
    yield from ((f"{genre} Film", "subClassOf", "Film") for genre in genres)

    for relation, (kind, _, share, skew) in CREDITS.items():
        people, count = namer.people(sizes[kind]), round(share * ARCS * scale)
        film_of = _covering(random, len(films), 2 * count)
        person_of = _from_scene(random, film_of, len(films), len(people), skew)
        yield kind, "subClassOf", "Person"
        yield from ((person, "type", kind) for person in people)
        for film, person in _distinct(films, film_of, people, person_of, count):
            yield (person, relation, film) if kind == "Actor" else (film, relation, person)

    for relation, (kind, _, share) in HUBS.items():
        hubs = genres if kind == "Genre" else namer.hubs(kind, sizes[kind])
        count = round(share * ARCS * scale)
        film_of, hub_of = (
            _covering(random, len(films), 2 * count),
            _zipf(random, len(hubs), 2 * count),
        )
        hub_of[: len(hubs)] = np.arange(len(hubs))
        yield from ((hub, "type", kind) for hub in hubs)
        for film, hub in _distinct(films, film_of, hubs, hub_of, count):
            yield film, relation, hub


def _zipf(random: np.random.Generator, choices: int, count: int, flatness: int = 1) -> Integers:
    weights = 1 / (np.arange(choices) + flatness)
    return random.choice(choices, count, p=weights / weights.sum())


def _covering(random: np.random.Generator, choices: int, count: int) -> Integers:
    """Every choice once, then any."""
    return np.concatenate((random.permutation(choices), random.integers(choices, size=count)))[
        :count
    ]


def _from_scene(
    random: np.random.Generator, film_of: Integers, films: int, people: int, skew: float
) -> Integers:
    """Person p is of scene p % scenes, and the busier the lower p is. A tenth of jobs go abroad."""
    scenes, count = max(1, films // SCENE), len(film_of)
    scene = np.where(random.random(count) < 0.1, random.integers(scenes, size=count), film_of)
    standing = (random.random(count) ** skew * (people // scenes)).astype(np.int64)
    person_of: Integers = standing * scenes + scene % scenes
    # Everyone has a first job, in the own scene.
    person_of[:people] = np.arange(people)
    film_of[:people] = (film_of[:people] // scenes * scenes + person_of[:people] % scenes) % films
    return person_of


def _distinct(
    films: list[str], film_of: Integers, others: list[str], other_of: Integers, count: int
) -> Iterator[tuple[str, str]]:
    """The first `count` different pairs, film by film."""
    pairs, first_seen = np.unique(film_of * len(others) + other_of, return_index=True)
    for pair in pairs[np.sort(np.argsort(first_seen)[:count])].tolist():
        yield films[pair // len(others)], others[pair % len(others)]


class _Namer:
    def __init__(self) -> None:
        self.random = np.random.default_rng(SEED + 1)
        self.used = Counter(GENRES.split())

    def people(self, count: int) -> list[str]:
        given, family = self._words(GIVEN, 8_000, count, 5), self._words(FAMILY, 200_000, count, 15)
        return [self._unique(f"{a} {b}") for a, b in zip(given, family, strict=True)]

    def films(self, count: int) -> list[str]:
        forms = ["{}", "The {}", "{} {}", "The {} {}", "{} of the {}", "{} and {}", "A {} in {}"]
        form_of = self.random.choice(forms, count).tolist()
        first, second = (self._words(TITLE, 60_000, count, 8) for _ in range(2))
        years = (2024 - self.random.exponential(22, count) % 110).astype(int).tolist()
        return [
            self._unique(f"{form.format(a, b)} ({year})")
            for form, a, b, year in zip(form_of, first, second, years, strict=True)
        ]

    def hubs(self, kind: str, count: int) -> list[str]:
        ending = " Pictures" if kind == "Studio" else "land"
        return [self._unique(word + ending) for word in self._words("", 50_000, count, 10_000)]

    def _words(self, common: str, vocabulary: int, count: int, flatness: int) -> list[str]:
        """The commonest words are real ones; the long tail is made of syllables."""
        parts = self.random.choice(SYLLABLES, (vocabulary, 3)).tolist()
        made_up = ["".join(part[: 2 + n % 2]).title() for n, part in enumerate(parts)]
        words = common.split() + made_up
        return [words[n] for n in _zipf(self.random, len(words), count, flatness).tolist()]

    def _unique(self, name: str) -> str:
        self.used[name] += 1
        return name if self.used[name] == 1 else f"{name} ({self.used[name]})"
