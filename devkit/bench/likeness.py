"""How alike two effects look, from the pictures of their frames."""

from base64 import b64decode

import numpy as np
from numpy.typing import NDArray

from .counting import play, uncounted
from .scenes import Scene

type Pictures = NDArray[np.float64]
"""By frame, pixel and channel, in a screen's levels from 0 to 255."""


def pictures_of(scene: Scene) -> Pictures:
    """Those of its frames that have `picture=1`."""
    replies = [reply.fields for reply in play(uncounted, scene.lines())]
    frames = [np.frombuffer(b64decode(fields["picture"]), np.uint8) for fields in replies if "picture" in fields]
    return np.array(frames, np.float64).reshape(len(frames), -1, 3)


def difference(one: Pictures, other: Pictures) -> float:
    """The mean difference of a channel, pixel by pixel."""
    return float(np.abs(one - other).mean())


def difference_of_means(one: Pictures, other: Pictures) -> float:
    """The same for each pixel's mean over time. Two runs of a random effect have that in common."""
    return difference(one.mean(axis=0), other.mean(axis=0))


def grain(pictures: Pictures) -> float:
    """The mean difference between neighbours."""
    return difference(pictures[:, 1:], pictures[:, :-1])


def motion(pictures: Pictures) -> float:
    """The mean change within each pair of frames: the first and second, the third and fourth, and so on."""
    return difference(pictures[::2], pictures[1::2])
