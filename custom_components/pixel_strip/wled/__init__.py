"""Reads the files of WLED, and works out their nearest here. It knows nothing of Home Assistant."""
