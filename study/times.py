"""Stored times, for people to read."""

from datetime import UTC, datetime


def minute(moment: float) -> str:
    return datetime.fromtimestamp(moment, UTC).strftime("%Y-%m-%d %H:%M UTC")
