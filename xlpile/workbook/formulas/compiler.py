"""From a formula's tree to a closure that computes it for any cell."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from enum import Enum, auto
from typing import TYPE_CHECKING, Any

from xlpile.cells import LAST_COLUMN, LAST_ROW, CellError
from xlpile.functions.calls import call
from xlpile.text import workbook as say
from xlpile.workbook.addresses import ROW
from xlpile.workbook.builtins import BUILTINS, FORMS
from xlpile.workbook.builtins.declaration import Builtin
from xlpile.workbook.contents import Name
from xlpile.workbook.formulas import references
from xlpile.workbook.formulas.operators import LAST_OPERATORS, OPERATORS, Operator
from xlpile.workbook.formulas.ownership import bare, our_function
from xlpile.workbook.formulas.tokens import Token, tokens_of
from xlpile.workbook.formulas.tree import (
    Application,
    Constant,
    Named,
    Node,
    Operation,
    Reference,
    Slot,
    TablePart,
    parse,
)
from xlpile.workbook.formulas.values import VALUE, Code, NotComputable, Range, Ranges, Rows, Value, each_cell, size_of
from xlpile.workbook.outcome import Call

if TYPE_CHECKING:
    from xlpile.workbook.calculation import LiveSheet


class Mode(Enum):
    """What becomes of a range that stands where one value is wanted."""

    INTERSECT = auto()  # in a plain formula: the cell in the formula's own row or column
    DOUBT = auto()  # in a plain formula, within an argument that takes ranges: hosts differ, so it is not computed
    FORCED = auto()  # in a plain formula, within SUMPRODUCT and its kind: every cell
    ARRAY = auto()  # in an array formula or a defined name: every cell


@dataclass(frozen=True)
class Compiler:
    sheet: LiveSheet
    mode: Mode
    # Each LET name in force, with its value by cell, since one closure serves cells that may depend on each other.
    variables: dict[str, dict[int, Value]] = field(default_factory=dict)
    in_name: bool = False

    def formula(self, tokens: list[Token], origin: int) -> Code:
        """Gives a cell or rows of cells, never a reference."""
        try:
            tree = parse(tokens, origin)
            if isinstance(tree, Operation) and len(tree.operands) == 2 and tree.sign in OPERATORS:
                return self._binary(LAST_OPERATORS[tree.sign], *tree.operands)
            return self.value(tree)
        except (ValueError, RecursionError):
            return refusal(NotComputable(say.UNREADABLE))

    @property
    def for_ranges(self) -> Compiler:
        return replace(self, mode=Mode.DOUBT) if self.mode is Mode.INTERSECT else self

    @property
    def for_arrays(self) -> Compiler:
        return self if self.mode is Mode.ARRAY else replace(self, mode=Mode.FORCED)

    @property
    def takes_arrays(self) -> bool:
        return self.mode is Mode.ARRAY

    @property
    def unforced(self) -> Compiler:
        """For IF and others that SUMPRODUCT alone does not make work on arrays."""
        return replace(self, mode=Mode.DOUBT) if self.mode is Mode.FORCED else self

    def any(self, node: Node) -> Code:
        """May give a reference. What cannot be computed raises only when it is reached, as in the branch of an IF."""
        try:
            match node:
                case Constant(value):
                    return lambda _: value
                case Slot(position):
                    numbers = self.sheet.numbers
                    return lambda at: numbers[at][position]
                case Reference():
                    return references.reference(node, self.sheet)
                case TablePart():
                    return references.table_part(node, self.sheet)
                case Named():
                    return self._named(node)
                case Operation():
                    return self._operation(node)
                case Application():
                    return self._application(node)
        except NotComputable as error:
            return refusal(error)

    def value(self, node: Node) -> Code:
        """Gives a cell or rows of cells."""
        if cell := self._one_cell(node):
            return cell
        code, mode = self.any(node), self.mode
        if isinstance(node, Constant | Slot) or (isinstance(node, Operation) and node.sign in OPERATORS):
            return code
        doubtful_array = mode is Mode.DOUBT and isinstance(node, Application)

        def run(at: int) -> Any:
            value = code(at)
            if isinstance(value, tuple):
                return self.contents_of(value, at)  # type: ignore[arg-type]
            if doubtful_array and type(value) is list and (len(value) > 1 or len(value[0]) > 1):
                raise NotComputable(say.IMPLICIT_INTERSECTION)
            return value

        return run

    def contents_of(self, value: Value, at: int) -> Any:
        if not isinstance(value, Range):
            return VALUE if isinstance(value, Ranges) else value
        if value.area.height > 1 or value.area.width > 1:
            if self.mode is Mode.DOUBT:
                raise NotComputable(say.IMPLICIT_INTERSECTION)
            if self.mode is not Mode.INTERSECT:
                return value.sheet.rows(value.area)
            if isinstance(value := references.intersected(value, at), CellError):
                return value
        return value.sheet.cells[value.area.corner]

    def array_or_first(self, rows: Rows) -> Value:
        """For ROW and COLUMN, which give an array only where one is expected."""
        if self.mode is Mode.DOUBT:
            raise NotComputable(say.IMPLICIT_INTERSECTION)
        return rows[0][0] if self.mode is Mode.INTERSECT else rows

    def _one_cell(self, node: Node) -> Code | None:
        if self.in_name or not isinstance(node, Reference):
            return None
        try:
            return references.one_cell(node, self.sheet)
        except NotComputable as error:
            return refusal(error)

    def _named(self, node: Named) -> Code:
        if not node.prefix and (variable := self.variables.get(node.name.lower())) is not None:
            return variable.__getitem__
        home, contents = self.sheet, self.sheet.calculation.contents
        scope = references.sheets_named(node.prefix, home)[0]
        name = contents.name_seen_from(None if node.prefix == "[0]" else scope.name, node.name)
        if name is None:
            if node.name.lower() in contents.tables:
                return self.any(TablePart("", f"{node.name}[]"))
            raise NotComputable(say.UNKNOWN_NAME(name=node.name))
        return self.defined_name(name)

    def defined_name(self, name: Name) -> Code:
        home = self.sheet
        if name not in home.names:
            home.names[name] = refusal(NotComputable(say.CIRCULAR))  # stands in while the name itself is compiled
            try:
                inner = Compiler(home, Mode.ARRAY, in_name=True)
                home.names[name] = inner.any(parse(tokens_of(name.text), ROW + 1))
            except (ValueError, RecursionError):
                home.names[name] = refusal(NotComputable(say.UNREADABLE))
        return home.names[name]

    def _operation(self, node: Operation) -> Code:
        sign, operands = node
        if sign in (":", " ", ","):
            codes = [self.any(operand) for operand in operands]
            return lambda at: references.combined(sign, [code(at) for code in codes])
        if len(operands) == 2:
            return self._binary(OPERATORS[sign], *operands)
        if sign == "(":
            return self.any(operands[0])
        if sign == "+":
            return self.value(operands[0])
        return self._binary(
            OPERATORS["/" if sign == "%" else "*"], operands[0], Constant(100.0 if sign == "%" else -1.0)
        )

    def _binary(self, operator: Operator, *operands: Node) -> Code:
        left, right = map(self.value, operands)

        def run(at: int) -> Value:
            first, second = left(at), right(at)
            if type(first) is list or type(second) is list:
                return each_cell(operator, (first, second))
            return operator(first, second)

        return run

    def _application(self, node: Application) -> Code:
        contents = self.sheet.calculation.contents
        if ours := our_function(node.prefix, node.name, self.sheet.name, contents):
            return self._our_call(ours, node.arguments)
        name = bare(node.name)
        if not node.prefix and not node.name.lower().startswith(("_xludf.", "_xll.")):
            if form := FORMS.get(name):
                if not form.least <= len(node.arguments) <= form.most:
                    raise ValueError
                return form.compile(self, *node.arguments)
            if builtin := BUILTINS.get(name):
                if builtin.uses_dates and contents.dates_from_1904:
                    raise NotComputable(say.DATES_1904)
                return self._builtin_call(name, builtin, node.arguments)
        where = f"{contents.linked_file(node.prefix)}!" if node.prefix else ""
        raise NotComputable(say.UNKNOWN_FUNCTION(name=where + name))

    def _builtin_call(self, name: str, builtin: Builtin, arguments: Sequence[Node]) -> Code:
        parameters = builtin.parameters_for(arguments)
        lifts = builtin.lifts == "always" or (builtin.lifts == "in array formulas" and self.takes_arrays)
        singles = replace(self, mode=Mode.DOUBT) if builtin.lifts == "never" and self.mode is Mode.INTERSECT else self
        codes = [
            singles.value(node) if each.convert else (self.for_arrays if each.forces else self.for_ranges).any(node)
            for each, node in zip(parameters, arguments, strict=True)
        ]
        apply = builtin.applier(parameters)
        lifted = [index for index, parameter in enumerate(parameters) if parameter.convert]

        def run(at: int) -> Value:
            values = [code(at) for code in codes]
            if arrays := [index for index in lifted if type(values[index]) is list]:
                if not lifts and any(size_of(values[index]) != (1, 1) for index in arrays):
                    raise NotComputable(say.ARRAY_ARGUMENT(name=name))
                return _across(apply, values, arrays)
            return apply(values)

        return run

    def _our_call(self, name: str, arguments: Sequence[Node]) -> Code:
        inner, calculation = self.for_ranges.unforced, self.sheet.calculation
        codes = [inner._one_cell(node) or inner._as_argument(node) for node in arguments]

        def run(at: int) -> Value:
            cells = [code(at) for code in codes]
            if calculation.recording:
                calculation.calls.append(Call(name, cells))
            return call(name, cells)

        return run

    def _as_argument(self, node: Node) -> Code:
        code = self.any(node)

        def run(at: int) -> Value:
            value: Value = code(at)
            if not isinstance(value, Range):
                return VALUE if isinstance(value, Ranges) else value
            sheet, area = value
            return sheet.rows(sheet.used(area) if area.height == LAST_ROW or area.width == LAST_COLUMN else area)

        return code if isinstance(node, Constant | Slot) else run


def _across(apply: Callable[[list[Any]], Value], values: list[Any], arrays: list[int]) -> Value:
    def one(*cells: Any) -> Value:
        case = list(values)
        for index, cell in zip(arrays, cells, strict=True):
            case[index] = cell
        return apply(case)

    operands = [values[index] for index in arrays]
    if all(len(rows) == len(rows[0]) == 1 for rows in operands):
        return one(*(rows[0][0] for rows in operands))
    return each_cell(one, operands)


def refusal(error: NotComputable) -> Code:
    reason = error.reason

    def run(_: int) -> Value:
        raise NotComputable(reason)

    return run
