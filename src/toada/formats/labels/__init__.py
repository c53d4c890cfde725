"""Full-context labels for HTS and Merlin. One table gives a format's writer, parser and questions."""

from toada.formats.labels.writer import labels, labels_of_each

__all__ = ["labels", "labels_of_each"]
