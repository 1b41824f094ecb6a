"""Stored times, written out in UTC."""

from datetime import UTC, datetime


def day(moment: float) -> str:
    return _written(moment, "%Y-%m-%d")


def minute(moment: float) -> str:
    return _written(moment, "%Y-%m-%d %H:%M UTC")


def iso_8601(moment: float) -> str:
    return _written(moment, "%Y-%m-%dT%H:%M:%SZ")


def _written(moment: float, layout: str) -> str:
    return datetime.fromtimestamp(moment, UTC).strftime(layout)
