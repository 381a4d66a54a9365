"""The catalogue of text meant for people: one module per subject, each entry in Japanese and English."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Literal

Language = Literal["ja", "en"]


def show_number(value: float, digits: int = 6) -> str:
    """`digits` significant figures, with whole numbers kept whole and no exponent at everyday sizes."""
    if 10**digits <= abs(value) + 0.5 < 1e15:
        return f"{value:.0f}"
    return f"{value + 0.0:.{digits}g}"


class Text:
    """A sentence or label in both languages. Calling it fills its `{fields}`."""

    __slots__ = ("en", "ja", "values")

    def __init__(self, ja: str, en: str, values: dict[str, object] | None = None) -> None:
        self.ja = ja
        self.en = en
        self.values = values

    def __call__(self, **values: object) -> Text:
        """A value may be a number, a string, another `Text`, or a list of those."""
        return Text(self.ja, self.en, values)

    def render(self, language: Language) -> str:
        pattern = self.ja if language == "ja" else self.en
        if self.values is None:
            return pattern
        return pattern.format_map({field: show(value, language) for field, value in self.values.items()})

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Text) and all(self.render(each) == other.render(each) for each in ("ja", "en"))

    def __hash__(self) -> int:
        return hash(self.render("en"))

    def __repr__(self) -> str:
        return f"Text({self.render('en')!r})"


def joined(items: Sequence[object]) -> Text:
    """Items as one text, with each language's comma between them."""
    return Text("{items}", "{items}", {"items": items})


def show(value: object, language: Language) -> str:
    """Any value as it reads inside a sentence."""
    if isinstance(value, Text):
        return value.render(language)
    if isinstance(value, float):
        return show_number(value)
    if isinstance(value, int) and value.bit_length() > 1023:
        return "inf" if value > 0 else "-inf"  # Python refuses to write out the longest
    if isinstance(value, list | tuple):
        return ("、" if language == "ja" else ", ").join(show(item, language) for item in value)
    return str(value)
