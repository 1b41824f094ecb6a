"""What a participant sees: one component, the scripts that draw it, and the route that feeds it."""
