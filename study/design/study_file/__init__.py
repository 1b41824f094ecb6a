"""The study file: TOML in, checked values out."""

from study.design.study_file.reading import (
    StudyFile,
    parse_study_file,
    read_data_tables,
    read_study_file,
)
