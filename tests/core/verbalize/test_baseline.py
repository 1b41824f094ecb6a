import re

from core.verbalize import naturalowl_style
from tests.core.verbalize.patterns import pattern, random_pattern


def test_a_branch_is_finished_before_the_next_and_a_class_keeps_one_form():
    tree = pattern(
        "Alice wrote ?Paper",
        "?Paper acceptedAt ?Conference",
        "Bob attends ?Conference",
        "Alice owns ?Club",
        "Chris likes ?Club",
    )
    assert naturalowl_style(tree) == (
        "Alice wrote the Paper and owns the Club. The Paper is accepted at the Conference. "
        "The Conference is attended by Bob. The Club is liked by Chris."
    )


def test_objects_of_one_relation_are_joined_and_a_repeated_class_is_numbered():
    tree = pattern(
        "Alice actedIn ?Film1", "Alice actedIn ?Film2", "Bob likes ?Film1", "Chris owns ?Film2"
    )
    assert naturalowl_style(tree) == (
        "Alice acted in Film 1 and Film 2. Film 1 is liked by Bob. Film 2 is owned by Chris."
    )


def test_there_is_never_a_relative_clause_or_an_indefinite_class():
    for seed in range(200):
        text = naturalowl_style(random_pattern(seed))
        assert not re.search(r"\b(who|which|another)\b|\ban? [A-Z]", text)


def test_no_subject_opens_two_sentences():
    for seed in range(200):
        text = naturalowl_style(random_pattern(seed))
        subjects = re.findall(r"(?:^|\. )((?:The )?\w+(?: \d+)?)", text)
        assert len(set(subjects)) == len(subjects) == text.count(".")
