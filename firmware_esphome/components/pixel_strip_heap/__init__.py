"""How much RAM is free: ESP-IDF's heap on a board, and a simulated one on a PC. `pixel_strip` loads it."""
