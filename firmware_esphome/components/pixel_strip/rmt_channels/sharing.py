"""Shares the RMT's channels and memory between the strips, and leaves other components theirs."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import combinations, pairwise

from ..boards import Board
from .refill_times import RefillTimes

DMA_SYMBOLS = 1024  # The largest buffer: each half must fit one DMA descriptor, of just under 4,096 bytes.
# Each half is whole cache lines of a P4. The smallest leaves some time for DMA's interrupt, whose priority is low.
_DMA_SIZES = range(DMA_SYMBOLS, 127, -64)


@dataclass(frozen=True)
class Claim:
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
        """Over 1 where it may be late. The usual wait must leave half of the time to the rest of the board."""
        return max(2 * self.usual_ns, self.worst_ns) / self.deadline_ns


@dataclass(frozen=True)
class Share:
    """Each strip's claim, the order in which they must be made, and how each strip's refills will fare."""

    claims: tuple[Claim, ...]
    start_order: tuple[int, ...]
    refills: tuple[Refill, ...]


def fits(board: Board, claims: Sequence[Claim]) -> bool:
    """Play ESP-IDF's allocator: the first free channel whose own and following blocks are free."""
    free = set(range(board.blocks))
    for claim in claims:
        channels = range(board.blocks - board.rx_channels, board.blocks) if claim.receives else range(board.tx_channels)
        count = 1 if claim.dma else -(-claim.symbols // board.block_symbols)
        runs = (set(range(first, first + count)) for first in (channels[-1:] if claim.dma else channels))
        if (run := next((run for run in runs if run <= free), None)) is None:
            return False
        free -= run
    return True


def estimate_refills(
    board: Board, claims: Sequence[Claim], bits_ns: Sequence[float], others: Sequence[Claim] = ()
) -> tuple[Refill, ...]:
    """Time each strip's refill. All channels share one interrupt, so each may wait for all the rest."""
    times = RefillTimes(board)
    # ESPHome's components start each transmission from its loop, so only their refills are in the interrupt.
    others_ns = sum(times.refill_ns(other.symbols) for other in others)

    def estimate(strip: int, claim: Claim) -> Refill:
        rest = [*claims[:strip], *claims[strip + 1 :]]
        # DMA's refills have an interrupt of their own, which gives way to the RMT's. Its frames start in the RMT's.
        usual = [claim, *(other for other in rest if not other.dma)]
        starts_ns = sum(times.start_ns(other.symbols, dma=other.dma) for other in rest)
        return Refill(
            deadline_ns=claim.symbols // 2 * bits_ns[strip],
            usual_ns=sum(times.interrupt_ns + times.refill_ns(each.symbols) for each in usual),
            worst_ns=times.interrupt_ns * (1 + claim.dma) + times.refill_ns(claim.symbols) + starts_ns + others_ns,
        )

    return tuple(estimate(strip, claim) for strip, claim in enumerate(claims))


def _splits(board: Board, strips: int) -> Iterator[list[Claim]]:
    """Yield every way to give out blocks, in the order of creation."""
    for dma in (True, False) if board.has_dma else (False,):
        for ends in combinations(range(1, board.blocks + 1), strips - dma):
            claims = [Claim((end - start) * board.block_symbols) for start, end in pairwise((0, *ends))]
            yield claims + [Claim(DMA_SYMBOLS, dma=True)] * dma


def _size_dma(
    board: Board, claims: Sequence[Claim], bits_ns: Sequence[float], others: Sequence[Claim]
) -> tuple[Claim, ...]:
    """Shrink the DMA buffer until filling it leaves the other strips half of their time, or to its smallest."""
    for symbols in _DMA_SIZES if any(claim.dma for claim in claims) else ():
        claims = [replace(claim, symbols=symbols) if claim.dma else claim for claim in claims]
        refills = zip(claims, estimate_refills(board, claims, bits_ns, others), strict=True)
        if all(claim.dma or 2 * refill.worst_ns <= refill.deadline_ns for claim, refill in refills):
            break
    return tuple(claims)


def share_out(board: Board, bits_ns: Sequence[float], others: Sequence[Claim] = ()) -> Share | None:
    """Return the best share, or None if none leaves room for `others`.

    Refills that are all in time count most, then room to spare, then DMA, then the longest shortest deadline.
    `bits_ns` is each strip's bit period. The strips' channels are created first.
    """
    fastest_first = sorted(range(len(bits_ns)), key=lambda strip: bits_ns[strip])

    def assign(split: list[Claim]) -> Share:
        largest_first = sorted(range(len(split)), key=lambda slot: -split[slot].symbols)
        slot_of = dict(zip(fastest_first, largest_first, strict=True))
        strips = sorted(slot_of)
        claims = _size_dma(board, [split[slot_of[strip]] for strip in strips], bits_ns, others)
        # Only the last channel can borrow the receive blocks, so the strip that gets them may have to start last.
        order = strips if fits(board, [*claims, *others]) else sorted(strips, key=slot_of.__getitem__)
        return Share(claims, tuple(order), estimate_refills(board, claims, bits_ns, others))

    def merit(share: Share) -> tuple[bool, bool, bool, list[float], bool]:
        in_time = all(refill.worst_ns <= refill.deadline_ns for refill in share.refills)
        with_room = all(refill.load <= 1 for refill in share.refills)
        with_dma = any(claim.dma for claim in share.claims)
        in_order = list(share.start_order) == sorted(share.start_order)
        return in_time, with_room, with_dma, sorted(refill.deadline_ns for refill in share.refills), in_order

    shares = (assign(split) for split in _splits(board, len(bits_ns)) if fits(board, [*split, *others]))
    return max(shares, key=merit, default=None)
