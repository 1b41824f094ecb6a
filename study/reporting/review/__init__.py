"""Looking behind the findings: single items, written reasons, and tallies for a room."""
