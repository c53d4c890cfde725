"""A section of rewrite rules, ready to run. docs/rules.md gives the notation."""

from collections.abc import Iterable
from functools import cached_property

from toada.rulebook.passes import Fired, Pass
from toada.rulebook.patterns import Notation
from toada.rulebook.rules import Rule, read_passes
from toada.rulebook.syntax import Line

__all__ = ["Cascade", "Fired"]

_MOST_GROWTH = 20


class Cascade:
    """Passes, each working on what the one before it left."""

    def __init__(self, lines: Iterable[Line], notation: Notation) -> None:
        self.passes = read_passes(lines, notation)

    @property
    def rules(self) -> list[Rule]:
        return [rule for rules in self.passes for rule in rules]

    @cached_property
    def _machines(self) -> list[Pass]:
        return list(map(Pass, self.passes))

    def apply(self, symbols: list[str], fired: Fired | None = None) -> list[str]:
        """The first symbol is an edge, which stays. Each rule that fires is added to `fired`."""
        result = symbols
        for each in self._machines:
            before = result
            result = each.apply(before) if fired is None else each.derive(before, fired)
            if len(result) > _MOST_GROWTH * len(symbols):
                culprits: Fired = []
                each.derive(before, culprits)
                raise culprits[0][0].line.error(f"this makes a word {_MOST_GROWTH} times longer: narrow it")
        return result
