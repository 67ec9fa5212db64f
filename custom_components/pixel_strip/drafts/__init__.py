"""Drafts: own effects that are only in a board's RAM, for the editor's preview and for trials on a light."""
