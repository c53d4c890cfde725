"""Fills a layout in. The text for a phrase, word or syllable is made once and shared by all that it holds."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import accumulate, chain, islice, pairwise, repeat

from toada.formats.labels.conventions import Convention
from toada.formats.labels.layouts import Layout, LayoutRow
from toada.formats.labels.measures import PHONE, PHONE_NAME, PHRASE, SYLLABLE, UTTERANCE, WORD, Values
from toada.formats.labels.recording import Recording
from toada.formats.labels.units import Level, Units
from toada.support.memo import Memo

_MOST_REMEMBERED = 1 << 13

Columns = list[list[str]]
"""Side by side, they make the label of each phone and silence, with its line end."""


class _Row:
    """Spells one row of a layout. Remembering the text of values, and of runs, saves a tenth of `labels`."""

    def __init__(self, row: LayoutRow, convention: Convention) -> None:
        self._row, self._fields, self._no_distance = row, row.fields, convention.no_distance
        self._texts = Memo(self._text, _MOST_REMEMBERED)
        self._absent = self._text((row.absent or convention.undefined,) * len(self._fields))
        self._on_silence = self._text((row.on_silence or convention.undefined,) * len(self._fields))
        if spread := row.group.spread:
            self._runs: Memo[object, tuple[str, ...]] = Memo(
                lambda run: tuple(map(self._texts.__getitem__, spread(run))), _MOST_REMEMBERED
            )

    def texts(self, units: Units) -> tuple[list[str], Iterable[str]]:
        """Its text at each unit, and at each silence."""
        row, group = self._row, self._row.group
        if group.spread:
            texts = list(chain.from_iterable(map(self._runs.__getitem__, group.of(units))))
        else:
            texts = list(map(self._texts.__getitem__, group.of(units)))
        # A silence has neighbours and lies in the utterance, but is in no syllable, word or phrase.
        at_silences: Iterable[str] = repeat(self._on_silence)
        if row.offset:
            texts, beside_silences = self._neighbours(texts, units)
            at_silences = at_silences if row.on_silence else beside_silences
        elif group.level is UTTERANCE:
            at_silences = _repeated(texts, units.utterance_silences)
        return texts, at_silences

    def _neighbours(self, texts: list[str], units: Units) -> tuple[list[str], list[str]]:
        """They stop at the edges of each recording."""
        level, looks_back = self._row.group.level, self._row.offset < 0
        of_units: list[str] = []
        of_silences: list[str] = []
        silences = iter(units.silences[level])
        for (start, end), count in zip(pairwise(units.edges[level]), units.utterance_silences, strict=True):
            padded = [self._absent, *texts[start:end]] if looks_back else [*texts[start:end], self._absent]
            of_units += padded[:-1] if looks_back else padded[1:]
            for at in islice(silences, count):
                of_silences.append(padded[at - start])
        return of_units, of_silences

    def _text(self, values: Values) -> str:
        spelt = (self._no_distance if value is None else str(value) for value in values)
        return "".join([field.delimiter + value for field, value in zip(self._fields, spelt, strict=True)])


class Contexts:
    def __init__(self, layout: Layout) -> None:
        self._convention = layout.convention
        self._rows: dict[Level, list[_Row]] = {level: [] for level in Level}
        self._names = []
        for row in layout.rows:
            if row.group is PHONE_NAME:
                self._names.append((row.fields[0].delimiter, row.offset))
            else:
                self._rows[row.group.level].append(_Row(row, layout.convention))

    def of(self, recordings: Sequence[Recording]) -> Iterator[Columns]:
        """Many recordings at once cost half as much as one at a time."""
        rest = self._beyond_names(Units(recordings, self._convention)) if self._rows[PHONE] else None
        undefined, start = [self._convention.undefined] * 2, 0
        for recording in recordings:
            names = recording.names()
            padded, count = undefined + names + undefined, len(names)
            columns = []
            for delimiter, offset in self._names:
                columns += [[delimiter] * count, padded[2 + offset : 2 + offset + count]]
            yield columns + ([column[start : start + count] for column in rest] if rest else [["\n"] * count])
            start += count

    def _beyond_names(self, units: Units) -> Columns:
        tails, silences = self._tails(units)
        tails = list(_repeated(tails, units.syllable_sizes))
        phones_before = list(accumulate(units.syllable_sizes, initial=0))
        places = [phones_before[at] for at in units.silences[SYLLABLE]]
        columns = [*(row.texts(units) for row in self._rows[PHONE]), (tails, silences)]
        return [_with_silences(*column, places) for column in columns]

    def _tails(self, units: Units) -> tuple[list[str], list[str]]:
        """All that follows the phone's own fields, for each syllable and for each silence."""
        tails, silences = ["\n"], ["\n"] * sum(units.utterance_silences)
        for level, sizes in (
            (UTTERANCE, [len(units.utterance_words)]),
            (PHRASE, units.utterance_phrases),
            (WORD, units.phrase_words),
            (SYLLABLE, units.word_sizes),
        ):
            at_units, at_silences = zip(*[row.texts(units) for row in self._rows[level]], strict=True)
            tails = list(map("".join, zip(*at_units, _repeated(tails, sizes), strict=True)))
            silences = list(map("".join, zip(*at_silences, silences, strict=False)))
        return tails, silences


def _with_silences(at_phones: list[str], at_silences: Iterable[str], places: list[int]) -> list[str]:
    column: list[str] = []
    for (start, end), silence in zip(pairwise([0, *places]), at_silences, strict=False):
        column += at_phones[start:end]
        column.append(silence)
    return column


def _repeated(texts: Iterable[str], counts: Iterable[int]) -> Iterator[str]:
    return chain.from_iterable(map(repeat, texts, counts))
