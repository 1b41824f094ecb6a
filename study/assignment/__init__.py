"""Who rates what, and in which order.

Each block has a place for every rating that it needs. The places of a study stand in one queue
(queue.py), a newcomer takes a share from its head (share.py), and that share is put in order
(lineup.py). A place that is given up goes back to its old turn, and so is taken first.
"""
