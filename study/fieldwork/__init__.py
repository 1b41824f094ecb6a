"""From a link to stored answers."""
