"""The two verbalizers: each is a plan of sentences and a way to mention vertices."""

from collections.abc import Iterable
from dataclasses import dataclass

from core.trees import Tree
from core.trees.tree import Link
from core.verbalize.discourse import Sentence, clauses, plan_depth_first, plan_paver
from core.verbalize.english import as_sentence
from core.verbalize.lexicon import Lexicon
from core.verbalize.mentions import ChangingArticles, FixedForms, Mentions, relative_pronoun
from core.verbalize.phrases import Phrase

_RULES_ONLY = Lexicon()


def paver(tree: Tree, lexicon: Lexicon = _RULES_ONLY) -> str:
    """Relative clauses, articles that follow the story, and sentences ordered for coherence."""
    return _Writer(tree, lexicon, ChangingArticles(tree)).text(plan_paver(tree))


def naturalowl_style(tree: Tree, lexicon: Lexicon = _RULES_ONLY) -> str:
    """Simple and compound sentences, depth first, with one fixed form for each class."""
    return _Writer(tree, lexicon, FixedForms(tree)).text(plan_depth_first(tree))


@dataclass(frozen=True)
class _Writer:
    tree: Tree
    lexicon: Lexicon
    mentions: Mentions

    def text(self, plan: Iterable[Sentence]) -> str:
        return " ".join(self._sentence(sentence) for sentence in plan)

    def _sentence(self, sentence: Sentence) -> str:
        first = sentence.main[0]
        if sentence.relative and self._phrase(first).ending:
            # In "Paris is where a Person died, who ...", the pronoun is cut off from its noun.
            halves = Sentence(sentence.subject, (first,)), Sentence(first.to, sentence.relative)
            return self.text(halves)
        subject = self.mentions.of(self.tree.node[sentence.subject]).text
        if sentence.relative:
            main = self._clause([first], objects_last=True)
            pronoun = relative_pronoun(self.tree.node[first.to])
            text = f"{subject} {main}, {pronoun} {self._clauses(sentence.relative)}"
        else:
            text = f"{subject} {self._clauses(sentence.main)}"
        return as_sentence(text)

    def _clauses(self, links: tuple[Link, ...]) -> str:
        *earlier, last = [self._clause(clause) for clause in clauses(links)]
        if not earlier:
            return last
        # With three objects or more, a comma shows which "and" joins the clauses.
        return f"{', '.join(earlier)}{',' if len(links) > 2 else ''} and {last}"

    def _clause(self, links: list[Link], *, objects_last: bool = False) -> str:
        objects = [self.mentions.of(self.tree.node[link.to]) for link in links]
        return self._phrase(links[0]).about(objects, objects_last=objects_last)

    def _phrase(self, link: Link) -> Phrase:
        forward, reverse = self.lexicon.wording(link.relation)
        return forward if link.outward else reverse
