"""What was run, in words that a paper can take, and the record that bears them out."""

import json
from collections.abc import Iterator
from statistics import median

from core.plurals import many
from study import VERSION
from study.analysis.collected import Collected
from study.analysis.findings.results import ExperimentFindings, StudyFindings
from study.model.names import code_of
from study.model.settings import Plan, StudySettings
from study.model.stored import StoredExperiment
from study.model.times import day, minute
from study.reporting.report.balance import measured_balance
from study.reporting.report.document import Part, Section, Table, Text, folded, has_content
from study.reporting.report.looks import in_methods
from study.reporting.report.people import turnout

_ADJUSTED = (
    "Every query counts equally in a mean. Conditions were compared by weighted least squares with "
    "a shrunken effect for each rater and each query, and with less weight for raters who had over "
    "twice the average load. Standard errors were clustered by both rater and query, with a "
    "correction for leverage and Satterthwaite's degrees of freedom. Shares and single means have "
    "Wilson intervals on the effective number of answers; choices got the matching score "
    "test, and unanimous results the sign test. Tests were two-sided at the 5% level. Within "
    "each experiment, Holm's correction ran over the planned comparisons by themselves, and over "
    "all comparisons for the exploratory ones. Plain t-tests are given beside them, for comparison "
    "with earlier work."
)
_RANKING = (
    "Rankings are Bradley–Terry strengths, with a term for the side and intervals clustered alike."
)
_CLUSTERED = (
    "Every query counts equally in a mean. Conditions were compared by weighted least squares, "
    "with standard errors clustered by both rater and query, on min(raters, queries) − 1 degrees "
    "of freedom. The larger one-way error was used where that variance was not positive and, for "
    "choices and single means, wherever it was the larger. Tests were two-sided at the 5% level, "
    "with Holm's correction within each experiment. Plain t-tests are given beside them, for "
    "comparison with earlier work."
)
_AGREEMENT = "Agreement is Krippendorff's alpha, with an interval from resampling the items."
_OTHER_AGREEMENT = {
    "masi": "For sets of labels, it uses the MASI distance.",
    "overlap": "For marks, it is instead the F1 between two raters, over all such pairs.",
    "kendall": "For rankings, it is instead the mean of Kendall's tau between two raters.",
}


def methods_section(findings: StudyFindings, collected: Collected) -> Section:
    row = collected.study.row
    changes = Table(
        "changes",
        "All that was changed after the study was first built.",
        ("When", "What"),
        [(minute(at), what) for at, what in collected.changes],
    )
    files = Table(
        "files",
        "The files that the study was built from.",
        ("File", "SHA-256"),
        list(json.loads(row.file_hashes).items()),
    )
    origin = Text(
        f"The study {row.name} was built on {minute(row.built_at)} by TreeJury {row.version}, "
        f"with seed {collected.study.settings.seed}. Analysed by TreeJury {VERSION}."
    )
    parts: list[Part] = [*paragraphs(findings, collected), changes]
    parts += folded("Provenance", origin, files)
    return Section("Methods", tuple(filter(has_content, parts)))


def paragraphs(findings: StudyFindings, collected: Collected) -> Iterator[Text]:
    yield Text(" ".join(_procedure(findings, collected)), label="Procedure")
    main = collected.items.experiment[collected.items.role == "main"].value_counts()
    for experiment, found in zip(
        collected.study.experiments.values(), findings.experiments, strict=True
    ):
        sentences = (
            *_experiment(experiment, found, int(main.get(experiment.name, 0))),
            *measured_balance(found),
        )
        yield Text(" ".join(sentences), label=experiment.name)
    yield Text(" ".join(_analysis(findings, collected.study.settings.plan)), label="Analysis")
    has_looks = collected.study.compares and not findings.simulated
    may_grow = findings.collecting or collected.study.settings.no_cap
    looks = in_methods(findings.looks, may_grow) if has_looks else ()
    yield Text(" ".join([*_plan(findings, collected), *looks]), label="Plan")


def _analysis(findings: StudyFindings, plan: Plan) -> Iterator[str]:
    if any(len(found.conditions) > 1 for found in findings.experiments):
        yield _ADJUSTED if plan.test == "adjusted" else _CLUSTERED
        if plan.raters == "fixed":
            yield (
                "The raters were a fixed panel, so the verdicts rest on errors clustered by query "
                "alone, and hold for these raters only."
            )
    if any(each.equivalent_within for each in plan.primary):
        yield "Equivalence was tested by two one-sided tests, without correction."
    if any(len(found.ranking) > 2 for found in findings.experiments):
        yield _RANKING
    yield _AGREEMENT
    levels = {each.alpha.level for found in findings.experiments for each in found.agreement}
    yield from (sentence for level, sentence in _OTHER_AGREEMENT.items() if level in levels)


def _procedure(findings: StudyFindings, collected: Collected) -> Iterator[str]:
    settings, answers = collected.study.settings, collected.answers
    yield (
        f"The study was run with TreeJury {collected.study.row.version}. {_quota(settings)} "
        "Raters were not told which condition they saw. The order of trials was shuffled for each."
    )
    if settings.attention_checks:
        yield f"Each met {many(settings.attention_checks, 'attention check')}."
    yield turnout(findings)
    if len(answers):
        first, last = map(day, answers.answered_at.agg(["min", "max"]))
        yield f"Answers were given {f'on {first}' if first == last else f'from {first} to {last}'}."
    if counted := [rater for rater in findings.raters if not rater.excluded]:
        trials = median(rater.answers for rater in counted)
        seconds = median(rater.median_seconds for rater in counted)
        yield f"Raters judged a median of {trials:g} items, at a median of {seconds:.1f} s each."


def _quota(settings: StudySettings) -> str:
    quota = f"{many(settings.raters_per_item, 'rater')} per item"
    team = many(len(settings.annotators), "annotator")
    if settings.no_cap:
        return "It took everyone who came, with no size set beforehand."
    if settings.overlap is None or not 0 < settings.overlap < 1:
        return f"It called for {quota}{f', from a team of {team}' if settings.annotators else ''}."
    return (
        f"It gave {settings.overlap:.0%} of the items to all {team}, and had {quota} for the rest."
    )


def _experiment(
    experiment: StoredExperiment, found: ExperimentFindings, items: int
) -> Iterator[str]:
    yield found.method
    conditions = f" Conditions: {', '.join(found.conditions)}." if found.conditions else ""
    queries = many(len(experiment.queries), "query", "queries")
    yield f"It had {many(items, 'item')} from {queries}.{conditions}"
    for growth in experiment.growth:
        gained = [many(growth.items, "item")] if growth.items else []
        gained += (f"the label “{label}” for {key}" for key, label in growth.labels)
        yield f"On {day(growth.at)}, after people had begun, it gained {' and '.join(gained)}."
    scales: dict[str, list[str]] = {}
    for question in experiment.task.questions:
        scales.setdefault(question.in_methods, []).append(f"“{question.text}”")
    for scale, texts in scales.items():
        yield f"Raters were given {', '.join(texts)}{scale}" + "." * bool(scale)


def _plan(findings: StudyFindings, collected: Collected) -> Iterator[str]:
    row, plan = collected.study.row, collected.study.settings.plan
    yield f"The plan (hash {row.plan_hash}) was fixed on {minute(row.built_at)}, before any answer."
    if plan.primary:
        names = {(f.name, code_of(c)): c for f in findings.experiments for c in f.conditions}
        named = "; ".join(
            f"{names[c.experiment, c.a]} against {names[c.experiment, c.b]} "
            f"on {c.measure} in {c.experiment}"
            + (f", with a margin of equivalence of {m:g}" if (m := c.equivalent_within) else "")
            for c in plan.primary
        )
        yield f"It names as primary: {named}. All other comparisons are exploratory."
    else:
        yield "It names no primary comparison, so all are exploratory."
    rules = ", or ".join(_rules(plan))
    yield f"It excludes anyone who {rules}." if rules else "It has no rule for excluding people."
    if (collected.items.role == "comprehension").any():
        yield "Anyone who twice failed a comprehension question was screened out."


def _rules(plan: Plan) -> Iterator[str]:
    if plan.max_failed_checks == 0:
        yield "fails an attention check"
    elif plan.max_failed_checks:
        yield f"fails more than {many(plan.max_failed_checks, 'attention check')}"
    if plan.min_median_seconds:
        yield f"takes a median of under {plan.min_median_seconds:g} s a trial"
    if plan.exclude_unfinished:
        yield "does not finish"
