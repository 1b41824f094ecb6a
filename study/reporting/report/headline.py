"""An experiment's answer in one plain sentence. The tables and the verdicts have the numbers."""

from collections.abc import Iterator, Sequence

from core.plurals import listed
from study.analysis.findings.results import ExperimentFindings, MeasureFindings
from study.analysis.stats import Alpha, Comparison
from study.reporting.report.document import Text
from study.reporting.report.tables import best_first, in_a_sentence

_MOST_NAMED = 3


def headline(found: ExperimentFindings) -> Iterator[Text]:
    """With planned comparisons it speaks of those alone. A small panel gets a second line."""
    planned = [c for c in found.comparisons if c.planned]
    asked, label = planned or found.comparisons, "Planned" if planned else "Exploratory"
    if not asked:
        yield Text(_without_rivals(found), "answer")
    elif not (tested := [c for c in asked if c.p is not None]):
        yield Text(f"{_so_far(found, asked)}, and the answers allow no test.", "answer", label)
    else:
        yield Text(f"{_in_words(found, tested)}{_for_whom(tested)}.", "answer", label)
        panel = [c.claiming(c.these_raters) if c.these_raters else c for c in tested]
        if [c.winner for c in panel] != [c.winner for c in tested]:
            yield Text(f"{_of_many(found, panel)}.", label=f"For these {found.raters} raters only")


def _in_words(found: ExperimentFindings, tested: Sequence[Comparison]) -> str:
    if _is_one_choice(found):
        return _of_two_sides(tested[0])
    # Without this, an interval that leaves out 0 would seem to contradict the sentence.
    by_holm = not any(c.winner or c.planned or _is_equivalent(c) for c in tested)
    by_holm &= any((c.p or 0) < c.level for c in tested)
    words = _of_many(found, tested)
    if by_holm and found.conditions[_MOST_NAMED + 1 :] and not found.measures[1:]:
        first = best_first(found, found.measures[0])[0].condition
        words = f"{first} came first, but {words[0].lower()}{words[1:]}"
    return words + f", allowing for all {len(found.comparisons):,} comparisons" * by_holm


def _for_whom(tested: Sequence[Comparison]) -> str:
    if all(c.raters == 1 for c in tested):
        return ", for this rater"
    if any(c.other_raters for c in tested):
        return ", for these raters"
    return ", for raters in general" if any(c.these_raters for c in tested) else ""


def _is_one_choice(found: ExperimentFindings) -> bool:
    return found.is_choice and len(found.comparisons) == 1


def _so_far(found: ExperimentFindings, asked: Sequence[Comparison]) -> str:
    if _is_one_choice(found) and asked[0].difference is not None:
        return _split(asked[0])
    return "The methods cannot be told apart yet"


def _split(c: Comparison) -> str:
    shares = [(c.a, c.mean_a or 0), (c.b, c.mean_b or 0)]
    (first, more), (second, less) = shares[::-1] if c.leader == c.b else shares
    return f"{first} was chosen {more:.0%} of the time and {second} {less:.0%}"


def _of_two_sides(c: Comparison) -> str:
    if c.winner:
        return f"{_split(c)}: a clear win for {c.winner}"
    return f"{_split(c)}: {'they are equivalent' if _is_equivalent(c) else 'no clear difference'}"


def _is_equivalent(c: Comparison) -> bool:
    return bool(c.equivalence and c.equivalence.shown)


def _of_many(found: ExperimentFindings, tested: Sequence[Comparison]) -> str:
    """Measures with the same outcome share a clause."""
    by_outcome: dict[tuple[str, str], list[str]] = {}
    for measure in found.measures:
        if own := [c for c in tested if c.measure == measure.measure]:
            outcome = _outcome(found, measure, own)
            by_outcome.setdefault(outcome, []).append(in_a_sentence(measure.measure))
    clauses = []
    for (start, end), measures in sorted(by_outcome.items(), key=lambda each: not each[0][0]):
        if start:
            clauses.append(f"{start} on {_few(measures, 'measures')}{end}")
        else:
            rivals = [*dict.fromkeys(name for c in tested for name in (c.a, c.b))]
            between = "" if clauses else f" between {_few(rivals, 'methods', 'the ')}"
            there = "there is" if clauses else "There is"
            on = _few(measures, "measures", "any of the " + "other " * bool(clauses), "or")
            clauses.append(f"{there} no clear difference{between} on {on}")
    return "; ".join(clauses)


def _outcome(
    found: ExperimentFindings, measure: MeasureFindings, tested: Sequence[Comparison]
) -> tuple[str, str]:
    """The words before the measure and after it. None before it, if nothing is clear."""
    order = [each.condition for each in best_first(found, measure)]
    beaten = {
        name: [other for other in order if other in worse]
        for name in order
        if (worse := {c.b if c.a == name else c.a for c in tested if c.winner == name})
    }
    if not beaten:
        pairs = [f"{c.a} and {c.b}" for c in tested if _is_equivalent(c)]
        return f"{', as well as '.join(pairs)} are equivalent" if pairs else "", ""
    best, losers = next(iter(beaten.items()))
    winners = [name for name in beaten if beaten[name] == losers]
    rivals = {name for c in tested if best in (c.a, c.b) for name in (c.a, c.b)} - {*winners}
    whom = listed(losers)
    if len(losers) > _MOST_NAMED:
        part = "all" if len(losers) == len(rivals) else f"{len(losers)} of the"
        whom = f"{part} {len(rivals)} others"
    more = [
        f"{name} beat {each}" for name in beaten if name not in winners for each in beaten[name]
    ]
    rest = f" (and {more[0]})" if more else ""
    if len(more) > 1:
        rest = f" (with {len(more)} clear differences among the rest)"
    return f"{_few(winners, 'methods')} beat {whom}", rest


def _few(names: Sequence[str], noun: str, before: str = "", joint: str = "and") -> str:
    return listed(names, joint) if len(names) <= _MOST_NAMED + 1 else f"{before}{len(names)} {noun}"


def _without_rivals(found: ExperimentFindings) -> str:
    clauses = [*_commonest(found), *_agreement(found)] or ["the answers are below"]
    words = ", and ".join(clauses)
    return f"{words[0].upper()}{words[1:]}."


def _commonest(found: ExperimentFindings) -> Iterator[str]:
    """Of the first question that has something to count."""
    labels = [each for each in found.labels if each.question == found.labels[0].question]
    rated = next((each for each in found.distributions if any(each.counts)), None)
    means = [(m, x.mean) for m in found.measures for x in m.means if x.mean is not None]
    if most := max((each.given for each in labels), default=0):
        top = [each for each in labels if each.given == most]
        names, share = _few([f"“{x.label}”" for x in top], "labels"), most / top[0].answers
        yield f"{names} came up most ({share:.0%} of the answers{' each' * bool(top[1:])})"
    elif means:
        yield f"the mean for {in_a_sentence(means[0][0].measure)} is {means[0][1]:.2f}"
    elif rated:
        points = rated.question.points
        mean = sum(p * n for p, n in zip(points, rated.counts, strict=True)) / sum(rated.counts)
        yield f"the mean for {in_a_sentence(rated.measure)} is {mean:.2f}"


def _agreement(found: ExperimentFindings) -> Iterator[str]:
    alphas = sorted(
        {f"{x.alpha.value:z.2f}" for x in found.agreement if _allows_for_chance(x.alpha)}, key=float
    )
    if alphas:
        extent = " to ".join(dict.fromkeys((alphas[0], alphas[-1]))).replace("-", "−")
        yield f"the raters' agreement is {extent}, where 1 is perfect and 0 is chance"


def _allows_for_chance(alpha: Alpha) -> bool:
    return alpha.value is not None and alpha.level != "overlap"
