"""Fills a layout in. The text for a phrase, word or syllable is made once and shared by all that it holds."""

from collections.abc import Iterable, Iterator
from itertools import chain, repeat

from toada.formats.labels.conventions import Convention
from toada.formats.labels.layouts import Layout, LayoutRow
from toada.formats.labels.measures import PHONE, PHONE_NAME, PHRASE, SYLLABLE, UTTERANCE, WORD, Values
from toada.formats.labels.recording import Level, Recording
from toada.support.memo import Memo

_MOST_REMEMBERED = 1 << 13


class _Row:
    """Spells one row of a layout. Remembering the text of values and runs saves a tenth of `labels`."""

    def __init__(self, row: LayoutRow, convention: Convention) -> None:
        self.group, self._offset = row.group, row.offset
        self._fields, self._no_distance = row.fields, convention.no_distance
        self._texts = Memo(self._text, _MOST_REMEMBERED)
        self.runs = Memo(self._run, _MOST_REMEMBERED)
        self._absent = self._text((row.absent or convention.undefined,) * len(self._fields))
        self.on_silence = self._text((row.on_silence or convention.undefined,) * len(self._fields))
        # A silence has neighbours and lies in the utterance, but is in no syllable, word or phrase.
        self._looks_past_silence = (row.offset or row.group.level is UTTERANCE) and not row.on_silence

    def texts(self, recording: Recording, silences: list[int]) -> tuple[Iterable[str], Iterable[str]]:
        """Its text at each unit, and at each silence. `silences` counts the units before each."""
        keys = self.group.of(recording)
        texts: Iterable[str] = (
            chain.from_iterable(map(self.runs.__getitem__, keys))
            if self.group.spread
            else map(self._texts.__getitem__, keys)
        )
        if not (self._offset or self._looks_past_silence):
            return texts, repeat(self.on_silence)
        padded = [self._absent, *texts] if self._offset < 0 else [*texts, self._absent]
        at_silences = map(padded.__getitem__, silences) if self._looks_past_silence else repeat(self.on_silence)
        return padded[1:] if self._offset > 0 else padded, at_silences

    def _text(self, values: Values) -> str:
        spelt = (self._no_distance if value is None else str(value) for value in values)
        return "".join([field.delimiter + value for field, value in zip(self._fields, spelt, strict=True)])

    def _run(self, key: object) -> tuple[str, ...]:
        return tuple(map(self._texts.__getitem__, self.group.spread(key))) if self.group.spread else ()


class Contexts:
    def __init__(self, layout: Layout) -> None:
        self._undefined = layout.convention.undefined
        self._rows: dict[Level, list[_Row]] = {level: [] for level in Level}
        self._names = []
        for row in layout.rows:
            if row.group is PHONE_NAME:
                self._names.append((row.fields[0].delimiter, row.offset))
            else:
                self._rows[row.group.level].append(_Row(row, layout.convention))

    def columns(self, recording: Recording) -> list[list[str]]:
        """Side by side, they make the label of each phone and silence, with its line end."""
        names = recording.names()
        padded, count = [self._undefined] * 2 + names + [self._undefined] * 2, len(names)
        columns = []
        for delimiter, offset in self._names:
            columns += [[delimiter] * count, padded[2 + offset : 2 + offset + count]]
        if not self._rows[PHONE]:
            return [*columns, ["\n"] * count]
        (row,) = self._rows[PHONE]
        places = list(map(row.runs.__getitem__, row.group.of(recording)))
        tails, silences = self._tails(recording)
        for at in reversed(recording.before_silences[SYLLABLE]):
            places.insert(at, (row.on_silence,))
            tails.insert(at, silences.pop())
        return [*columns, list(chain.from_iterable(places)), list(_repeated(tails, map(len, places)))]

    def _tails(self, recording: Recording) -> tuple[list[str], list[str]]:
        """All that follows the phone's own fields, for each syllable and for each silence."""
        tails = ["\n"]
        silences = tails * len(recording.before_silences[WORD])
        for level, sizes in (
            (UTTERANCE, [1]),
            (PHRASE, [len(recording.tones)]),
            (WORD, recording.phrase_words),
            (SYLLABLE, recording.word_sizes),
        ):
            before = recording.before_silences[level]
            at_units, at_silences = zip(*[row.texts(recording, before) for row in self._rows[level]], strict=True)
            tails = list(map("".join, zip(*at_units, _repeated(tails, sizes), strict=False)))
            silences = list(map("".join, zip(*at_silences, silences, strict=False)))
        return tails, silences


def _repeated(texts: Iterable[str], counts: Iterable[int]) -> Iterator[str]:
    return chain.from_iterable(map(repeat, texts, counts))
