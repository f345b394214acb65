"""Notes on how a list was read are text. These subclasses tell the window how to show one."""


class RoutineNote(str):
    """Nothing to check or decide, such as a skipped blank row."""


class StruckNote(str):
    """Names the struck-through jobs that are in the plan, so that they can be left out."""

    keys: frozenset[int] = frozenset()


def needs_attention(note: str) -> bool:
    return not isinstance(note, RoutineNote)
