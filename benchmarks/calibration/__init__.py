"""Whether the statistics keep their word: false positives, coverage and power, by simulation."""
