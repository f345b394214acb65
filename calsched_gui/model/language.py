"""Marks text for translation without importing Qt; the window plugs in Qt's translator."""

from collections.abc import Callable, Iterable

_translate: Callable[[str], str] = str


def set_translator(translate: Callable[[str], str]) -> None:
    global _translate
    _translate = translate


def tr(text: str) -> str:
    """`text` in the user's language. Pass a literal, so that Qt's lupdate finds it."""
    return _translate(text)


class Label(str):
    """English text in a declaration, translated only when shown. Pass a literal, as to `tr`."""

    @property
    def translated(self) -> str:
        return _translate(str(self))


def counted(count: int, one: str, many: str, **values: object) -> str:
    """Fills in the singular or the plural; both may name `{count}` and the other values."""
    return (one if count == 1 else many).format(count=count, **values)


def one_line(clauses: Iterable[str]) -> str:
    """Short clauses as one sentence."""
    line = "; ".join(clause.removesuffix(".") for clause in clauses)
    return f"{line[:1].upper()}{line[1:]}."
