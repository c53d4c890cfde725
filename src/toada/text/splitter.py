"""Cuts clean text into sentences as it grows."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from operator import itemgetter

from toada.support.lazy_patterns import lazy_re
from toada.text import limits
from toada.text.boundaries import Boundaries
from toada.text.clean_text import CleanText, source_span
from toada.text.emoji_names import EmojiNames
from toada.text.sentence import Cue, Manner, Sentence
from toada.utterance import Override

_SPOKEN = lazy_re(r"[^\W_]")
_CONTEXT = 200
_POSITION = itemgetter(0)


def sure_ends(boundaries: Boundaries, text: str) -> list[int]:
    """The sentence ends that a word follows. Until one does, more punctuation may move the end."""
    ends = []
    spoken = 0
    for end in boundaries.ends(text):
        if spoken < end:
            if not (found := _SPOKEN.search(text, end)):
                break
            spoken = found.start()
        if spoken - end < limits.SENTENCE:
            ends.append(end)
    return ends


class Splitter:
    """It serves one text. Add to `clean`, and any overrides, cues or manners, then take the sentences."""

    def __init__(self, boundaries: Boundaries, emoji: EmojiNames | None = None) -> None:
        self.clean = CleanText(emoji)
        self.overrides: list[Override] = []
        self.cues: list[Cue] = []
        self.manners: list[Manner] = []
        self.is_one_sentence = False
        """Markup says that what is held has no sentence end inside."""
        self._boundaries = boundaries
        self._seen = 0

    def ready(self) -> Iterator[Sentence]:
        """The sentences that no text to come can change."""
        text = self.clean.whole_tokens
        # A look at what is new saves reading a long sentence again for each word that comes.
        new = text[max(self._seen - self.clean.start - _CONTEXT, 0) :]
        self._seen = self.clean.start + len(text)
        if len(new) == len(text) or len(text) > 2 * limits.SENTENCE or sure_ends(self._boundaries, new):
            yield from self._sentences(finished=False)
        self._check_tokens(self.clean.end, since=self._seen)

    def flush(self, ends_paragraph: bool) -> Iterator[Sentence]:
        """Every sentence that is held, for the text has come to a break."""
        yield from self._sentences(finished=True)
        if self.clean.text:
            yield self._take(self.clean.end, ends_paragraph)

    def finish(self, ends_paragraph: bool = False) -> Iterator[Sentence]:
        self.close_cues()
        yield from self.flush(ends_paragraph)
        if self.cues:
            yield self._take(self.clean.end, ends_paragraph)

    def close_cues(self) -> None:
        """The cues at the end so far go with the sentence before them, should one end there."""
        index = len(self.cues) - 1
        while index >= 0 and self.cues[index].position == self.clean.end and not self.cues[index].closes:
            self.cues[index] = self.cues[index]._replace(closes=True)
            index -= 1

    def _sentences(self, finished: bool) -> Iterator[Sentence]:
        clean = self.clean
        while True:
            text, start = clean.text if finished else clean.whole_tokens, clean.start
            limit = start + len(text)
            for offset in [] if self.is_one_sentence else sure_ends(self._boundaries, text):
                if start + offset - clean.start > limits.SENTENCE:
                    break
                if not self._override_around(start + offset):
                    yield self._take(start + offset, ends_paragraph=False)
            # Twice the limit is far enough to be sure of every end within it.
            if limit - clean.start <= limits.SENTENCE * (1 if finished else 2):
                return
            yield self._take(self._forced_end(), ends_paragraph=False)

    def _forced_end(self) -> int:
        """After the last comma or the like within the limit, else after the last word."""
        text, limit = self.clean.text, limits.SENTENCE
        pause = max(text.rfind(f"{mark} ", limit // 2, limit) for mark in ",;:") + 1
        space = text.rfind(" ", 0, limit)
        end = self.clean.start + (pause or (space if space > 0 else limit))
        if override := self._override_around(end):
            return override.start if override.start > self.clean.start else override.end
        return end

    def _override_around(self, position: int) -> Override | None:
        index = bisect_left(self.overrides, position, key=_POSITION) - 1
        return self.overrides[index] if index >= 0 and position < self.overrides[index].end else None

    def _check_tokens(self, end: int, since: int) -> None:
        clean = self.clean
        if end - since > limits.TOKEN:
            too_long = re.compile(rf"(?<![^ ])[^ ]{{{limits.TOKEN + 1}}}")
            if token := too_long.search(clean.text, since - clean.start, end - clean.start):
                at = clean.start + token.start()
                offset, _ = source_span(clean.stretches(at, at + 1), at, at + 1)
                raise limits.token_too_long(token[0], offset, limits.TOKEN)

    def _take(self, end: int, ends_paragraph: bool) -> Sentence:
        clean, start = self.clean, self.clean.start
        self._check_tokens(end, since=start)
        text = clean.text[: end - start].rstrip()
        sentence = Sentence(text, start, ends_paragraph, clean.stretches(start, end))
        clean.drop(end)
        if self.overrides:
            count = bisect_left(self.overrides, end, key=_POSITION)
            sentence.overrides = [
                each._replace(start=each.start - start, end=each.end - start)
                for each in self.overrides[:count]
            ]
            del self.overrides[:count]
        if self.cues:
            count = bisect_left(self.cues, end, key=_POSITION)
            while count < len(self.cues) and self.cues[count].position == end and self.cues[count].closes:
                count += 1
            sentence.cues = self.cues[:count]
            del self.cues[:count]
        if self.manners:
            sentence.manners = self.manners[: bisect_left(self.manners, end, key=_POSITION)]
            del self.manners[: max(bisect_right(self.manners, end, key=_POSITION) - 1, 0)]
        return sentence
