"""Every output that is text: the last stage that it needs, its writer, and its options."""

from collections.abc import Callable, Iterable, Iterator
from functools import partial
from typing import Any

from toada.formats.explanation import PROSODY, Stages, checked_stages, explanation
from toada.formats.labels import FORMATS, FULL_CONTEXT
from toada.formats.pho import pho
from toada.formats.phoneme_text import checked_separator
from toada.formats.running_text import running_text
from toada.formats.spreadsheet import DIALECTS
from toada.formats.subtitles import srt, vtt
from toada.phonology.alphabets import ALPHABETS
from toada.pipeline.answers import Output, Writer, a_block_each, a_line_each
from toada.pipeline.runner import Pipeline, Utterances
from toada.pipeline.transcription import phonemes, stage_of_phonemes
from toada.pipeline.word_table import word_table
from toada.support.arguments import checked_names
from toada.utterance import Utterance


def _plain(writer: Callable[..., Iterable[str]]) -> Writer:
    """Adapts a writer that needs nothing of the pipeline."""
    return partial(_without_pipeline, writer)


def _without_pipeline(writer: Writer, _: Pipeline, utterances: Utterances, **options: Any) -> Iterable[str]:
    return writer(utterances, **options)


def _words(utterances: Utterances) -> Iterator[str]:
    return running_text(
        utterances, lambda each: [word.before + word.text + word.after for word in each.words]
    )


def _syllables(pipeline: Pipeline, utterances: Utterances, style: Any) -> Iterator[str]:
    def spell(utterance: Utterance) -> list[str]:
        pronouncer = pipeline.varieties[utterance.variety].pronouncer
        return [pronouncer.syllables(word.text, style, word.restored) for word in utterance.words]

    return running_text(utterances, spell)


def _stage_of_explanation(stages: Stages) -> str:
    return "sandhi" if stages.isdisjoint(PROSODY) else "pitch"


def _pho(pipeline: Pipeline, utterances: Utterances) -> Iterator[str]:
    return pho(utterances, pipeline.settings.voice)


def _json(utterances: Utterances) -> Iterator[str]:
    return (_json_line([utterance]) for utterance in utterances)


def _json_of_a_line(utterances: Utterances) -> Iterator[str]:
    yield _json_line(list(utterances)).removesuffix("\n")


def _json_line(utterances: list[Utterance]) -> str:
    from toada.formats.json_lines import json_line  # json is slow to import.

    return json_line(utterances)


def _textgrid(utterances: Utterances) -> Iterator[str]:
    from toada.formats.textgrid import textgrid  # tempfile is slow to import.

    return textgrid(utterances)


def _labels(utterances: Utterances, format: str, times: bool) -> Iterator[str]:
    from toada.formats.labels.writer import labels  # The layouts are slow to build.

    return labels(utterances, format, times)


def _labels_of_each(texts: Iterable[Utterances], format: str, times: bool) -> Iterator[list[str]]:
    from toada.formats.labels.writer import labels_of_each

    return labels_of_each(texts, format, times)


def _dictionary(utterances: Utterances, format: str) -> Iterator[str]:
    from toada.formats.dictionary import dictionary_text, entries
    from toada.formats.labels.layouts import layout_named

    words = (word for utterance in utterances for word in utterance.words)
    yield dictionary_text(entries(words, layout_named(format).convention))


_checked_accents = partial(checked_names, "accents")
_YES, _NO = (True, False), (False, True)
_PHONEME_OPTIONS = {
    "alphabet": ALPHABETS,
    "sandhi": _YES,
    "punctuation": (None, True, False),
    "syllable_marks": _YES,
    "decomposed": _NO,
}
_LABEL_OPTIONS = {"format": FORMATS, "times": _YES}

OUTPUTS = {
    "normalize": Output("words", _plain(_words), a_line_each),
    "syllables": Output("spelling", _syllables, a_line_each, {"style": ("dictionary", "spoken")}),
    "phonemes": Output(
        stage_of_phonemes, phonemes, a_line_each, _PHONEME_OPTIONS, {"separator": checked_separator}
    ),
    "table": Output("lexicon", word_table, None, {"format": tuple(DIALECTS)}, {"accents": _checked_accents}),
    "dictionary": Output("phones", _plain(_dictionary), None, {"format": FULL_CONTEXT}),
    "labels": Output(
        "durations", _plain(_labels), a_block_each, _LABEL_OPTIONS, batch_writer=_labels_of_each
    ),
    "pho": Output("pitch", _pho, a_block_each),
    "json": Output("pitch", _plain(_json), a_line_each, line_writer=_plain(_json_of_a_line)),
    "textgrid": Output("pitch", _plain(_textgrid), None),
    "srt": Output("pitch", _plain(srt), None),
    "vtt": Output("pitch", _plain(vtt), None),
    "explain": Output(
        _stage_of_explanation, _plain(explanation), a_block_each, {}, {"stages": checked_stages}, trace=True
    ),
}
