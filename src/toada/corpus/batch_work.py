"""Works through a corpus in batches, with a progress bar."""

from collections.abc import Callable, Generator, Iterable
from concurrent.futures import Executor
from contextlib import closing
from dataclasses import dataclass
from itertools import islice

from tqdm import tqdm

from toada.support.workers import Item, Result, checked_executor, ordered_map


@dataclass(frozen=True)
class Workers:
    executor: Executor | None = None
    progress: bool = False
    """Whether to show a bar, if there is a terminal."""

    def __post_init__(self) -> None:
        checked_executor(self.executor)

    def map(
        self,
        work: Callable[[list[Item]], Result],
        items: Iterable[Item],
        *,
        total: int,
        batch: int,
        title: str,
        unit: str = "utterances",
    ) -> Generator[Result, None, None]:
        """A result for each batch. The batches are the same whatever the executor, and so are the results."""
        rest = iter(items)
        results = ordered_map(self.executor, work, iter(lambda: list(islice(rest, batch)), []))
        hidden = None if self.progress else True
        with (
            closing(results),
            tqdm(desc=title, total=total, unit=f" {unit}", leave=False, disable=hidden) as bar,
        ):
            for result in results:
                bar.update(min(batch, total - bar.n))
                yield result
