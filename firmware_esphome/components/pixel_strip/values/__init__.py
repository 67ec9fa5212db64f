"""Validators for single values, as people type them."""
