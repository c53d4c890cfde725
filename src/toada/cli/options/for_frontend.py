"""The options that make a Frontend."""

from collections.abc import Sequence
from functools import wraps
from typing import Any

import click

import toada
from toada import Frontend
from toada.cli.options.parsing import Callback, Decorator, Factor, usage_error, with_options

SETTING_OPTIONS = {
    "lang": click.option(
        "-l", "--lang", metavar="VARIETY", help="pt-BR, pt-PT or an accent. [default: the voice's, or pt-BR]"
    ),
    "voice": click.option(
        "-v",
        "--voice",
        metavar="VOICE",
        help="br1 to br4, pt1, voz-br or a voice file. [default: br3, or pt1 for pt-PT]",
    ),
    "rate": click.option(
        "--rate", type=Factor(*Frontend.RATES), default=1.0, metavar="FACTOR", help="2 is twice as fast."
    ),
    "pitch": click.option(
        "--pitch",
        type=Factor(*Frontend.PITCHES),
        default=1.0,
        metavar="FACTOR",
        help="2 is an octave higher.",
    ),
    "range": click.option(
        "--range",
        type=Factor(*Frontend.RANGES),
        default=1.0,
        metavar="FACTOR",
        help="Of the pitch; 0 is flat.",
    ),
    "durations": click.option(
        "--durations", metavar="PROFILE", help="cairo, equal, or a duration profile file."
    ),
    "lexicon": click.option(
        "--lexicon", multiple=True, metavar="FILE", help="Your readings, which win over ours. May repeat."
    ),
    "rules": click.option(
        "--rules", multiple=True, metavar="DIR", help="A folder of rule files to lay over ours. May repeat."
    ),
    "spell": click.option("--spell", is_flag=True, help="Read letter by letter."),
    "name_punctuation": click.option(
        "--name-punctuation",
        type=click.Choice(Frontend.PUNCTUATION_LEVELS),
        default="none",
        help="Say the names of so many of the marks.",
    ),
    "name_capitals": click.option("--name-capitals", is_flag=True, help="Say where there is a capital."),
    "name_emoji": click.option("--name-emoji", is_flag=True, help="Say the names of emoji."),
}


LANGUAGE = ("lang", "rules")
PRONUNCIATION = (*LANGUAGE, "lexicon")
SPEECH = (*PRONUNCIATION, "voice", "rate", "pitch", "range", "durations")

_LIKE_OPTIONS = (
    click.option(
        "--like", metavar="RECORDING", help="Take the durations and melody of this reading of the text."
    ),
    click.option("--like-only", type=click.Choice(["durations", "melody"]), help="Take only one of the two."),
    click.option(
        "--like-range",
        type=click.Choice(["voice", "recorded"]),
        help="The melody moves into the voice's range, or stays as recorded. [default: voice]",
    ),
    click.option("--like-textgrid", metavar="FILE", help="The recording's phones, in place of aligning it."),
    click.option("--like-tier", metavar="NAME", help="That TextGrid's tier of phones, if it cannot be told."),
)


def uses_frontend(settings: Sequence[str]) -> Decorator:
    """Adds the options for those settings, and passes their Frontend as the first argument."""

    def decorate(command: Callback) -> Callback:
        @wraps(command)
        def run(**options: Any) -> None:
            command(Frontend(**take_settings(options)), **options)

        return with_options(run, map(SETTING_OPTIONS.__getitem__, settings))

    return decorate


def take_settings(options: dict[str, Any]) -> dict[str, Any]:
    """Takes a Frontend's keywords out of a command's options."""
    return {name: options.pop(name) for name in (*SETTING_OPTIONS, "like", "engine") if name in options}


def imitates(command: Callback) -> Callback:
    """It goes above `reads_text`, whose Frontend then takes the recording."""

    @wraps(command)
    def run(like: str | None, **options: Any) -> None:
        details = {name: options.pop(f"like_{name}") for name in ("only", "range", "textgrid", "tier")}
        given = {name: value for name, value in details.items() if value is not None}
        if given and like is None:
            raise usage_error(f"--like-{min(given)} needs --like")
        command(like=None if like is None else toada.Imitation(like, **given), **options)

    return with_options(run, _LIKE_OPTIONS)
