"""What the reader asks where a file can be read in more than one way."""

import hashlib
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from enum import StrEnum
from typing import Any

from calsched_gui.importing.read_options import ReadOptions
from calsched_gui.model.errors import InputError
from calsched_gui.model.role import Role

Remembered = Callable[[str], ReadOptions | None]
"""Looks up the answers that were given before for a layout."""


class Topic(StrEnum):
    """Each value is the name of the field of `ReadOptions` or `Notation` that answers it."""

    SHEET = "sheet"
    HEADER_ROW = "header_row"
    ENCODING = "encoding"
    COLUMN = "columns"
    DECIMAL = "decimal"
    DATE_ORDER = "date_order"
    TEMPERATURE_UNIT = "temperature_unit"
    DURATION_UNIT = "duration_unit"


@dataclass(frozen=True)
class Choice:
    label: str
    value: str | int


@dataclass(frozen=True)
class Question:
    topic: Topic
    text: str
    choices: tuple[Choice, ...]
    """The likeliest first."""
    role: Role | None = None
    """Whose column is asked for, if the topic is `COLUMN`."""

    def apply(self, options: ReadOptions, choice: Choice) -> ReadOptions:
        """`options` with this question answered."""
        if self.role is not None:
            return replace(options, columns={**options.columns, self.role: str(choice.value)})
        answer: dict[str, Any] = {self.topic.value: choice.value}
        if self.topic in (Topic.SHEET, Topic.HEADER_ROW, Topic.ENCODING):
            return replace(options, **answer)
        return replace(options, notation=replace(options.notation, **answer))


class UnclearError(InputError):
    """The file cannot be read until the questions are answered. Answers may raise new ones."""

    def __init__(
        self, questions: Sequence[Question], preview: Sequence[Sequence[str]], layout: str
    ) -> None:
        super().__init__("\n".join(question.text for question in questions))
        self.questions = tuple(questions)
        self.preview = tuple(map(tuple, preview))
        """The top of the sheet as text, from A1 on, all rows equally long."""
        self.layout = layout
        """The key under which to remember the answers."""


def layout_key(kind: str, parts: Iterable[str]) -> str:
    """A signature that is the same in every run, and safe as a key in a settings file."""
    text = "\0".join(" ".join(part.casefold().split()) for part in parts)
    return f"{kind}-{hashlib.sha256(text.encode(errors='replace')).hexdigest()[:16]}"
