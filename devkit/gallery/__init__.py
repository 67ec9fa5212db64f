"""Writes all that follows from the firmware's catalogue of effects and palettes: the gallery, labels and icons."""


class GalleryError(Exception):
    """Something must be corrected by hand first. Each argument is one thing, and says where it is."""
