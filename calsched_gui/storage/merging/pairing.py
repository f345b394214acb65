"""Finds the same columns and the same jobs in two versions of a list."""

from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Iterable, Sequence
from operator import eq
from typing import TypeVar

from calsched_gui.model.column import Column
from calsched_gui.model.job import Job, normalize_text
from calsched_gui.model.progress import NO_PROGRESS, Progress, in_batches
from calsched_gui.model.role import Role
from calsched_gui.storage.cell_values import comparable
from calsched_gui.storage.listing import Listing
from calsched_gui.values.kinds import comparison_key, has_error, parsed_value

_Label = TypeVar("_Label", bound=Hashable)
_MOST_COMPARISONS = 400
_SAMPLE = 2000


def cell_meaning(job: Job, at: int, column: Column) -> Hashable:
    """A cell's value regardless of how it is written: 1,5 hours are 90 minutes."""
    if column.role is None or (job.cell_errors and has_error(job, at)):
        return comparable(job.cells[at])
    key = comparison_key(column.role.kind, parsed_value(job, at, column))
    return comparable(key) if isinstance(key, str | float) else key


class Pairs:
    """Pairs positions on an old side with those on a new one, by one rule after another."""

    def __init__(self, old_count: int, new_count: int, progress: Progress = NO_PROGRESS) -> None:
        self.new_of: dict[int, int] = {}
        self.old_left = list(range(old_count))
        self.new_left = list(range(new_count))
        self._progress = progress

    def by(self, old: Callable[[int], Hashable], new: Callable[[int], Hashable]) -> None:
        """Pairs what has the same label, first with first. The label None pairs with nothing."""
        self.within(old, new, lambda olds, news: zip(olds, news, strict=False))

    def within(
        self,
        old: Callable[[int], Hashable],
        new: Callable[[int], Hashable],
        choose: Callable[[list[int], list[int]], Iterable[tuple[int, int]]],
    ) -> None:
        """Lets `choose` make pairs among those with the same label."""
        if not (self.old_left and self.new_left):
            return
        olds, news = self._grouped(self.old_left, old), self._grouped(self.new_left, new)
        for label in in_batches(list(olds), self._progress):
            if label is not None and label in news:
                self.new_of.update(choose(olds[label], news[label]))
        taken = set(self.new_of.values())
        self.old_left = [at for at in self.old_left if at not in self.new_of]
        self.new_left = [at for at in self.new_left if at not in taken]

    def _grouped(self, left: list[int], label: Callable[[int], _Label]) -> dict[_Label, list[int]]:
        groups = defaultdict(list)
        for at in in_batches(left, self._progress):
            groups[label(at)].append(at)
        return groups


def pair_columns(old: Listing, new: Listing) -> dict[int, int]:
    """For each old column that is still there, its new position: by role, title or content."""
    pairs = Pairs(len(old.columns), len(new.columns))
    pairs.by(lambda at: old.columns[at].role, lambda at: new.columns[at].role)
    pairs.by(
        lambda at: normalize_text(old.columns[at].title),
        lambda at: normalize_text(new.columns[at].title),
    )
    old_values = {at: _values(old, at) for at in pairs.old_left}
    new_values = {at: _values(new, at) for at in pairs.new_left}

    def renamed(olds: list[int], news: list[int]) -> Iterable[tuple[int, int]]:
        def likeness(old_at: int, new_at: int) -> float:
            before, after = old_values[old_at], new_values[new_at]
            if not before:
                return float(old_at == new_at and not after)
            return len(before & after) / max(1, min(len(before), len(after)))

        return _best_pairs(olds, news, likeness, least=0.5)

    pairs.within(lambda _: True, lambda _: True, renamed)
    return pairs.new_of


def pair_jobs(
    old: Listing, new: Listing, columns: dict[int, int], progress: Progress, *, same_keys: bool
) -> dict[int, int]:
    """For each old job that is still there, its new position.

    The job number decides. Among jobs with the same number, or with none, the other cells do.
    `same_keys` says that `new` was made from `old` by editing, so that keys are a hint too.
    """
    numbered = next((at for at in columns if _is_number(old, at, new, columns[at])), None)
    before = _Side(old, list(columns), numbered)
    after = _Side(new, list(columns.values()), None if numbered is None else columns[numbered])
    pairs = Pairs(len(old.jobs), len(new.jobs), progress)

    def likeness(old_at: int, new_at: int) -> float:
        return sum(map(eq, before.content(old_at), after.content(new_at))) / max(1, len(columns))

    def edited(olds: list[int], news: list[int]) -> Iterable[tuple[int, int]]:
        return _best_pairs(olds, news, likeness, least=0.5)

    if same_keys:
        pairs.by(before.key_and_name, after.key_and_name)
    pairs.by(before.cells, after.cells)
    pairs.by(before.content, after.content)
    pairs.within(before.number, after.number, lambda olds, news: _most_alike(olds, news, likeness))
    if same_keys:
        pairs.within(before.key, after.key, edited)
    _pair_unnumbered(pairs, before, after, progress)
    return pairs.new_of


def is_same_list(old: Listing, new: Listing, progress: Progress) -> bool:
    """Whether they differ at most in how a program has stored them."""
    if len(old.jobs) != len(new.jobs) or _headings(old) != _headings(new):
        return False
    every_column = list(range(len(old.columns)))
    before, after = _Side(old, every_column, None), _Side(new, every_column, None)
    return all(
        old.jobs[at] == new.jobs[at] or before.content(at) == after.content(at)
        for at in in_batches(range(len(old.jobs)), progress)
    )


def rows_in_common(old: Listing, new: Listing, columns: dict[int, int], progress: Progress) -> int:
    before, after = _Side(old, list(columns), None), _Side(new, list(columns.values()), None)
    pairs = Pairs(len(old.jobs), len(new.jobs), progress)
    pairs.by(before.cells, after.cells)
    pairs.by(before.content, after.content)
    return len(pairs.new_of)


def _headings(listing: Listing) -> list[Hashable]:
    return [(comparable(column.title), column.role) for column in listing.columns]


class _Side:
    """The labels by which one list's jobs can be known, over the columns that both lists have."""

    def __init__(self, listing: Listing, columns: list[int], number_column: int | None) -> None:
        self.jobs = listing.jobs
        self.columns = [(at, listing.columns[at]) for at in columns]
        self._number_column = number_column
        self._contents: dict[int, tuple[Hashable, ...]] = {}

    def key(self, at: int) -> int:
        return self.jobs[at].key

    def number(self, at: int) -> Hashable:
        job, column = self.jobs[at], self._number_column
        if column is None or comparable(job.cells[column]) is None:
            return None
        return comparable(job.name)

    def key_and_name(self, at: int) -> Hashable:
        return self.key(at), self.number(at) or self.cells(at)

    def cells(self, at: int) -> Hashable:
        cells = self.jobs[at].cells
        return tuple([cells[column] for column, _ in self.columns])

    def content(self, at: int) -> tuple[Hashable, ...]:
        if at not in self._contents:
            job = self.jobs[at]
            self._contents[at] = tuple(
                None if job.cells[column] is None else cell_meaning(job, column, described)
                for column, described in self.columns
            )
        return self._contents[at]


def _pair_unnumbered(pairs: Pairs, before: _Side, after: _Side, progress: Progress) -> None:
    """Takes a job without a number for the same if one cell changed and the others identify it."""
    sides = ((before, pairs.old_left), (after, pairs.new_left))
    has_unnumbered = all(
        None in map(side.number, in_batches(left, progress)) for side, left in sides
    )
    if len(before.columns) < 3 or not has_unnumbered:
        return
    for column in range(len(before.columns)):
        if pairs.old_left and pairs.new_left and not _serves_as_number(before, column):
            pairs.by(_unique_rest(before, column, progress), _unique_rest(after, column, progress))


def _unique_rest(side: _Side, skipped: int, progress: Progress) -> Callable[[int], Hashable]:
    rests = {
        at: side.content(at)[:skipped] + side.content(at)[skipped + 1 :]
        for at in in_batches(range(len(side.jobs)), progress)
        if side.number(at) is None
    }
    counts = Counter(rests.values())
    return {at: rest for at, rest in rests.items() if counts[rest] == 1}.get


def _serves_as_number(side: _Side, column: int) -> bool:
    """Whether a column without a role has another value for each job, like an order number."""
    at, described = side.columns[column]
    return described.role is None and len({job.cells[at] for job in side.jobs}) == len(side.jobs)


def _is_number(old: Listing, old_at: int, new: Listing, new_at: int) -> bool:
    return old.columns[old_at].role is new.columns[new_at].role is Role.JOB


def _values(listing: Listing, column: int) -> set[Hashable]:
    return {comparable(job.cells[column]) for job in listing.jobs[:_SAMPLE]} - {None}


def _most_alike(
    olds: list[int], news: list[int], likeness: Callable[[int, int], float]
) -> Iterable[tuple[int, int]]:
    if 1 < len(olds) * len(news) <= _MOST_COMPARISONS:
        return _best_pairs(olds, news, likeness, least=0)
    return zip(olds, news, strict=False)


def _best_pairs(
    olds: Sequence[int], news: Sequence[int], likeness: Callable[[int, int], float], least: float
) -> Iterable[tuple[int, int]]:
    ranked = sorted((-likeness(old, new), old, new) for old in olds for new in news)
    chosen: dict[int, int] = {}
    for unlikeness, old, new in ranked:
        if -unlikeness >= least and old not in chosen and new not in chosen.values():
            chosen[old] = new
    return chosen.items()
