"""Writing a file whole or not at all, and never over one that the same run reads."""

import os
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO, Any

from toada.errors import ToadaError
from toada.support.arguments import FilePath, checked_path
from toada.support.lazy_patterns import lazy_re

Destination = FilePath | IO[Any]

_STANDARD_STREAMS = {"/dev/stdout": "/dev/fd/1", "/dev/stderr": "/dev/fd/2"}
_DESCRIPTOR = lazy_re(r"/(?:dev|proc/self)/fd/(\d+)")


def write_pieces(pieces: Iterable[str], file: Destination, sources: Iterable[FilePath] = ()) -> None:
    """Writes each piece as soon as it comes, in UTF-8 unless the file is already open as text."""
    with writing(file, sources) as stream:
        takes_text = hasattr(stream, "encoding")
        for piece in pieces:
            stream.write(piece if takes_text else piece.encode())
            stream.flush()


@contextmanager
def writing(path: Destination, sources: Iterable[FilePath] = ()) -> Iterator[IO[Any]]:
    """As `replacing`, but open. A name such as /dev/stdout is written where it stands, so `>>` appends."""
    if not isinstance(path, str | os.PathLike) and hasattr(path, "write"):
        yield path
        return
    name = os.fspath(checked_path("file to write", path))
    refuse_to_replace(name, sources)
    descriptor = _DESCRIPTOR.fullmatch(_STANDARD_STREAMS.get(name, name))
    if descriptor and Path(name).exists():
        with open(int(descriptor[1]), "wb", closefd=False) as file:
            yield file
    else:
        with replacing(name) as draft, draft.open("wb") as file:
            yield file


def refuse_to_replace(path: FilePath, sources: Iterable[FilePath]) -> None:
    """The sources are files that the run reads, or folders of them. Links to one file are that file."""
    if not os.path.isfile(path):
        return
    for source in map(Path, sources):
        files = source.rglob("*") if source.is_dir() else [source]
        if any(file.is_file() and file.samefile(path) for file in files):
            raise ToadaError(
                f"{path}: this run reads that file, so it will not replace it: choose another name"
            )


@contextmanager
def replacing(path: FilePath) -> Iterator[Path]:
    """A hidden draft to write, which takes the place of `path` only if the block ends well."""
    try:
        given = Path(path)
        if given.is_dir():
            raise ToadaError(f"{path}: is a folder; give the name of a file")
        if given.exists() and not given.is_file():
            yield given  # A device or a pipe cannot be replaced.
            return
        target = Path(os.path.realpath(given))
        draft = target.with_name(f".toada-{os.urandom(6).hex()}{target.suffix}")
        draft.touch(exist_ok=False)
        try:
            yield draft
            if target.exists():
                draft.chmod(target.stat().st_mode)
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)
    except BrokenPipeError:
        raise
    except OSError as error:
        raise ToadaError(f"{path}: cannot be written: {error.strerror}") from None


def write_text(path: FilePath, text: str) -> None:
    with replacing(path) as draft:
        draft.write_bytes(text.encode())
