"""The `phonemes` output: which stages an alphabet needs, and how its words are written."""

from collections.abc import Iterator

from toada.formats.phoneme_text import PhonemeStyle, known_punctuation
from toada.formats.running_text import running_text
from toada.phonology.alphabets import ALPHABETS
from toada.pipeline.models import Models
from toada.pipeline.runner import Pipeline, Utterances
from toada.support.arguments import checked_choice
from toada.utterance import Utterance


def stage_of_phonemes(alphabet: str, sandhi: bool, **_: object) -> str:
    if not sandhi or alphabet == "phonemic":
        return "phones"
    return "phrases" if alphabet == "espeak" else "sandhi"  # Its own rules join the words.


def phonemes(
    pipeline: Pipeline,
    utterances: Utterances,
    alphabet: str,
    sandhi: bool,
    punctuation: bool | None,
    syllable_marks: bool,
    separator: str,
    decomposed: bool,
) -> Iterator[str]:
    if alphabet == "ipa" and syllable_marks and not (punctuation or separator or decomposed):
        # The words are already written so, and taking them apart would slow the commonest run.
        return running_text(utterances, lambda utterance: [word.ipa for word in utterance.words])
    style = PhonemeStyle(syllable_marks, separator, decomposed).for_alphabet(alphabet)

    def spell(utterance: Utterance) -> list[str]:
        models, words = pipeline.varieties[utterance.variety], utterance.words
        spelt, known = models.alphabets.spell(alphabet, utterance), _punctuation_of(models, alphabet)
        if known and punctuation is not False:
            marks = known_punctuation(words, known)
            return [style.item(symbols, after=mark) for symbols, mark in zip(spelt, marks, strict=True)]
        if punctuation:
            return [
                style.item(each, word.before, word.after) for each, word in zip(spelt, words, strict=True)
            ]
        return list(map(style.item, spelt))

    return running_text(utterances, spell, style.word_gap)


def symbols(models: Models, alphabet: str, decomposed: bool) -> list[str]:
    style = PhonemeStyle(decomposed=decomposed).for_alphabet(checked_choice("alphabet", alphabet, ALPHABETS))
    return style.inventory(models.alphabets.symbols(alphabet), _punctuation_of(models, alphabet).values())


def _punctuation_of(models: Models, alphabet: str) -> dict[str, str]:
    """What the alphabet writes for each mark. It is empty unless the alphabet has marks of its own."""
    rules = models.alphabets.rules.get(alphabet)
    return rules.punctuation if rules else {}
