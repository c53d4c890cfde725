"""How an output is run, and how its answers to many lines stand together."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import partial
from itertools import chain
from typing import Any, NamedTuple

from toada.errors import ToadaError
from toada.formats.pho import NOTHING_TO_SAY_MS
from toada.pipeline.reading import Source, line_batches
from toada.pipeline.runner import Pipeline, Utterances, Writers
from toada.support.arguments import checked_choice
from toada.utterance import Utterance

Answers = Iterable[Sequence[Iterable[str]]]
"""The pieces of each line's answer, in batches of the lines that were ready together."""
Writer = Callable[..., Iterable[str]]
"""It takes the pipeline, one text's utterances and the options, and yields as it goes."""


class Output(NamedTuple):
    last_stage: str | Callable[..., str]
    """A stage's name, or a function of the options that gives it."""
    writer: Writer
    with_lines: Callable[[Answers], Iterable[str]] | None
    """How the answers to lines are joined. None writes all the lines as one text, end to end."""
    options: Mapping[str, tuple[Any, ...]] = {}
    """The values that each option may take, the default first."""
    open_options: Mapping[str, Callable[[Any], Any]] = {}
    """Options whose values cannot be listed, each with its check. A check makes the default from None."""
    trace: bool = False
    line_writer: Writer | None = None
    """The writer for a line, where that differs from the writer for a whole text."""
    batch_writer: Callable[..., Iterable[Iterable[str]]] | None = None
    """It takes many short texts and the options, where that is faster than `writer` on each."""

    @property
    def is_running_text(self) -> bool:
        """Whether it is words between spaces, which no newline ends."""
        return self.with_lines is a_line_each and self.line_writer is None

    def pieces(
        self, pipeline: Pipeline, sources: Sequence[Source], lines: bool, given: Mapping[str, Any]
    ) -> Iterable[str]:
        last, writers = self._bound(pipeline, lines, given)
        if not lines:
            return writers.one(pipeline.run(sources, last, self.trace))
        if self.with_lines is None:
            return writers.one(end_to_end(pipeline.run_lines(sources, last, self.trace)))
        return self.with_lines(pipeline.write_each(line_batches(sources), writers, last, self.trace))

    def each(
        self, pipeline: Pipeline, texts: Iterable[list[Source]], given: Mapping[str, Any]
    ) -> Iterator[str]:
        last, writers = self._bound(pipeline, False, given)
        return map("".join, chain.from_iterable(pipeline.write_each(texts, writers, last, self.trace)))

    def _bound(self, pipeline: Pipeline, lines: bool, given: Mapping[str, Any]) -> tuple[str, Writers[str]]:
        """The last stage and the writers, for these options."""
        names = [*self.options, *self.open_options]
        if strays := given.keys() - names:
            raise ToadaError(f"unknown option {min(strays)!r}: this output takes {names}")
        options = {
            name: _chosen(name, given.get(name, known[0]), known) for name, known in self.options.items()
        }
        options |= {name: check(given.get(name)) for name, check in self.open_options.items()}
        last = self.last_stage if isinstance(self.last_stage, str) else self.last_stage(**options)
        write = partial((lines and self.line_writer) or self.writer, pipeline, **options)
        return last, Writers(write, self.batch_writer and partial(self.batch_writer, **options))


def _chosen(name: str, value: object, known: tuple[object, ...]) -> object:
    return bool(value) if isinstance(known[0], bool) else checked_choice(name, value, known)


def a_line_each(answers: Answers) -> Iterator[str]:
    for batch in answers:
        yield "".join("".join(answer).replace("\n\n", " ") + "\n" for answer in batch)


def a_block_each(answers: Answers) -> Iterator[str]:
    """Joins the answers as blocks, with an empty line between them."""
    for index, answer in enumerate(chain.from_iterable(answers)):
        gap = "\n" if index else ""
        for piece in answer:
            yield gap + piece
            gap = ""


def end_to_end(lines: Iterable[Sequence[Utterances]]) -> Iterator[Utterance]:
    """Puts the lines on one clock, as in their audio, where a line with nothing to say is a short silence."""
    clock = 0
    for line in chain.from_iterable(lines):
        silent = True
        for utterance in line:
            utterance.schedule(clock)
            clock, silent = utterance.end_ms, False
            yield utterance
        clock += NOTHING_TO_SAY_MS * silent
