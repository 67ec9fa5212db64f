"""Finds the lights that an action, a scene or a sentence means."""
