"""Writes the C++, the integration's copy, the icons and the reference from the tables of settings and limits."""
