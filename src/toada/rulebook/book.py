"""A variety's rules: the common ones, its ancestors', its own, and then the user's overlays."""

import os
from collections.abc import Collection
from pathlib import Path

from toada.errors import ToadaError
from toada.rulebook.locations import RULES
from toada.rulebook.syntax import RuleFile
from toada.rulebook.varieties import DECLARATION, Varieties, Variety, find_varieties

_COMMON = "common"
# Voices, labels and profiles are all proved against the common phones, so only a variety may add to them.
_PHONES = "phones.txt"


class Rulebook:
    """An overlay mirrors rules/. A file at its top serves every variety, unless the top declares one."""

    def __init__(self, variety: str, *overlays: str | os.PathLike[str]) -> None:
        tops = [Path(overlay) for overlay in overlays]
        varieties = find_varieties(tops)
        for top in tops:
            _check_overlay(top, varieties)
        lineage = varieties.named(variety).lineage
        self.variety = lineage[-1].name
        self._folders = [folder for top in (RULES, *tops) for folder in _layers(top, lineage)]

    def paths(self, name: str) -> list[Path]:
        """Each layer's file of that name, the lowest first."""
        return [path for folder in self._folders if (path := folder / name).is_file()]

    def read(self, name: str, sections: Collection[str] | None = None) -> RuleFile:
        return RuleFile(self.paths(name), sections)


def _layers(top: Path, lineage: list[Variety]) -> list[Path]:
    shared = [] if top == RULES or (top / DECLARATION).is_file() else [top]
    return [*shared, top / _COMMON, *(_folder(top, variety) for variety in lineage)]


def _folder(top: Path, variety: Variety) -> Path:
    """The folder that declares a variety may have any name."""
    return variety.folder if top in (variety.folder, variety.folder.parent) else top / variety.name


def _check_overlay(top: Path, varieties: Varieties) -> None:
    """A misspelt file name would otherwise change nothing, and say nothing."""
    if not top.is_dir():
        raise ToadaError(f"{top}: no such folder of rules")
    ours = {name.partition("/")[2] for name in _names(RULES)} - {"", DECLARATION, _PHONES}
    theirs = _names(top)
    if not theirs:
        raise ToadaError(
            f"{top}: no rule files here; they end in .txt and take the names of those in {RULES}"
        )
    allowed = {folder / name for folder in (top, top / _COMMON) for name in ours}
    for variety in varieties.values():
        allowed |= {_folder(top, variety) / name for name in (*ours, _PHONES)}
        allowed |= {variety.folder / DECLARATION, Path(variety.voice)}
    for name in theirs:
        if top / name not in allowed:
            raise ToadaError(f"{top / name}: {_stray(name, ours)}")


def _stray(name: str, ours: set[str]) -> str:
    folder, _, rest = name.partition("/")
    if rest in ours:
        return f"no variety is called {folder}; mend the folder's name, or give it a {DECLARATION}"
    if _PHONES in (name, rest):
        return f"only a variety may add phones; move this file into a folder with a {DECLARATION}"
    return f"no rule file has this name; use one of {', '.join(sorted(ours))}"


def _names(folder: Path) -> list[str]:
    found = (path.relative_to(folder) for path in folder.rglob("*.txt"))
    return sorted(path.as_posix() for path in found if not any(part[0] == "." for part in path.parts))
