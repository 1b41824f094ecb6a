"""The opening chart and the cards: what they show, and what they call the methods."""

import re
from dataclasses import replace
from random import Random

import pytest

from core.errors import InputError
from study.analysis.collected import collect
from study.analysis.findings import findings_of
from study.design.building import build_study
from study.design.study_file import parse_study_file
from study.fieldwork.simulation import simulate
from study.model.names import names_of
from study.reporting.report import Chart, Section, Table, Text, report_of, table_files
from study.reporting.report.headline import headline
from study.reporting.report.marks import for_a_phone
from tests.study.reporting.report import studies
from tests.study.reporting.report.studies import built, rows_of, take_part
from tests.study.reporting.report.test_report import parts, report, run, words

CODES = re.compile(r"\b(lm|ted|div|freq|pged)\b")


def systems(folder, quality, queries=8, raters=6, keys="", kinds=("questionnaire",)):
    """Each person rates a text at its system's quality, give or take a point."""
    rows = [
        {"query": f"q{query}", "condition": name, "text": f"{good} {query} {at}"}
        for query in range(queries)
        for at, (name, good) in enumerate(quality.items())
    ]
    experiments = (studies.own(folder, kind, rows) for kind in kinds)
    database = built(
        folder, *experiments, keys=f"trials_per_participant = 200\n{keys}", raters=raters
    )
    for person in range(raters):

        def opinion(trial, person=person):
            good, query, at = map(int, trial.content.stimuli[0].text.split())
            return {"quality": str(good + Random(f"{person} {query} {at}").randrange(2))}

        take_part(database, opinion)
    return database


def opening(document):
    return next(part for part in document.parts if isinstance(part, Chart))


def margin(chart):
    layers = (each for each in chart.spec["layer"] if each["mark"]["type"] == "text")
    return [[row["text"] for row in each["data"]["values"]] for each in layers]


def answers(document):
    return [text.text for text in parts(document, Text) if text.tone == "answer"]


def test_it_opens_on_one_chart_and_each_card_has_a_sentence_a_chart_and_folded_tables(answered):
    document = report(answered)
    assert [type(part) for part in document.parts[:2]] == [Text, Chart]
    cards = [part for part in document.parts if isinstance(part, Section) and part.experiment]
    assert cards[2].title == "Which summary gives the better overview?"
    for card in cards:
        assert card.parts[0].tone == "answer"
        assert card.parts[0].text.count(". ") == 0
        assert len(list(parts(card, Chart, with_folded=False))) == 1
        assert list(parts(card, Table, with_folded=False)) == []
    assert words(document).count("With only 3 raters") == 1


def test_a_dot_lies_towards_the_better_method_even_where_lower_is_better(answered):
    collected = collect(answered, "s")
    findings = findings_of(collected)
    found = findings.experiments[0]
    lower = next(c for c in found.comparisons if c.measure == "separation")
    lower = replace(lower, difference=-0.5, ci=(-0.9, -0.1), p=0.01, p_holm=0.02, these_raters=None)
    found = replace(found, comparisons=(lower,))
    others = (replace(each, comparisons=()) for each in findings.experiments[1:])
    document = report_of(replace(findings, experiments=(found, *others)), collected)
    chart = opening(document)
    (dot,) = chart.spec["data"]["values"]
    assert (dot["low"], dot["value"], dot["high"], dot["fill"] != "white") == (0.1, 0.5, 0.9, True)
    assert margin(chart)[:4] == [
        [text] for text in ("Tree edit distance", "Separation ↓", "Cluster similarity", "KlusTree")
    ]
    assert answers(document)[0] == "KlusTree beat Tree edit distance on separation."


def test_people_read_names_and_programs_get_codes(answered):
    document, printed = report(answered), run(answered)
    files = table_files(document)
    for_people = [words(document), printed.out, *(str(c.spec) for c in parts(document, Chart))]
    for name, content in files.items():
        if not name.endswith((".csv", "tables.tex")):
            for_people.append(re.sub(r"\\label\{.*\}", "", content.decode()))
    assert CODES.findall(" ".join(for_people)) == []
    assert b"KlusTree & " in files["cluster-similarity-means.tex"]
    assert [row["Condition"] for row in rows_of(files["cluster-similarity-means.csv"])] == [
        "lm",
        "ted",
    ]
    assert {"lm", "ted"} <= rows_of(files["cluster-similarity-by-query.csv"])[0].keys()
    assert "summary-choice-reasons-div.csv" in files
    assert run(answered, "--json").json["experiments"][0]["conditions"] == ["lm", "ted"]


def test_a_study_file_names_its_own_methods_even_after_people_have_answered(tmp_path):
    database = systems(tmp_path, {"div": 4, "best": 2}, raters=6)
    assert answers(report(database)) == ["div beat best on quality."]

    def build_with(names):
        source = (tmp_path / "study.toml").read_text("utf-8") + f"[method_names]\n{names}"
        build_study(database, parse_study_file(source, tmp_path / "study.toml"))

    with pytest.raises(InputError, match=r'no condition "bets".*best'):
        build_with('bets = "Ours"')
    build_with('best = "R&D_1"')
    assert answers(report(database)) == ["div beat R&D_1 on quality."]
    assert rb"R\&D\_1" in table_files(report(database))["questionnaire-means.tex"]


def test_two_methods_of_one_name_are_told_apart():
    names = names_of("summary-choice", ("div", "mine"), {"mine": "DIV"})
    assert names == {"div": "DIV (div)", "mine": "DIV (mine)"}


def test_a_lone_difference_among_the_losers_is_named(tmp_path):
    document = report(systems(tmp_path, {"low": 1, "middle": 2, "high": 4}))
    assert answers(document) == ["high beat middle and low on quality (and middle beat low)."]


def test_many_systems_fit_the_opening_chart_as_the_best_against_the_others(tmp_path):
    quality = {f"s{n}": 4 if n == 5 else 1 for n in range(8)}
    document = report(systems(tmp_path, quality))
    chart = opening(document)
    assert ["s5"] * 7 in margin(chart)
    assert "7 of 28 comparisons" in chart.caption
    assert all(2.4 < dot["value"] < 3.6 for dot in chart.spec["data"]["values"])
    assert answers(document) == ["s5 beat all 7 others on quality."]
    assert margin(replace(chart, spec=for_a_phone(chart.spec)))[0][0].endswith(" or s5")


def test_a_small_panels_own_finding_stands_under_the_general_one(answered):
    found = findings_of(collect(answered, "s")).experiments[2]
    (c,) = found.comparisons
    sure = replace(c.these_raters, p=0.001, p_holm=0.001)
    c = replace(c, mean_a=0.25, mean_b=0.75, difference=-0.5, p=0.3, p_holm=0.3, these_raters=sure)
    general, panel = headline(replace(found, comparisons=(c,)))
    assert general.text == (
        "freq was chosen 75% of the time and div 25%: no clear difference, for raters in general."
    )
    assert (panel.label, panel.text) == ("For these 3 raters only", "freq beat div on preference.")


def test_the_papers_numbers_stand_beside_the_studys_with_their_source(answered):
    document = report(answered)
    files = table_files(document)

    def published(experiment):
        rows = rows_of(files[f"{experiment}-published.csv"])
        return {(row["Measure"], row["Condition"]): row["Published"] for row in rows}

    # KlusTree's Tables 4 and 5, and the 319 of 400 choices that went to DIV.
    assert published("cluster-similarity")["Separation", "ted"] == "2.9"
    assert published("cluster-relevance")["NDCG", "best"] == "0.97"
    assert published("summary-choice")["Preference", "div"] == str(round(319 / 400, 2))
    assert b"Mohanty and Ramanath" in files["cluster-similarity-published.tex"]
    assert ["80%", "20%"] in margin(list(parts(document, Chart))[-1])
    assert words(document).count("other data and other people") == 1


@pytest.mark.parametrize("kind", ["similarity", "relevance"])
def test_no_published_number_stands_beside_another_scale(tmp_path, kind):
    database = built(tmp_path, getattr(studies, kind)() + 'scale = ["low", "", "high"]', raters=1)
    simulate(database, "s", 1)
    assert "Published" not in words(report(database, simulated=True))


def test_what_was_planted_is_said_for_as_many_as_it_holds(tmp_path):
    database = built(tmp_path, studies.choice(), raters=4)
    simulate(database, "s", 1)
    assert "No difference was planted" in report(database, simulated=True).parts[0].text
    simulate(database, "s", 2, favour=["freq"], effect=-0.5)
    said = report(database, simulated=True).parts[0].text
    assert said.endswith("Planted: FREQ is worse by 0.5 on a five-point scale for 2 of 3 people.")
