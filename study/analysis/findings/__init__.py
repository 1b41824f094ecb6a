"""From answers to findings. An experiment's task and its items' tags say how it is analysed."""

from study.analysis.findings.whole_study import findings_of
