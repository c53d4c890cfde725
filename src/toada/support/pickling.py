"""Small pickles for what goes to and from workers by the hundred thousand."""

from dataclasses import fields
from operator import attrgetter
from typing import Any, TypeVar

Class = TypeVar("Class", bound=type[Any])


def pickled_by_position(cls: Class) -> Class:
    """The dataclass pickles as a call. Naming each field of each word would cost as much as analysing it."""
    values = attrgetter(*(field.name for field in fields(cls)))
    cls.__reduce__ = lambda self: (cls, values(self))  # type: ignore[assignment, misc]
    return cls
