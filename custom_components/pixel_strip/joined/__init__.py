"""Joined lights: strips and zones, on any boards, that share one canvas.

The boards hold the state. This package works out each part's slice, makes one light's state of the parts', turns a
request into theirs, and catches up a part that has fallen behind.
"""
