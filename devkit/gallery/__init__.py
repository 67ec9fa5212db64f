"""Draws the gallery and writes the tables of docs/reference/effects.md, from the firmware's own effect code."""
