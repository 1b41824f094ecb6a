"""Studies: from a study file to items, and from answers to findings."""

VERSION = "0.2.0"
