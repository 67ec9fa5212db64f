"""Shares the RMT's channels and memory between the strips and ESPHome's other components."""
