"""Takes a word apart into what is pronounced on its own: dá-lo-ia, guarda-chuva, d'água, certa+mente."""

from collections.abc import Callable
from dataclasses import dataclass

from toada.phonology.derivation import Derivation
from toada.phonology.origins.choice import Origins
from toada.phonology.origins.guesser import NATIVE, Origin
from toada.phonology.sound_rules import Trace
from toada.rulebook import Rulebook
from toada.support.lazy_patterns import lazy_re, lazy_regex
from toada.utterance import Step

_BETWEEN_PARTS = lazy_re(r"[-\s]+")
_ELIDED = lazy_re("([^aeiou'’]{1,2})['’](?=h?[aeiouáéíóúâêôà])")
# Where two words meet in GloboNews. The Mc of McCain is too short to be one.
_HUMP = lazy_regex(r"(?<=\p{L}\p{Ll}{2})(?=\p{Lu}\p{Ll}{2})")
_APOSTROPHES = str.maketrans("", "", "'’")


@dataclass(slots=True)
class Part:
    spelling: str
    length: int
    """How many letters of the word it stands for."""
    stressed: bool = True
    is_verb: bool | None = None
    """None where only the sentence can tell."""
    onset: str = ""
    """What is left of an elided word before it."""
    origin: Origin = NATIVE


class Parts:
    def __init__(self, rulebook: Rulebook, origins: Origins, is_listed: Callable[[str], bool]) -> None:
        """`is_listed` tells a loan that has a reading as a whole."""
        self._is_listed = is_listed
        self._origins = origins
        rules = rulebook.read("phonology/clitics.txt", ("clitics", "enclitics", "prefixes"))
        self._clitics = rules.words("clitics")
        self._enclitics = rules.words("enclitics")
        self._prefixes = rules.table("prefixes")
        for value, line in self._prefixes.values():
            if not (value.isalpha() and value.islower()):
                raise line.error(f"expected one word in lower case, as in anti = ânti, but found {value!r}")
        self._derivation = Derivation(rulebook)

    def of(self, text: str, may_lean: bool, origin: Origin | None = None, trace: Trace = None) -> list[Part]:
        """A clitic is stressed unless it `may_lean`. Each part has its own origin, unless one is given."""
        if text.isalpha():
            if text[1:].islower() or len(words := _HUMP.split(text)) == 1 or self._is_listed(text.lower()):
                return self._simple(text, may_lean, None, origin, trace)
            return [part for word in words for part in self._simple(word, True, False, origin, trace)]
        written = [piece for piece in _BETWEEN_PARTS.split(text) if piece.strip("'’")]
        pieces = [piece.lower() for piece in written]
        is_verb = self._opens_with_verb(pieces) if len(pieces) > 1 else None
        parts: list[Part] = []
        for index, piece in enumerate(pieces):
            if piece in self._prefixes and index + 1 < len(pieces):
                spelling, line = self._prefixes[piece]
                parts.append(Part(spelling, len(piece), is_verb=False))
                if trace is not None:
                    trace.append(Step("stress", "prefix", spelling, line))
                continue
            elided = _ELIDED.match(piece)
            rest = written[index][elided.end() if elided else 0 :].translate(_APOSTROPHES)
            first, *others = self._simple(rest, True, is_verb and not index, origin, trace)
            first.onset = elided[1] if elided else ""
            parts += first, *others
        return parts

    def _opens_with_verb(self, pieces: list[str]) -> bool:
        """As gosto-te, colher-se-ia and seca-pratos do, and corpo-a-corpo and cerca-viva do not."""
        if len(pieces) == 2 and pieces[0].endswith("a") and pieces[1].endswith("s"):
            return True  # A noun would agree with the plural after it.
        return pieces[1] in self._enclitics and (pieces[-1] in self._enclitics or pieces[0].endswith("r"))

    def _simple(
        self, text: str, may_lean: bool, is_verb: bool | None, origin: Origin | None, trace: Trace
    ) -> list[Part]:
        word = text.lower()
        if may_lean and word in self._clitics and (origin or NATIVE).language == "portuguese":
            if trace is not None:
                trace.append(Step("stress", "clitic", word, self._clitics[word]))
            return [Part(word, len(word), False)]
        derived = self._derivation.split(word)
        if derived is None:
            return [Part(word, len(word), True, is_verb, "", origin or self._origins.of(text))]
        base, suffix, line = derived
        if trace is not None:
            trace.append(Step("stress", "derivation", f"{base} + {suffix}", line))
        base_part = Part(base, len(word) - len(suffix), True, False, "", self._origins.of(base))
        return [base_part, Part(suffix, len(suffix), True, False)]
