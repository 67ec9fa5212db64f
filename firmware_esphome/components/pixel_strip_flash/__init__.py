"""The flash: NVS on a board, and files on a PC. `pixel_strip` loads it."""
