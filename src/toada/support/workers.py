"""Shares out work to any `concurrent.futures` executor, and keeps the results in order."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Generator, Iterable
from typing import TYPE_CHECKING, TypeVar

from toada.errors import ToadaError

if TYPE_CHECKING:
    from concurrent.futures import Executor, Future

Item = TypeVar("Item")
Result = TypeVar("Result")

# So many tasks are enough to keep a cluster busy, without holding a whole corpus in memory.
_MOST_WAITING = 256


def checked_executor(executor: Executor | None) -> Executor | None:
    if executor is not None and not hasattr(executor, "submit"):
        raise ToadaError(f"executor must be a concurrent.futures executor, not {type(executor).__name__}")
    return executor


def ordered_map(
    executor: Executor | None,
    work: Callable[[Item], Result],
    items: Iterable[Item],
    ahead: int = _MOST_WAITING,
) -> Generator[Result, None, None]:
    """Unlike `Executor.map`, it submits only so many items ahead. With no executor, it works here."""
    if executor is None:
        yield from map(work, items)
        return
    waiting: deque[Future[Result]] = deque()
    try:
        for item in items:
            waiting.append(executor.submit(work, item))
            # One out for one in: a slow reader who took all that is done would leave the workers idle.
            if waiting[0].done() or len(waiting) >= ahead:
                yield waiting.popleft().result()
        while waiting:
            yield waiting.popleft().result()
    finally:
        for future in waiting:
            future.cancel()
