"""The kinds of screen: what each shows, and what a valid answer to it is."""
