"""Reads single keys from the terminal, without Enter and without an echo that would spoil the live view."""

import os
import select
import termios
import tty
from contextlib import suppress
from typing import Any

_STDIN = 0


class Keyboard:
    """It leaves the terminal alone while the demo is in the background, where touching it would suspend the demo."""

    def __init__(self) -> None:
        self._usual_mode: list[Any] | None = None

    @property
    def is_ours(self) -> bool:
        try:
            return os.tcgetpgrp(_STDIN) == os.getpgrp()
        except OSError:
            return False

    def pressed(self) -> str:
        """The keys since the last call, but for those such as F5, whose codes have digits in them."""
        with suppress(OSError, termios.error):
            if self.is_ours:
                # Each time, since the shell sets its own mode after Ctrl-Z.
                before = tty.setcbreak(_STDIN, termios.TCSANOW)
                self._usual_mode = self._usual_mode or before
                if select.select([_STDIN], [], [], 0)[0]:
                    return os.read(_STDIN, 1024).decode(errors="ignore").partition("\x1b")[0]
        return ""

    def close(self) -> None:
        if self._usual_mode and self.is_ours:
            with suppress(termios.error):
                termios.tcsetattr(_STDIN, termios.TCSAFLUSH, self._usual_mode)
