"""A corpus's recordings, each with its sentences at the speaker's times."""

from typing import NamedTuple

from toada.acoustics.audio_file import AudioFile
from toada.corpus.batch_work import Workers
from toada.corpus.inputs import CorpusInputs
from toada.corpus.prompts import Prompt
from toada.corpus.tasks import timed
from toada.errors import ToadaError
from toada.utterance import Utterance


class Take(NamedTuple):
    id: str
    sentences: list[Utterance]
    file: AudioFile


def timed_takes(inputs: CorpusInputs, workers: Workers) -> tuple[list[Take], list[Prompt]]:
    """The good takes, and the other prompts with their faults."""
    takes, left_out, shelf = [], [], inputs.shelf
    for prompt, sentences in timed(inputs.frontend._pipeline, inputs.tasks(workers)):
        try:
            if prompt.fault:
                raise ToadaError(prompt.fault)
            takes.append(Take(prompt.id, sentences, shelf.find(prompt.id)))
        except ToadaError as error:
            left_out.append(prompt._replace(fault=str(error)))
    return takes, left_out
