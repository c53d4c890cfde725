"""A cache for work that is much faster on many keys at once than on one at a time."""

from collections.abc import Callable, Iterable, Sequence
from itertools import filterfalse
from typing import Generic

from toada.support.memo import Key, Value


class BatchMemo(Generic[Key, Value]):
    """`make` gives a value for each of a list of keys. The cache starts again once it holds `most`."""

    def __init__(self, make: Callable[[list[Key]], Iterable[Value]], most: int) -> None:
        self._make, self._most = make, most
        self._known: dict[Key, Value] = {}

    def values_of(self, keys: Sequence[Key]) -> list[Value]:
        if len(self._known) >= self._most:
            self._known = {}  # Not cleared, since another thread may be reading it.
        known = self._known
        if new := list(dict.fromkeys(filterfalse(known.__contains__, keys))):
            known.update(zip(new, self._make(new), strict=True))
        return list(map(known.__getitem__, keys))
