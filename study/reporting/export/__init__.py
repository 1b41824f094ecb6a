"""A study's data as files for spreadsheets, scripts and trec_eval."""

from study.reporting.export.files import export_files, write_export
