"""Writes the C++ for a plan."""
