"""Who rates what, and in which order.

Each block has a place for every rating that it needs. The free places are split into equal shares
(shares.py), given their sides and order (balance.py) and stored (dealing.py). A newcomer takes the
next share, which is then lined up as trials (lineup.py).
"""
