from core.klustree import ClusterSettings, captions, cluster_answers, search
from tests.core.klustree.plain_versions import tree_of


def through(film):
    return tree_of(("Ann", "actedIn", film), ("Bob", "actedIn", film))


def test_a_caption_says_what_the_members_share_and_the_others_lack(burton):
    answers = search(burton, ["Depp", "Carter"])
    assert captions([(0, 1), (2, 3, 4)], answers) == ("2 links", "via Tim Burton")


def test_captions_tell_the_meanings_of_a_keyword_apart(films):
    answers = search(films, ["Carter", "Depp"])
    clusters = cluster_answers(films, answers, "lm", ClusterSettings()).clusters
    assert {"Get Carter (2000)", "John Carter (2012)"} <= set(captions(clusters, answers))


def test_what_only_most_members_share_is_marked_so():
    answers = [through(film) for film in ("Up", "Up", "Big", "Jaws", "Heat")]
    assert captions([(0, 1, 2), (3, 4)], answers) == ("mostly via Up", "mixed answers")


def test_a_lone_cluster_has_nothing_to_differ_from():
    assert captions([(0, 1)], [through("Up"), through("Big")]) == ("all answers",)
