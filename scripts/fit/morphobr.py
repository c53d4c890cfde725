"""Reads MorphoBr, a dictionary of inflected forms."""

import gzip
from collections.abc import Iterator
from pathlib import Path

CLASSES = ("adjectives", "nouns", "verbs")


def inflected(data: Path, *classes: str) -> Iterator[tuple[str, str]]:
    """Each form and its analysis, as gatas and gato+N+F+PL."""
    for name in classes:
        with gzip.open(data / "train" / f"morphobr-{name}.tsv.gz", "rt", encoding="utf-8") as rows:
            for row in rows:
                form, _, analysis = row.rstrip().partition("\t")
                yield form, analysis
