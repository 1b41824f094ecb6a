"""Tags on written reasons, and how often each was used."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence

from core.errors import InputError
from db import reason_tags
from db.database import Database
from study.fieldwork.running import find_participant
from study.model.studies import load_study, pool_of
from study.reporting.report import Table
from study.reporting.report.cells import Cell
from study.reporting.review.responses import Response

Tags = Mapping[tuple[int, int], Sequence[str]]
"""By participant and position."""

MAX_TAG_LENGTH = 60


def tags_of(database: Database, name: str, simulated: bool = False) -> Tags:
    with database.read() as tx:
        rows = reason_tags.in_pool(tx, load_study(tx, name).id, pool_of(simulated))
    tags = defaultdict(list)
    for participant, position, tag in rows:
        tags[participant, position].append(tag)
    return dict(tags)


def set_tags(
    database: Database, name: str, response: Response, tags: Iterable[str], simulated: bool = False
) -> None:
    """A tag is kept in lower case, so that "Clearer" and "clearer" count as one."""
    tidied = {" ".join(tag.replace("\0", "").lower().split()) for tag in tags} - {""}
    if any(len(tag) > MAX_TAG_LENGTH for tag in tidied):
        raise InputError(f"A tag can have {MAX_TAG_LENGTH} characters. Use a word or two.")
    with database.write() as tx:
        _, participant = find_participant(tx, name, response.participant, simulated)
        if not reason_tags.replace(tx, participant.id, response.position, tidied):
            raise InputError("That answer is no longer there. Open the results again.")


def tag_counts(reasons: Iterable[Response], tags: Tags) -> Table:
    """The commonest tag first. Only the tags on these reasons count."""
    counts: dict[str, Counter[str]] = defaultdict(Counter)
    for each in reasons:
        for tag in tags.get((each.participant, each.position), ()):
            counts[tag][each.about] += 1
    abouts = sorted({about for of_tag in counts.values() for about in of_tag} - {""})
    rows: list[tuple[Cell, ...]] = [
        (tag, counts[tag].total(), *(counts[tag][about] for about in abouts))
        for tag in sorted(counts, key=lambda tag: (-counts[tag].total(), tag))
    ]
    caption = "How many reasons have each tag, in all and by the condition chosen or rated."
    return Table("tags", caption, ("Tag", "All", *abouts), rows)
