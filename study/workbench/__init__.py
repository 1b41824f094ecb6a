"""All that the Explore and Create screens do, apart from showing it.

Whatever reads a data file or runs an algorithm is called through `worker.Worker`, so that the
process that serves participants does neither. Such a call takes and returns plain values.
"""
