"""Finds the rows that hold all words of a search."""

from collections.abc import Iterable, Sequence
from datetime import date
from functools import lru_cache

from calsched_gui.gui.formats import Formats
from calsched_gui.model.job import CellValue, Job
from calsched_gui.model.progress import Progress

_MOST_TEXTS_AT_ONCE = 2000


class Search:
    """Keeps each job's text between keystrokes, since making it costs more than searching it."""

    def __init__(self, formats: Formats) -> None:
        self.formats = formats
        self._moment = lru_cache(maxsize=4096)(formats.moment)
        self._texts: dict[int, tuple[Job, str]] = {}

    def is_slow_for(self, jobs: Sequence[Job]) -> bool:
        return len(jobs) - len(self._texts) > _MOST_TEXTS_AT_ONCE

    def prepare(self, jobs: Sequence[Job], progress: Progress) -> None:
        for job in jobs:
            progress.check()
            self._text(job)

    def matching(self, jobs: Iterable[Job], query: str) -> list[Job]:
        found = list(jobs)
        for word in query.casefold().replace(",", ".").split():
            found = [job for job in found if word in self._text(job)]
        return found

    def _text(self, job: Job) -> str:
        known = self._texts.get(job.key)
        if known is None or known[0] is not job:
            shown = f"{job.name}\n{self.formats.unit.from_celsius(job.temperature):g}"
            text = "\n".join([shown, *map(self._cell, job.cells)])
            known = self._texts[job.key] = job, text.casefold().replace(",", ".")
        return known[1]

    def _cell(self, value: CellValue) -> str:
        if isinstance(value, date):
            return self._moment(value)
        return "" if value is None else str(value)
