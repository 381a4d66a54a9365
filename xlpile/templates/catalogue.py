"""The templates by name, and their built files."""

from __future__ import annotations

from importlib import import_module
from pathlib import Path

from xlpile.core.errors import VALUE, PileError
from xlpile.templates.model import Template
from xlpile.text import templates as say

_HERE = Path(__file__).parent
NAMES = sorted(path.stem for path in (_HERE / "books").glob("[!_]*.py"))
# A wheel carries the folder inside the package; a checkout has it at the top.
_PACKAGED = _HERE.parent / "workbook_templates"
FOLDER = _PACKAGED if _PACKAGED.is_dir() else _HERE.parents[1] / "workbook_templates"


def _known(name: str) -> str:
    if name not in NAMES:
        raise PileError(VALUE, say.UNKNOWN_TEMPLATE(given=name, valid=NAMES))
    return name


def template_named(name: str) -> Template:
    template: Template = import_module(f"xlpile.templates.books.{_known(name)}").TEMPLATE
    return template


def built_file(name: str) -> Path:
    return FOLDER / f"{_known(name)}.xlsx"
