"""What a participant sees: consent, instructions, the trials and the end."""
