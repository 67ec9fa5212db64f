"""Counts the RAM that a configuration takes."""
