"""Estimates how long the RMT's interrupts take. Nothing here has been timed on a board."""

from dataclasses import dataclass

from ..boards import Board

# RISC-V instructions, taken at one cycle each. docs/development/performance.md says how each was found.
_INTERRUPT_CYCLES = 275
_HANDLER_CYCLES = 335  # ESP-IDF's handler and our encoder at the end of a frame, without the symbols.
_SYMBOL_CYCLES = 3.5
_START_CYCLES = 600  # An allowance for two queues, waking the render task, and setting the channel up.

# On Xtensa, GCC puts a memory barrier before each volatile access, and the encoder's loop has 5 instructions a symbol.
_XTENSA_SYMBOL_CYCLES = 5
_BARRIER_WAIT_CYCLES = 3  # An allowance: one clock of the 80 MHz bus, for the write before it to end.
_HANDLER_BARRIERS = 16  # An allowance for the registers and locks of ESP-IDF's handler.

_DMA_START_NS = 1000  # ESP-IDF waits this long for the first symbols to reach the RMT.


@dataclass(frozen=True)
class RefillTimes:
    """The parts of an interrupt on one board. `symbols` is always a channel's whole memory."""

    board: Board

    @property
    def interrupt_ns(self) -> float:
        """Entering and leaving it."""
        return self._ns(_INTERRUPT_CYCLES)

    def refill_ns(self, symbols: int) -> float:
        """Return the time to fill half of the memory."""
        return self._ns(self._fill_cycles(symbols // 2))

    def start_ns(self, symbols: int, *, dma: bool) -> float:
        """Return the time to end a frame and start the next in the queue, for which ESP-IDF fills all of the memory."""
        return self._ns(_START_CYCLES + self._fill_cycles(symbols)) + _DMA_START_NS * dma

    def _fill_cycles(self, count: int) -> float:
        if not self.board.xtensa:
            return _HANDLER_CYCLES + count * _SYMBOL_CYCLES
        handler = _HANDLER_CYCLES + _HANDLER_BARRIERS * (1 + _BARRIER_WAIT_CYCLES)
        return handler + count * (_XTENSA_SYMBOL_CYCLES + _BARRIER_WAIT_CYCLES)

    def _ns(self, cycles: float) -> float:
        return cycles * 1000 / self.board.cpu_mhz
