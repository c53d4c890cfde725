"""An alphabet that rules write, from a file in rules/*/alphabets/."""

from collections.abc import Iterable, Sequence

from toada.phonology.sound_rules import MARKS, SoundRules, as_symbols
from toada.rulebook import Rulebook
from toada.rulebook.patterns import EDGE, Notation
from toada.rulebook.rewriting import Cascade, Fired

Symbols = tuple[str, ...]
"""A word's phones and marks."""


class AlphabetRules:
    def __init__(self, name: str, rulebook: Rulebook, sounds: SoundRules) -> None:
        file = rulebook.read(f"alphabets/{name}.txt", ("symbols", "classes", "punctuation", "rules"))
        own = file.words("symbols")
        notation = Notation({*sounds.symbols, *own}, sounds.classes | file.table("classes"))
        self.cascade = Cascade(file.lines("rules"), notation)
        self.punctuation = {mark: entry.value for mark, entry in file.table("punctuation").items()}
        for rule in self.cascade.rules:
            if strays := rule.written().union(*rule.changes).difference(sounds.phones, own, MARKS):
                raise rule.line.error(f"{min(strays)!r} is not a phone: list it under [symbols]")

    def write(self, phrase: Sequence[str], fired: Fired | None = None) -> list[Symbols]:
        """Takes the IPA of a phrase's words. The rules see one # between words, and two at each end."""
        row = [EDGE, EDGE]
        for ipa in filter(None, phrase):
            row += *as_symbols(ipa), EDGE
        written = iter(_between_edges(self.cascade.apply([*row, EDGE], fired))[2:])
        return [_as_people_write(next(written)) if ipa else () for ipa in phrase]


def symbols_after(symbols: Iterable[str], *cascades: Cascade) -> set[str]:
    """All that the rules can leave: what they write, and what no rule takes away everywhere."""
    left = set(symbols)
    for rules in (each for cascade in cascades for each in cascade.passes):
        changes = [
            (rule, old, new) for rule in rules for old, new in rule.changes.items() if left >= set(old)
        ]
        left -= {old[0] for rule, old, _ in changes if len(old) == 1 and ((), ()) in rule.contexts}
        left.update(*(new for _, _, new in changes))
    return left


def _between_edges(row: list[str]) -> list[list[str]]:
    stretches: list[list[str]] = [[]]
    for symbol in row:
        if symbol == EDGE:
            stretches.append([])
        else:
            stretches[-1].append(symbol)
    return stretches


def _as_people_write(symbols: list[str]) -> Symbols:
    """Rules open each syllable with one mark. People add a dot before a stress, and open with none."""
    dotted = [each for symbol in symbols for each in ((".", symbol) if symbol in ("ˈ", "ˌ") else (symbol,))]
    return tuple(dotted[dotted[:1] == ["."] :])
