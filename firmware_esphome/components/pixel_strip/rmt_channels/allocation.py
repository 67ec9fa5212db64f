"""Allocates the RMT's channels and memory to the strips, and leaves other components theirs."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import combinations, pairwise

from ..boards import Board
from .refill_times import RefillTimes

DMA_SYMBOLS = 1024  # The largest buffer: each half must fit one DMA descriptor, of just under 4,096 bytes.
# Each half is whole cache lines of a P4. The smallest leaves some time for DMA's interrupt, whose priority is low.
_DMA_SIZES = range(DMA_SYMBOLS, 127, -64)


@dataclass(frozen=True)
class ChannelRequest:
    """A request for a channel."""

    symbols: int
    dma: bool = False
    receives: bool = False
    owner: str = ""


@dataclass(frozen=True)
class Refill:
    """A strip's deadline, and estimates of how long after the hardware has asked for a refill it is done."""

    deadline_ns: float
    usual_ns: float
    """If every other strip is due a refill too, as happens many times in a frame."""
    worst_ns: float
    """If every other strip starts a frame just then, and the RMT's other users are due as well."""

    @property
    def load(self) -> float:
        """Over 1 if a refill may be late. The usual wait must leave half of the time to the rest of the board."""
        return max(2 * self.usual_ns, self.worst_ns) / self.deadline_ns


@dataclass(frozen=True)
class Allocation:
    """Each strip's request, the order in which they must be made, and each strip's estimated refill times."""

    requests: tuple[ChannelRequest, ...]
    start_order: tuple[int, ...]
    refills: tuple[Refill, ...]


def fits(board: Board, requests: Sequence[ChannelRequest]) -> bool:
    """Simulate ESP-IDF's allocator, which takes the first free channel whose own and following blocks are free."""
    free = set(range(board.blocks))
    for request in requests:
        channels = (
            range(board.blocks - board.rx_channels, board.blocks) if request.receives else range(board.tx_channels)
        )
        count = 1 if request.dma else -(-request.symbols // board.block_symbols)
        runs = (set(range(first, first + count)) for first in (channels[-1:] if request.dma else channels))
        if (run := next((run for run in runs if run <= free), None)) is None:
            return False
        free -= run
    return True


def estimate_refills(
    board: Board, requests: Sequence[ChannelRequest], bits_ns: Sequence[float], others: Sequence[ChannelRequest] = ()
) -> tuple[Refill, ...]:
    """Time each strip's refill. All channels share one interrupt, so each may wait for all the rest."""
    times = RefillTimes(board)
    # ESPHome's components start each transmission from its loop, so only their refills are in the interrupt.
    others_ns = sum(times.refill_ns(other.symbols) for other in others)

    def estimate(strip: int, request: ChannelRequest) -> Refill:
        rest = [*requests[:strip], *requests[strip + 1 :]]
        # DMA's refills have an interrupt of their own, which gives way to the RMT's. Its frames start in the RMT's.
        usual = [request, *(other for other in rest if not other.dma)]
        starts_ns = sum(times.start_ns(other.symbols, dma=other.dma) for other in rest)
        return Refill(
            deadline_ns=request.symbols // 2 * bits_ns[strip],
            usual_ns=sum(times.interrupt_ns + times.refill_ns(each.symbols) for each in usual),
            worst_ns=times.interrupt_ns * (1 + request.dma) + times.refill_ns(request.symbols) + starts_ns + others_ns,
        )

    return tuple(estimate(strip, request) for strip, request in enumerate(requests))


def _splits(board: Board, strips: int) -> Iterator[list[ChannelRequest]]:
    """Yield every way to give out blocks, in the order of creation."""
    for dma in (True, False) if board.has_dma else (False,):
        for ends in combinations(range(1, board.blocks + 1), strips - dma):
            requests = [ChannelRequest((end - start) * board.block_symbols) for start, end in pairwise((0, *ends))]
            yield requests + [ChannelRequest(DMA_SYMBOLS, dma=True)] * dma


def _size_dma(
    board: Board, requests: Sequence[ChannelRequest], bits_ns: Sequence[float], others: Sequence[ChannelRequest]
) -> tuple[ChannelRequest, ...]:
    """Shrink the DMA buffer until filling it leaves the other strips half of their time, or to its smallest."""
    for symbols in _DMA_SIZES if any(request.dma for request in requests) else ():
        requests = [replace(request, symbols=symbols) if request.dma else request for request in requests]
        refills = zip(requests, estimate_refills(board, requests, bits_ns, others), strict=True)
        if all(request.dma or 2 * refill.worst_ns <= refill.deadline_ns for request, refill in refills):
            break
    return tuple(requests)


def allocate_channels(
    board: Board, bits_ns: Sequence[float], others: Sequence[ChannelRequest] = ()
) -> Allocation | None:
    """Return the best allocation, or None if none leaves room for `others`.

    Refills that are all in time count most, then room to spare, then DMA, then the longest shortest deadline.
    `bits_ns` is each strip's bit period. The strips' channels are created first.
    """
    fastest_first = sorted(range(len(bits_ns)), key=lambda strip: bits_ns[strip])

    def assign(split: list[ChannelRequest]) -> Allocation:
        largest_first = sorted(range(len(split)), key=lambda slot: -split[slot].symbols)
        slot_of = dict(zip(fastest_first, largest_first, strict=True))
        strips = sorted(slot_of)
        requests = _size_dma(board, [split[slot_of[strip]] for strip in strips], bits_ns, others)
        # Only the last channel can borrow the receive blocks, so the strip that gets them may have to start last.
        order = strips if fits(board, [*requests, *others]) else sorted(strips, key=slot_of.__getitem__)
        return Allocation(requests, tuple(order), estimate_refills(board, requests, bits_ns, others))

    def merit(allocation: Allocation) -> tuple[bool, bool, bool, list[float], bool]:
        in_time = all(refill.worst_ns <= refill.deadline_ns for refill in allocation.refills)
        with_room = all(refill.load <= 1 for refill in allocation.refills)
        with_dma = any(request.dma for request in allocation.requests)
        in_order = list(allocation.start_order) == sorted(allocation.start_order)
        return in_time, with_room, with_dma, sorted(refill.deadline_ns for refill in allocation.refills), in_order

    allocations = (assign(split) for split in _splits(board, len(bits_ns)) if fits(board, [*split, *others]))
    return max(allocations, key=merit, default=None)
