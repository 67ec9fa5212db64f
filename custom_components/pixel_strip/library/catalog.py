"""Which boards hold each name, and which holding is offered for it. A change costs only what it touches."""

from collections.abc import Collection

from .abilities import Abilities
from .items import Key, Kind
from .shelf import Holding, Shelf


class View:
    """What boards with the same abilities are offered."""

    def __init__(self, abilities: Abilities) -> None:
        self.abilities = abilities
        self.offers: dict[Key, Holding] = {}
        self.version = 0

    def accepts(self, holding: Holding) -> bool:
        return self.abilities.can_take(holding) and not self.abilities.is_built_in(holding)

    def is_unmoved_by(self, holding: Holding) -> bool:
        if (offer := self.offers.get(holding.key)) is None:
            return not self.accepts(holding)
        return offer.shelf.id != holding.shelf.id and offer.rank < holding.rank

    def choose(self, key: Key, holdings: Collection[Holding]) -> None:
        originals = {held.origin for held in holdings if not held.is_replica}
        # A replica stands in only for an original that is gone.
        choices = (
            held for held in holdings if not (held.is_replica and held.origin in originals) and self.accepts(held)
        )
        offer = min(choices, key=lambda held: held.rank, default=None)
        if offer != self.offers.get(key):
            self.version += 1
            if offer:
                self.offers[key] = offer
            else:
                del self.offers[key]


class Catalog:
    def __init__(self) -> None:
        self._holders: dict[Key, dict[str, Holding]] = {}
        self._listed: dict[str, dict[Key, Holding]] = {}  # By the shelf's id.
        self._originals: dict[tuple[Key, int], Holding] = {}
        self._replicas: dict[Key, dict[str, Holding]] = {}
        self._views: dict[Abilities, View] = {}

    @property
    def version(self) -> int:
        """Rises when any board's offer may have changed."""
        return sum(view.version for view in self._views.values())

    def view(self, abilities: Abilities) -> View:
        if abilities not in self._views:
            view = self._views[abilities] = View(abilities)
            for key in self._holders:
                view.choose(key, self.holdings(key))
        return self._views[abilities]

    def keys_of(self, kind: Kind) -> list[Key]:
        return [key for key in self._holders if key.kind is kind]

    def holdings(self, key: Key) -> Collection[Holding]:
        return self._holders.get(key, {}).values()

    def replicas(self, key: Key) -> Collection[Holding]:
        """Of any origin."""
        return self._replicas.get(key, {}).values()

    def family(self, key: Key, origin: int) -> list[Holding]:
        """An original and its replicas, in that order."""
        return sorted((held for held in self.holdings(key) if held.origin == origin), key=lambda held: held.rank)

    def original_of(self, holding: Holding) -> Holding | None:
        return self._originals.get((holding.key, holding.origin))

    def update(self, shelf: Shelf, listed: dict[Key, Holding]) -> list[Holding]:
        """Replaces what is listed for a board. Returns the holdings that are new or changed."""
        before, self._listed[shelf.id] = self._listed.get(shelf.id, {}), listed
        changed = []
        for key in before.keys() | listed.keys():
            if (old := before.get(key)) == (new := listed.get(key)):
                continue
            holders = self._holders.setdefault(key, {})
            if old:
                del holders[shelf.id]
                if old.is_replica:
                    del self._replicas[key][shelf.id]
                else:
                    self._originals.pop((key, old.origin), None)
            if new:
                holders[shelf.id] = new
                changed.append(new)
                if new.is_replica:
                    self._replicas.setdefault(key, {})[shelf.id] = new
                else:
                    self._originals[key, new.origin] = new
            for view in self._views.values():
                if not (new and view.is_unmoved_by(new)):
                    view.choose(key, holders.values())
            if not holders:
                del self._holders[key]
                self._replicas.pop(key, None)
        return changed
