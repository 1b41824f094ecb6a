"""From a study file to stored items, dealt into shares."""
