"""Reads WLED's files, and knows our nearest for its effects and palettes. `importing` brings them to a light."""
