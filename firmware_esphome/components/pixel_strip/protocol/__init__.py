"""What the firmware, the YAML and the integration must agree on: the protocol's limits, and a strip's settings.

It is plain data, and imports neither ESPHome nor Home Assistant.
"""
