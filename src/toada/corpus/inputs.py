"""What a user gives of a corpus: its prompts, and perhaps its recordings and another aligner's times."""

from collections.abc import Iterator
from pathlib import Path
from typing import TypedDict, Unpack

from toada.aligning.alignments import Alignments
from toada.corpus.batch_work import Workers
from toada.corpus.prompts import Prompt, PromptList, read_prompts
from toada.corpus.prompts.prompt import id_fault
from toada.corpus.recordings.listening import Heard, listen
from toada.corpus.recordings.shelf import Shelf
from toada.corpus.tasks import Task
from toada.errors import ToadaError
from toada.frontend import Frontend
from toada.rulebook import Rulebook
from toada.support.arguments import FilePath, checked_path, checked_text
from toada.support.decoding import read_text


class PromptOptions(TypedDict, total=False):
    """How to read the prompts, where that cannot be told."""

    encoding: str | None
    id_column: str | int | None
    text_column: str | int | None


class CorpusInputs:
    def __init__(
        self,
        frontend: Frontend,
        prompts: FilePath,
        recordings: FilePath | None = None,
        alignments: FilePath | None = None,
        *,
        tier: str | None = None,
        **options: Unpack[PromptOptions],
    ) -> None:
        if not isinstance(frontend, Frontend):
            raise ToadaError(f"the frontend must be a Frontend, not {type(frontend).__name__}")
        checked_path("prompts", prompts)
        checked_text("encoding", options.get("encoding"))
        checked_text("tier", tier)
        self.frontend = frontend
        self.rulebook = frontend._pipeline.models.rulebook
        self._shelf = None if recordings is None else Shelf(checked_path("recordings", recordings))
        if self._shelf and self._shelf.path.is_file():
            self.prompts = _prompt_for(self._shelf, Path(prompts), self.rulebook, options)
        else:
            self.prompts = read_prompts(prompts, self.rulebook, **options)
        self._alignments = None
        if alignments is not None:
            self._alignments = Alignments(checked_path("alignments", alignments), self.rulebook, tier)
        self.files = [prompts, *frontend._pipeline.settings.files]
        """What a run reads, and so must not replace."""
        self.files += [file for each in (self._shelf, self._alignments) if each for file in each.files]

    @property
    def shelf(self) -> Shelf:
        if self._shelf is None:
            raise ToadaError("recordings must be given, as a folder or a file")
        return self._shelf

    def tasks(self, workers: Workers) -> Iterator[Task]:
        """Each prompt with another aligner's times if there are any, or else with ours of its recording."""
        if self._alignments:
            yield from (_with_alignment(prompt, self._alignments) for prompt in self.prompts)
        elif self._shelf:
            for each in listen(self.frontend, self.prompts, self._shelf, workers):
                yield Task(each.judged, each.hearing) if isinstance(each, Heard) else Task(each)
        else:
            yield from map(Task, self.prompts)


def _with_alignment(prompt: Prompt, alignments: Alignments) -> Task:
    try:
        return Task(prompt, None if prompt.fault else alignments.read(prompt.id))
    except ToadaError as error:
        return Task(prompt._replace(fault=str(error)))


def _prompt_for(recording: Shelf, path: Path, rulebook: Rulebook, options: PromptOptions) -> PromptList:
    """A single recording takes its own prompt from a list, or else the whole of a plain text."""
    name, is_text = recording.path.stem, path.suffix.lower() == ".txt"
    try:
        listed = read_prompts(path, rulebook, **options)
        if own := [prompt for prompt in listed if prompt.id in recording]:
            return PromptList(own, listed.columns)
        raise ToadaError(f"{path}: has no prompt for {name!r}; add one, or give its text in a .txt file")
    except ToadaError:
        if not is_text:
            raise
    whole = Prompt(name, read_text(path, options.get("encoding")), str(path), id_fault(name))
    return PromptList([whole], "id from the recording's name, text from the whole file")
