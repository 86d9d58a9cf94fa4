"""Asks the jar a question about tables in memory, and reads its answer."""
import dataclasses
import difflib
import warnings
from typing import Any, Mapping, Sequence

import numpy as np

from ._jvm import heap_checked, interruptibly, java
from ._options import MEANINGS, words
from ._result import Design, EnsentWarning, Estimate, Remark, Results
from ._table import Table

# The command has these, but they are about files, or the shape of the answer.
NOT_OFFERED = {
    "by", "format", "delimiter", "decimal", "encoding", "header", "skip_lines",
    "date_order", "sheet", "transpose", "help", "version", "each_column",
    "lags", "matrix", "target", "select", "top", "tiers", "forbid",
    "require"}
# Each holds a value for every row, or names a column that does.
OF_ROWS = ("trial", "cluster", "counts")
FIELDS = {field.name for field in dataclasses.fields(Estimate)}
RENAMED = {"estimate": "value", "from": "x", "to": "y"}


def run(command: str, tables: Sequence[Table], own: Mapping[str, Any],
        options: Mapping[str, Any], may_lack: bool = False) -> Results:
    """`own` are set by the calling function, and `options` by its caller.

    If results may lack, an error that leaves others standing is a warning.
    """
    doubts = [each for name, value in options.items()
              for each in _check(name, value)]
    chosen = {**own, **{name: value for name, value in options.items()
                        if value is not None}}
    for name in OF_ROWS:
        chosen[name] = _of_rows(name, chosen.get(name), tables)
    wants_local_values = bool(chosen.pop("local_values", False))
    arguments = [command, *(table.name for table in tables)]
    for name, value in chosen.items():
        arguments += words(name, value)
    for table in tables:
        table.send_index()
    call = java("org.ensent.cli.Call")([table.frame for table in tables])
    with heap_checked():
        answer = interruptibly(lambda: call.run(arguments, wants_local_values))
    results = Results(
        _estimate(result, np.array(call.localValues(result))
                  if wants_local_values else None)
        for result in answer.results())
    if answer.hasFailed() and not (may_lack and results):
        raise ValueError("\n".join(map(_said, answer.remarks())))
    doubts += [_said(each) for each in answer.remarks() if not each.isNote()]
    doubts += [each.message for result in results for each in result.warnings]
    for message in dict.fromkeys(doubts):
        warnings.warn(message, EnsentWarning, stacklevel=3)
    return results


def _of_rows(role: str, value: Any, tables: Sequence[Table]) -> list[str]:
    if len(tables) == 1 or value is None or isinstance(value, str):
        return tables[0].refer(value, role)
    if not isinstance(value, tuple) or len(value) != len(tables):
        raise ValueError(
            f"{role}= takes a column's name, or a pair with one for each "
            "sample")
    return [table.add_as(own, role) for table, own in zip(tables, value)][0]


def _check(name: str, value: object) -> list[str]:
    """An unknown option is an error, unless it was switched off anyway."""
    if name in NOT_OFFERED:
        raise TypeError(f"there is no option '{name}'")
    if name in MEANINGS:
        return []
    message = f"there is no option '{name}'" + "".join(
        f"; did you mean {close}=?"
        for close in difflib.get_close_matches(name, MEANINGS, 1))
    if value is None or value is False:
        return [message]
    raise ValueError(message)


def _kind(remark: Any) -> str:
    return str(java("org.ensent.cli.output.Voice").kindForScripts(remark))


def _said(remark: Any) -> str:
    return str(java("org.ensent.cli.output.Voice").PYTHON.say(remark))


def _value(kind: str, value: Any) -> Any:
    if kind in ("TEXTS", "NUMBERS"):
        return tuple(_value(kind[:-1], item) for item in value)
    if kind == "DESIGN":
        column = value.column()
        return Design(_value("TEXT", value.kind()), column and str(column),
                      bool(value.detected()), str(value.description()))
    kinds = {"TEXT": str, "NUMBER": float, "WHOLE": int, "FLAG": bool}
    return kinds[kind](value)


def _estimate(result: Any, local_values: Any) -> Estimate:
    fields = {}
    for field, value in result.fields().items():
        name = str(field.name()).lower()
        name = RENAMED.get(name, name)
        if name in FIELDS and value is not None:
            fields[name] = _value(str(field.type.name()), value)
    for name, is_note in (("warnings", False), ("notes", True)):
        fields[name] = tuple(
            Remark(_kind(each), _said(each))
            for each in result.remarks() if each.isNote() == is_note)
    return Estimate(**fields, local_values=local_values)
