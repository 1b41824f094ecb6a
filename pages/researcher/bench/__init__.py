"""What the Explore and Create screens share."""
