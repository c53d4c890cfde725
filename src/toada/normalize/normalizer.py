"""Written text to spoken words."""

from collections.abc import Sequence

from toada.normalize.plain_words import PlainWords
from toada.normalize.scene import Scene
from toada.normalize.script import CLOSING, Script
from toada.normalize.vocabulary import Vocabulary
from toada.rulebook import Rulebook
from toada.support.memo import Memo
from toada.utterance import Override, Word

_MOST_WORDS = 1 << 16


class Normalizer:
    def __init__(self, rulebook: Rulebook) -> None:
        self._vocabulary = Vocabulary(rulebook)
        self._plain = Memo(PlainWords(self._vocabulary).split, _MOST_WORDS)

    def read(self, text: str, overrides: Sequence[Override] = (), trace: bool = False) -> list[Word]:
        """The words of one sentence, each with its span in `text`. Overrides come sorted and apart."""
        script = Script(trace, self._vocabulary.numerals.values)
        scene = Scene(text, self._vocabulary)
        at = 0
        if overrides:
            # These import the kinds, which a plain sentence does without.
            from toada.normalize.overrides import obey
            from toada.normalize.say_as.neighbours import with_neighbours

            for override in with_neighbours(scene, overrides):
                self._read_stretch(scene, at, override.start, script)
                obey(override, scene, script, self.read)
                at = override.end
        self._read_stretch(scene, at, len(text), script)
        return script.finish()

    def _read_stretch(self, scene: Scene, start: int, limit: int, script: Script) -> None:
        scene.limit = limit
        plain, words = self._plain, script.words
        # "a" is a plain word, but "a - " is the mark of an item.
        is_marked = start == 0 < limit and scene.text[1:3] in (" -", " –")
        done = _read_tokens(scene, 0, 1, script) if is_marked else start
        for chunk in scene.text[start:limit].split(" "):
            end = start + len(chunk)
            if start >= done and (parts := plain[chunk]):
                before, text, after = parts
                if before or script.opening:
                    script.add(Word(text, (start + len(before), end - len(after)), before, after))
                else:
                    # Most words come this way, which saves 3% of a run.
                    words.append(Word(text, (start, end - len(after)), "", after))
            elif start == 0 and end == 1 and self._opens_with_article(scene.text):
                words.append(Word(chunk, (0, 1)))
            elif chunk and done < end:
                done = _read_tokens(scene, max(start, done), end, script)
            start = end + 1

    def _opens_with_article(self, text: str) -> bool:
        """Inside a sentence A, E and O may be letters, but before its first word they never are."""
        return text[0].lower() in self._vocabulary.cues["one-letter-words"] and text[2:4].isalnum()


def _read_tokens(scene: Scene, start: int, end: int, script: Script) -> int:
    """Read up to `end`, or past it where a token has spaces inside, and say how far."""
    # Imported late: the kinds would add a tenth to the time that a short plain sentence takes.
    from toada.normalize.classifier import classify

    at = start
    while at < end:
        is_closing = at > start and end - at < 4 and not scene.text[at:end].strip(CLOSING)
        kind, pieces = ("", None) if is_closing else classify(scene, at)
        if pieces:
            for piece in pieces:
                script.say(piece, kind)
            scene.note(kind, at, pieces[-1].end)
            at = pieces[-1].end
        else:
            script.punctuate(scene.text[at], scene.char(at - 1), scene.char(at + 1))
            at += 1
    return at
