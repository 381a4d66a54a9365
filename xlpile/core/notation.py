"""A formula as an engineer writes it, in symbols or with its numbers in place."""

from __future__ import annotations

import ast
import math
from collections.abc import Callable, Mapping
from functools import cache, lru_cache

from xlpile.core.formula import Formula, Num
from xlpile.text import show_number

_GREEK = {
    "alpha": "α",
    "beta": "β",
    "gamma": "γ",
    "delta": "Δ",
    "zeta": "ζ",
    "theta": "θ",
    "lambda": "λ",
    "pi": "π",
    "sigma": "σ",
    "sum": "Σ",
    "phi": "φ",
    "psi": "ψ",
}
_FUNCTIONS = {"cap": "MIN", "floor": "MAX", "where": "IF"}
_COMPARISONS = {ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">="}
_OPERATORS = {ast.Add: (" + ", 1), ast.Sub: (" - ", 1), ast.Mult: (" × ", 2), ast.Div: (" / ", 2), ast.Pow: ("^", 3)}
_ATOM = 4


@cache
def symbol(name: str) -> str:
    """`gamma_y` is γy, `tan_theta` is tanθ; other names stay as they are."""
    parts = name.split("_")
    return "".join(_GREEK.get(part, part) for part in parts) if _GREEK.keys() & parts else name


@lru_cache(maxsize=1024)
def in_symbols(node: ast.expr) -> str:
    return _write(node, symbol)[0]


def with_numbers(formula: Formula, values: Mapping[str, Num], result: float) -> str:
    """The substituted line, with the fewest digits from six up that still give `result` on a calculator."""
    for digits in (6, 9, 12, 17):
        shown = {name: show_number(float(value), digits) for name, value in values.items()}
        if _reproduces(formula, shown, result):
            break
    return _write(formula.tree, lambda name: shown.get(name) or symbol(name))[0]


def _reproduces(formula: Formula, shown: Mapping[str, str], result: float) -> bool:
    try:
        again = formula.for_numbers({name: float(text) for name, text in shown.items()})
    except ArithmeticError:
        return False
    return math.isclose(again, result, rel_tol=2e-5)


def _write(node: ast.expr, name: Callable[[str], str]) -> tuple[str, int]:
    """The text of a node, and how tightly it binds."""

    def operand(child: ast.expr, needed: int) -> str:
        text, binding = _write(child, name)
        return text if binding >= needed else f"({text})"

    match node:
        case ast.Name(id=variable):
            text = name(variable)
            return text, 0 if text.startswith("-") else _ATOM
        case ast.Constant(value=int(number) | float(number)):
            return show_number(number, 12), _ATOM
        case ast.UnaryOp(op=ast.USub(), operand=child):
            # Spreadsheets read -x^2 as (-x)^2, so a negated power keeps its brackets.
            return f"-{operand(child, _ATOM)}", 0
        case ast.BinOp(left=left, op=operator, right=right):
            sign, binding = _OPERATORS[type(operator)]
            left_needs = _ATOM if isinstance(operator, ast.Pow) else binding
            return f"{operand(left, left_needs)}{sign}{operand(right, binding + 1)}", binding
        case ast.Compare(left=left, ops=[comparison], comparators=[right]):
            return f"{operand(left, 0)} {_COMPARISONS[type(comparison)]} {operand(right, 0)}", 0
        case ast.Call(func=ast.Name(id="cutoff"), args=[value, limit]):
            return f"IF({operand(value, 0)} < {operand(limit, 0)}, 0, {operand(value, 0)})", _ATOM
        case ast.Call(func=ast.Name(id=function), args=arguments):
            listed = ", ".join(operand(argument, 0) for argument in arguments)
            return f"{_FUNCTIONS.get(function, function.upper())}({listed})", _ATOM
    raise SyntaxError(f"not part of the formula language: {ast.unparse(node)}")
