"""Text with separated values: .csv, .tsv, .txt and Excel's clipboard.

The csv module splits the fields. It lacks the rest: its Sniffer fails on title lines and decimal
commas, and one stray quote makes it swallow the following rows.
"""

import csv
import re
from bisect import bisect
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from io import StringIO
from itertools import accumulate, islice

from calsched_gui.importing.formats.book import HEAD_ROWS
from calsched_gui.importing.grid import Grid, Row
from calsched_gui.importing.limits import LAST_COLUMN, LAST_ROW, check_size, check_width
from calsched_gui.importing.titles import best_columns
from calsched_gui.model.language import tr
from calsched_gui.model.progress import Progress, in_batches
from calsched_gui.model.role import REQUIRED_ROLES
from calsched_gui.values.cell_types import Verbatim
from calsched_gui.values.display import cell_text

_ALIGNED = "  "
"""Stands for any run of two or more spaces."""
_SEPARATORS = ("\t", ";", ",", "|")
_LAST_RESORTS = (_ALIGNED, " ", ":", "~", "^")
_MOST_LINES = 2 * LAST_ROW + 2
_SAMPLE_CHARACTERS = 1_000_000
_NUMBER = re.compile(r" *[0-9][0-9.,]{2,} *")
_DECLARED = re.compile(r'"?sep=(.)"?[\t;,]*\s*', re.IGNORECASE)
# The two ways in which exports keep Excel from taking text for a formula or a number.
_GUARDED = re.compile(r"'('*(?:[\t\r\n]|\s*[=+\-@＝＋－＠]).*)|=\"([^\"]*)\"", re.DOTALL)


def text_grid(text: str, progress: Progress) -> Grid:
    lines = split_lines(text, progress) if re.search(r"\w", text) else []
    if lines and (declared := _DECLARED.fullmatch(lines[0])):
        separator, lines = declared[1], lines[1:]
    else:
        separator = _find_separator(_sample(lines))
    if '"' not in text:
        check_size(sum(1 for line in in_batches(lines, progress) if line.strip(" \t;,|\r\n")))
    has_guards = "'" in text or '="' in text
    rows: list[Row] = []
    filled = cells = 0
    for fields in in_batches(records(lines, separator), progress, len(lines)):
        if not any(fields):
            rows.append(())
            continue
        if any(fields[LAST_COLUMN:]):
            check_width(len(fields))
        filled, cells = filled + 1, cells + len(fields)
        check_size(filled, cells)
        rows.append(tuple([f or None for f in (map(_unguarded, fields) if has_guards else fields)]))
    return Grid("", rows, typed=False, separator=separator)


def split_single_column(grid: Grid, progress: Progress) -> Grid:
    """Excel puts each line of a CSV with a foreign separator into column A, and saves it so."""
    head = list(islice(filter(None, grid.rows), HEAD_ROWS))
    if not any(map(_holds_header, head)) or any(
        any(row[1:]) for row in in_batches(grid.rows, progress)
    ):
        return grid
    lines = (cell_text(row[0]) if row else "" for row in in_batches(grid.rows, progress))
    split = text_grid("\n".join(lines), progress)
    notes = (*grid.notes, tr("the text in column A was split into columns"))
    return replace(
        split,
        name=grid.name,
        hidden_rows=grid.hidden_rows,
        struck_rows=grid.struck_rows,
        encoding=grid.encoding,
        notes=notes,
    )


def _holds_header(row: Row) -> bool:
    if any(row[1:]) or not isinstance(row[0], str):
        return False
    return set(REQUIRED_ROLES) <= best_columns(re.split("[,;\t|]", row[0])).keys()


def split_lines(text: str, progress: Progress) -> list[str]:
    """The lines with their endings. Blank lines do not count as rows, but are limited too."""
    lines = list(
        islice(in_batches(StringIO(text.rstrip("\x1a\0"), newline=""), progress), _MOST_LINES)
    )
    if len(lines) == _MOST_LINES:
        check_size(len(lines))
    # A line is split in one go, so one that is too long must be caught before.
    check_size(0, max(map(len, in_batches(lines, progress)), default=0))
    return lines


def records(lines: Sequence[str], separator: str) -> Iterator[list[str]]:
    """The fields of each record. A stray quote is text, and never swallows the lines after it."""
    if separator == _ALIGNED:
        yield from (re.split(r"\s{2,}", line.strip()) for line in lines)
        return
    padded = separator != "\t" and any(f'{separator} "' in line for line in lines[:HEAD_ROWS])
    done = 0
    while done < len(lines):
        start = done
        rest = map(lines.__getitem__, range(start, len(lines)))
        reader = csv.reader(rest, delimiter=separator, strict=True, skipinitialspace=padded)
        try:
            for fields in reader:
                end = start + reader.line_num
                if end > done + 1 and _are_rows(lines[done:end], separator, len(fields)):
                    raise csv.Error
                done = end
                yield fields
        except csv.Error:
            yield _split_leniently(lines[done], separator)
            done += 1


def _are_rows(lines: Sequence[str], separator: str, width: int) -> bool:
    """Whether the lines of one quoted field are whole rows between two stray quotes."""
    rows = (_split_leniently(line, separator) for line in lines if line.strip())
    return width > 1 and all(len(row) >= width and any(map(_NUMBER.fullmatch, row)) for row in rows)


def _split_leniently(line: str, separator: str) -> list[str]:
    line, mark = line.rstrip("\r\n"), re.escape(separator)
    field = re.compile(rf' *"((?:[^"]|"")*)" *{mark}|([^{mark}]*){mark}')
    return [bare or inner.replace('""', '"') for inner, bare in field.findall(line + separator)]


def _sample(lines: Sequence[str]) -> Sequence[str]:
    """The first lines. Fewer if they are very long, since each separator is tried on them."""
    lines = lines[: 5 * HEAD_ROWS]
    return lines[: bisect(list(accumulate(map(len, lines))), _SAMPLE_CHARACTERS) + 1]


def _find_separator(lines: Sequence[str]) -> str:
    """The separator that yields a header or, failing that, the most rows of one length."""

    def score(separator: str) -> tuple[bool, int]:
        rows = list(islice(filter(any, records(lines, separator)), HEAD_ROWS))
        has_header = any(set(REQUIRED_ROLES) <= best_columns(row).keys() for row in rows if row[1:])
        lengths = Counter(len(row) for row in rows if len(row) > 1)
        return has_header, max(lengths.values(), default=0)

    scores = {separator: score(separator) for separator in _SEPARATORS}
    best = max(_SEPARATORS, key=scores.__getitem__)
    has_header, even_rows = scores[best]
    if has_header:
        return best
    return next((other for other in _LAST_RESORTS if score(other) >= (True, even_rows)), best)


def _unguarded(field: str) -> str:
    if field[:1] in "'=" and (match := _GUARDED.fullmatch(field)):
        return Verbatim(match[1] or match[2])
    return field
