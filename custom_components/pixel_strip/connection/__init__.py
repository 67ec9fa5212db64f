"""Reaching a board: reading its address and key, connecting, and trying again."""
