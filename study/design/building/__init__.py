"""From a study file to stored items: the algorithms run once, and then one short transaction."""

from study.design.building.build import Build, build_study
