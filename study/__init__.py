"""Studies: from a study file to items, and from answers to findings."""
