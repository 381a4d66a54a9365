"""udf_manifest.json: the functions, for other programs to read."""

from __future__ import annotations

import json
from typing import Any

from xlpile.functions.declaration import Argument, Function
from xlpile.functions.examples import example_formula, example_result
from xlpile.functions.options import Options
from xlpile.functions.registry import FUNCTIONS
from xlpile.text import Text

MANIFEST_VERSION = 1


def manifest_json() -> str:
    manifest = {"manifest_version": MANIFEST_VERSION, "functions": [_function(each) for each in FUNCTIONS.values()]}
    return json.dumps(manifest, ensure_ascii=False, indent=1) + "\n"


def _both(text: Text) -> dict[str, str]:
    return {"ja": text.render("ja"), "en": text.render("en")}


def _function(function: Function) -> dict[str, Any]:
    arguments = [_argument(argument, argument.default) for argument in function.arguments]
    if function.variadic:
        arguments[-1]["repeats"] = True
    return {
        "name": function.name,
        "arguments": arguments,
        "returns": {"shape": function.shape, "unit": function.unit, "columns": list(map(_both, function.columns))},
        "source": function.source.render("en"),
        "description": _both(function.description),
        "example": {"formula": example_formula(function), "result": example_result(function, 10)},
    }


def _argument(argument: Argument, default: object) -> dict[str, Any]:
    kind = argument.kind
    described = {
        "name": argument.name,
        "optional": argument.optional,
        "unit": argument.unit,
        "kind": kind.name,
        **kind.describe(),
        "description": _both(argument.help),
    }
    if isinstance(kind, Options):
        described["keys"] = [_argument(key, kind.default_of(name)) for name, key in kind.keys.items()]
    elif default is not None:
        described["default"] = default
    return described
