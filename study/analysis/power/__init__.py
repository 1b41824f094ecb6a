"""How likely a study is to find a difference, and what it would take to make that 80%."""

from study.analysis.power.planning import power_of, power_of_file
from study.analysis.power.results import Need, Power, advice
