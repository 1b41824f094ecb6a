"""What participants will be shown: read, checked, and rid of all that names a condition."""
