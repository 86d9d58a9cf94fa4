"""Runs the jar's command on tables in memory, and reads what it prints."""
import dataclasses
import json
import re
import warnings
from typing import Any, Iterable, Mapping, Sequence

import numpy as np

from ._jvm import interruptibly, java
from ._result import EnsentWarning, Estimate, Remark
from ._table import Table

Option = str | int | float | bool | Sequence[str] | None

BAD_INPUT = 2
# These are about files, or change the shape of the answer.
NOT_OFFERED = {
    "by", "format", "report", "delimiter", "decimal", "encoding", "header",
    "skip_lines", "missing", "date_order", "sheet", "help", "version",
    "each_column", "lags", "matrix", "target", "select"}
FIELDS = {field.name for field in dataclasses.fields(Estimate)}
WHOLE_FIELDS = {"rows", "history", "source_history", "delay", "lag", "window",
                "block_length"}


def run(command: str, tables: Sequence[Table], own: Mapping[str, Option],
        options: Mapping[str, Option]) -> list[Estimate]:
    """`own` are set by the calling function, and `options` by its caller."""
    for name in NOT_OFFERED.intersection(options):
        raise TypeError(f"there is no option '{name}'")
    chosen = {**own, **options}
    wants_local_values = chosen.pop("local_values", False)
    arguments = [command, *(table.name for table in tables), "--format=json"]
    for name, value in chosen.items():
        arguments += _words(name, value)
    call = java("org.ensent.cli.Call")([table.frame for table in tables])
    status = interruptibly(lambda: int(call.run(arguments)))
    if status:
        problem = ValueError if status == BAD_INPUT else RuntimeError
        raise problem(_errors(str(call.messages())))
    results = [
        _estimate(json.loads(line), list(call.notes(i)),
                  np.array(call.localValues(i)) if wants_local_values
                  else None)
        for i, line in enumerate(str(call.output()).split("\n")[:-1])]
    for message in dict.fromkeys(
            each for table in tables for each in table.doubts):
        warnings.warn(message, EnsentWarning, stacklevel=3)
    for message in dict.fromkeys(
            each.message for result in results for each in result.warnings):
        warnings.warn(message, EnsentWarning, stacklevel=3)
    return results


def _words(name: str, value: Option) -> list[str]:
    flag = ("-" if name in ("k", "L") else "--") + name.replace("_", "-")
    if value is None or value is False:
        return []
    if value is True:
        return [flag]
    if isinstance(value, str) or not isinstance(value, Iterable):
        return [f"{flag}={value}"]
    return [f"{flag}={item}" for item in value]


def _in_python(message: str) -> str:
    """Name options as keywords."""
    return re.sub(r"(?<![\w-])--([a-z][a-z-]*)",
                  lambda flag: flag[1].replace("-", "_") + "=", message
                  ).replace("==", "=")


def _errors(messages: str) -> str:
    start = messages.find("error: ") + len("error: ")
    return _in_python(re.sub(r"\s*See 'ensent .*", "", messages[start:])
                      ).strip()


def _estimate(printed: dict[str, Any], notes: list[bool],
              local_values: Any) -> Estimate:
    fields: dict[str, Any] = {"value": float(printed["estimate"])}
    for key, value in printed.items():
        name = re.sub("([A-Z])", r"_\1", key).lower()
        name = {"from": "x", "to": "y"}.get(name, name)
        if name in FIELDS:
            fields[name] = (tuple(value) if isinstance(value, list)
                            else int(value) if name in WHOLE_FIELDS else value)
    remarks = [Remark(kind, _in_python(message)) for kind, message
               in zip(printed["warningKinds"], printed["warnings"])]
    fields["warnings"] = tuple(
        remark for remark, note in zip(remarks, notes) if not note)
    fields["notes"] = tuple(
        remark for remark, note in zip(remarks, notes) if note)
    return Estimate(**fields, local_values=local_values)
