"""The second step of intonation: tones become pitch targets in the voice's range."""

from functools import lru_cache, partial
from math import floor

from toada.prosody.landmarks import Form, outline, place
from toada.prosody.tunes import Tunes
from toada.support.memo import Memo
from toada.utterance import PLAIN, Style, Utterance, Word

# Whatever factors a user piles up, the tones stay within these.
_LOWEST_HZ, _HIGHEST_HZ = 40, 600
_WIDEST = 3

_Tones = tuple[Form, str, str, str]
"""A word's form and accent, the next word's accent if that opens with its stress, and any boundary tone."""


class Pitch:
    def __init__(self, tunes: Tunes, low_hz: float, high_hz: float) -> None:
        self._tunes = tunes
        self._low_hz = low_hz
        # The tunes' semitones are squeezed or stretched so that their span is the voice's range.
        self._semitone: float = (high_hz / low_hz) ** (1 / tunes.range["span"])
        self._intrinsic = {phone: self._semitone**height for phone, height in tunes.vowels.items()}
        # Words, their contours and baselines all repeat, so each is worked out once.
        self._outlines = Memo(outline, 1 << 16)
        self._contours: Memo[tuple[float, Style], Memo[_Tones, list[tuple[int, int, float]]]] = Memo(
            lambda manner: Memo(partial(self._contour, *manner)), 1 << 6
        )
        self._baselines = lru_cache(1 << 10)(self._baseline)

    def assign(self, utterance: Utterance) -> None:
        ranges = self._tunes.range
        for index, phrase in enumerate(utterance.phrases):
            if words := [word for word in phrase.words if word.ipa]:
                width = ranges.get(phrase.tune) or ranges.get(utterance.kind, 1.0)
                fall = ranges["reset" if index else "start"] * min(width, 1)
                self._assign_phrase(words, self._tunes.tunes[phrase.tune].tone, fall, width)

    def _assign_phrase(self, words: list[Word], end_tone: str, fall: float, width: float) -> None:
        outlines, plain, last = self._outlines, self._contours[width, PLAIN], len(words) - 1
        lifts = self._baselines(
            fall, len(words), 2 if last and words[-1].ipa[0] == "ˈ" and words[-1].accent else 1
        )
        unaccented = "opening"
        for at, word in enumerate(words):
            if at == last:
                borrower, tone = "", end_tone
            else:
                # An accent starts a syllable before its stress, and that syllable may be in the word before.
                following = words[at + 1]
                borrower, tone = following.accent if following.ipa[0] == "ˈ" else "", ""
            contours, lift, intrinsic = plain, lifts[at], self._intrinsic
            if (style := word.style) is not PLAIN:
                contours = self._contours[width, style]
                if style.range < 1:
                    lift **= style.range
                    intrinsic = {phone: factor**style.range for phone, factor in intrinsic.items()}
            form, indices, phones = outlines[word.base_ipa]
            word.targets = targets = []
            for landmark, percent, hertz in contours[form, word.accent or unaccented, borrower, tone]:
                index = indices[landmark]
                targets.append((index, percent, floor(hertz * lift * intrinsic[phones[index]] + 0.5)))
            if word.accent:
                unaccented = "inner"

    def _baseline(self, fall: float, words: int, nuclear: int) -> list[float]:
        """A factor for each word. It falls fastest at first, and is 1 in those that bear the last accent."""
        heights = [fall * (1 - (index / (words - 1)) ** 0.3) for index in range(words - nuclear)]
        return [self._semitone**height for height in heights] + [1.0] * nuclear

    def _contour(self, width: float, style: Style, tones: _Tones) -> list[tuple[int, int, float]]:
        """A word's targets over a level baseline, as landmark, percent and hertz.

        Where two targets fall on one place, the later wins.
        """
        form, accent, borrower, tone = tones
        tunes = self._tunes
        targets = [*tunes.contours[accent].items()]
        lent = tunes.accents[borrower].get("before") if borrower else None
        # A word lends its last syllable, unless its own accent is there.
        if lent is not None and (form.tail or accent not in tunes.accents):
            targets.append(("after" if form.tail else "stress", lent))
        if tone:
            targets += tunes.tones[tone].items()
        heights = {found: height for landmark, height in targets if (found := place(landmark, form))}
        return [(*found, self._hertz(height, width, style)) for found, height in sorted(heights.items())]

    def _hertz(self, height: float, width: float, style: Style) -> float:
        """Excitement widens the range upward; markup's range grows and shrinks about its middle."""
        middle = self._tunes.range["span"] / 2
        height *= width * self._tunes.range["emphasis"] ** style.emphasis
        height = middle + (height - middle) * min(style.range, _WIDEST)
        hertz: float = self._low_hz * style.pitch * self._semitone**height
        return min(max(hertz, _LOWEST_HZ), _HIGHEST_HZ)
