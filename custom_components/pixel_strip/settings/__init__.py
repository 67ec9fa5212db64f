"""A strip's settings: the table of them, and the entities that are made from it."""
