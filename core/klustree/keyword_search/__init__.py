"""The cheapest minimal trees that hold a match for every keyword, found exactly.

`best_answers` grows trees arc by arc, and drops one when `bounds` shows that it must cost more than
a ceiling. `sweep` computes those bounds, in arrays, and only as far as the ceiling reaches.
"""

from core.klustree.keyword_search.best_answers import KeywordSearch, search
