"""The controller: the protocol's commands, questions and items, in plain C++. `pixel_strip` loads it."""
