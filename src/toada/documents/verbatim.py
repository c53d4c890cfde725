"""Text in which nothing is markup or layout, for those who want every character of it."""

from collections.abc import Iterable, Iterator

from toada.documents.blocks import Break, Fragment, Part
from toada.support.lazy_patterns import lazy_re
from toada.text.chunks import recut

_LINE = lazy_re(r"[^\n]*\n|[^\n]+")


def read_verbatim(chunks: Iterable[str]) -> Iterator[Part]:
    start, is_blank = 0, True
    for chunk in recut(chunks):
        for line in _LINE.findall(chunk):
            yield Fragment(line, start, start + len(line))
            start += len(line)
            is_blank &= line.isspace()
            if line.endswith("\n"):
                if is_blank:
                    yield Break.PARAGRAPH
                is_blank = True
