"""Runs one pass of rules, at a cost for each symbol that does not depend on how many rules there are.

A pass reads a word twice. Backwards, it finds at each symbol the rules whose target and right context
fit. Forwards, it takes the first of them whose left context fits too. Both machines are built a
move at a time, as words need them, so start-up costs little and no rule can make a search blow up.
"""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from toada.rulebook.automaton import START, Automaton
from toada.rulebook.patterns import EDGE
from toada.rulebook.rules import Rule, Symbols

Fired = list[tuple[Rule, list[str]]]
"""Rules that fired, each with the symbols around it just afterwards."""

_State = dict[Any, Any]
"""Maps what is read to a move. Under None it holds what is needed to work out new moves."""

BETWEEN = "\n"
"""Parts the words of a row, as the edge of both. So a row costs less than its words and reads the same."""

_MOST_MOVES = 30_000
_SHOWN = 40


class _Case(NamedTuple):
    """One change of a rule in one of its contexts, with the places that show each side to fit."""

    left: int
    right: int
    length: int
    result: Symbols
    rule: Rule


class _Choice:
    """A symbol, and the cases that fit from there on."""

    __slots__ = ("changes", "insertions", "symbol")

    def __init__(self, symbol: str, cases: list[_Case]) -> None:
        self.symbol = symbol
        self.insertions = [case for case in cases if not case.length]
        self.changes = [case for case in cases if case.length]

    def firing(self, left: int) -> Iterator[_Case]:
        for cases in self.insertions, self.changes:
            for case in cases:
                if case.left & left:
                    yield case
                    break


class Pass:
    def __init__(self, rules: list[Rule]) -> None:
        self._lefts, self._rights = Automaton(backwards=False), Automaton(backwards=True)
        self._cases: list[_Case] = []
        self._fitting = 0
        for rule in rules:
            for left, right in rule.contexts:
                before, after = self._lefts.add(left), self._rights.add(right)
                for target, result in rule.changes.items():
                    whole = self._rights.add_symbols(reversed(target), after)
                    self._cases.append(_Case(before, whole, len(target), result, rule))
                    self._fitting |= whole
        self._forget()

    def apply(self, symbols: Sequence[str]) -> list[str]:
        result: list[str] = []
        state = self._start
        for choice in reversed(self._look_ahead(symbols)):
            try:
                state, written, only = state[choice]
            except KeyError:
                state, written, only = self._move_forward(state, choice)
            if only:
                result.append(only)
            else:
                result += written
        return result

    def derive(self, symbols: Sequence[str], fired: Fired) -> list[str]:
        """As `apply`, but slower, since it notes what fires."""
        result: list[str] = []
        state = self._start
        for index, choice in enumerate(reversed(self._look_ahead(symbols))):
            left, _, _ = state[None]
            state, written, _ = state.get(choice) or self._move_forward(state, choice)
            if choice.insertions or choice.changes:
                shown = result[-_SHOWN:]
                for case in choice.firing(left):
                    shown += case.result
                    fired.append((case.rule, [*shown, *symbols[index + case.length : index + _SHOWN]]))
            result += written
        return result

    def _look_ahead(self, symbols: Sequence[str]) -> list[_Choice]:
        """The last symbol's choice comes first."""
        choices = []
        state = self._end
        for symbol in reversed(symbols):
            try:
                state, choice = state[symbol]
            except KeyError:
                state, choice = self._move_back(state, symbol)
            choices.append(choice)
        return choices

    def _move_back(self, state: _State, symbol: str) -> Any:
        if symbol == BETWEEN:
            places = self._rights.step(self._end[None], EDGE)
        else:
            places = self._rights.step(state[None], symbol)
        move = self._backward.get((symbol, places))
        if move is None:
            following = self._states.setdefault(places, {None: self._rights.reach(places)})
            choice = self._choices.get((symbol, places & self._fitting))
            if choice is None:
                choice = _Choice(symbol, [case for case in self._cases if case.right & places])
                self._choices[symbol, places & self._fitting] = choice
            move = self._backward[symbol, places] = following, choice
        return self._remember(state, symbol, move)

    def _move_forward(self, state: _State, choice: _Choice) -> Any:
        left, reach, skipped = state[None]
        written: Symbols = ()
        for case in choice.firing(left):
            written += case.result
            skipped = case.length
        if not skipped:
            written, skipped = (*written, choice.symbol), 1
        read = choice.symbol
        if read == BETWEEN:
            (_, reach, _), read = self._start[None], EDGE
        key = places, skipped = self._lefts.step(reach, read), skipped - 1
        following = self._states.get(key)
        if following is None:
            # Nothing fits inside a target that is already rewritten.
            following = self._states[key] = {
                None: (0 if skipped else places, self._lefts.reach(places), skipped)
            }
        return self._remember(state, choice, (following, written, written[0] if len(written) == 1 else ""))

    def _remember(self, state: _State, read: object, move: Any) -> Any:
        state[read] = move
        self._moves += 1
        if self._moves > _MOST_MOVES:
            self._forget()
        return move

    def _forget(self) -> None:
        self._moves = 0
        self._states: dict[int | tuple[int, int], _State] = {}
        self._backward: dict[tuple[str, int], tuple[_State, _Choice]] = {}
        self._choices: dict[tuple[str, int], _Choice] = {}
        self._end: _State = {None: self._rights.reach(START)}
        # Nor does anything fit at the first symbol, which is an edge.
        self._start: _State = {None: (0, self._lefts.reach(START), 0)}
