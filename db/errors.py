"""The one error that storage raises."""


class StorageError(Exception):
    """The database cannot be used, or did not take a change. Nothing was half written."""
