"""A text's audio in short pieces, cut at its marks, so that each mark is reported as it is heard."""

from collections import deque
from collections.abc import Iterator
from itertools import tee

from toada.frontend import Frontend
from toada.synthesis.audio import Audio
from toada.utterance import Utterance

Event = Audio | str
"""A piece to play, or the name of a mark."""

# A stop is heeded between two pieces.
_PIECE_SECONDS = 0.2
# Silence before the first word would be heard as a slow key.
_LEAD_SECONDS = 0.01


class Timeline:
    def __init__(self, frontend: Frontend, ssml: str, volume: float) -> None:
        self._frontend, self._ssml, self._volume = frontend, ssml, volume
        self._marks: deque[tuple[float, str]] = deque()
        self._known_to = 0.0
        self.spoken_to = 0
        """The end, in the SSML, of the last sentence that was begun."""

    def __iter__(self) -> Iterator[Event]:
        utterances, to_speak = tee(self._frontend.analyze(self._ssml, ssml=True))
        if not (first := next(utterances, None)):
            return
        start = first.words[0].start - _LEAD_SECONDS if first.words else 0
        self._note(first)
        played = 0
        for audio in self._frontend._narration(self._ssml, True, False, self._volume).spoken(to_speak):
            rate = audio.sample_rate
            at, end = max(played, round(start * rate)), played + len(audio.samples)
            self.spoken_to = self.spoken_to or first.span[1]
            while round(self._known_to * rate) < end - 1 and (utterance := next(utterances, None)):
                self._note(utterance)
                self.spoken_to = utterance.span[1]
            while at < end:
                while self._marks and round(self._marks[0][0] * rate) <= at:
                    yield self._marks.popleft()[1]
                next_mark = round(self._marks[0][0] * rate) if self._marks else end
                cut = min(next_mark, at + round(_PIECE_SECONDS * rate), end)
                yield Audio(audio.samples[at - played : cut - played], rate)
                at = cut
            played = end
        for utterance in utterances:
            self._note(utterance)
        yield from (name for _, name in self._marks)

    def _note(self, utterance: Utterance) -> None:
        self._marks.extend((utterance.time_of(mark), mark.name) for mark in utterance.marks)
        self._known_to = utterance.end
