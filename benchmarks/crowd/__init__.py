"""A study under a crowd, on loopback: replies, memory, crashes and assignment."""
