"""Hands arrays, frames and series to Java, column by column."""
from typing import Any

import jpype
import numpy as np
from numpy.typing import NDArray

from ._jvm import java

# An array or a list of one or two dimensions, or a pandas frame or series.
Data = Any
SECONDS_PER_DAY = 86_400


def is_frame(data: Data) -> bool:
    return hasattr(data, "columns") and hasattr(data, "iloc")


class Table:
    """The columns of one or more arguments, side by side."""

    def __init__(self, name: str) -> None:
        self.name = name
        self.frame = java("org.ensent.cli.input.Frame")(name)
        self.has_numbers = False
        self._names: set[str] = set()
        self._rows: int | None = None

    def add(self, data: Data, role: str) -> list[str]:
        """Add an argument's columns, and return their names."""
        if data is None:
            return []
        names = []
        for name, column in _columns(data, role):
            if self._rows not in (None, len(column)):
                raise ValueError(
                    f"{role} has {len(column)} rows, and the others have "
                    f"{self._rows}; give them the same rows")
            self._rows = len(column)
            while name in self._names:
                name = f"{name} ({role})"
            self._names.add(name)
            self._add(name, column)
            names.append(name)
        if not names or not self._rows:
            raise ValueError(f"{role} is empty")
        return names

    def _add(self, name: str, column: Any) -> None:
        kind = column.dtype.kind
        if kind == "c":
            raise ValueError(
                f"column '{name}' is complex; give its two parts as columns")
        if kind in "Mm":
            self.frame.addDates(name, _doubles(_days(column)))
        elif kind in "fiu" or _holds_numbers(column):
            self.has_numbers = True
            self.frame.addNumbers(name, _doubles(_numbers(column)))
        else:
            codes, labels = _coded(column)
            self.frame.addLabels(name, _doubles(codes), labels)


def _columns(data: Data, role: str) -> list[tuple[str, Any]]:
    if is_frame(data):
        return [(str(name).strip() or role, data.iloc[:, j])
                for j, name in enumerate(data.columns)]
    if hasattr(data, "iloc"):
        return [(role if data.name in (None, "") else str(data.name), data)]
    if isinstance(data, np.ma.MaskedArray):
        data = np.where(data.mask, np.nan, data.data)
    array = np.asarray(data.toarray() if hasattr(data, "toarray") else data)
    if array.ndim not in (1, 2):
        raise ValueError(
            f"{role} has {array.ndim} dimensions; give rows by columns")
    if array.dtype.names:
        return [(name, array[name]) for name in array.dtype.names]
    if array.ndim == 1:
        return [(role, array)]
    return [(f"{role}{j + 1}", array[:, j]) for j in range(array.shape[1])]


def _is_gap(cell: object) -> bool:
    return (cell is None or type(cell).__name__ in ("NAType", "NaTType")
            or cell != cell)


def _holds_numbers(column: Any) -> bool:
    """Whether a column of Python objects is a measurement."""
    return bool(column.dtype == object) and all(
        _is_gap(cell) or (hasattr(cell, "real")
                          and not isinstance(cell, (bool, np.bool_)))
        for cell in column)


def _numbers(column: Any) -> Any:
    if column.dtype == object:
        return [np.nan if _is_gap(cell) else float(cell) for cell in column]
    if isinstance(column.dtype, np.dtype):
        return column
    return column.to_numpy(dtype=float, na_value=np.nan)


def _days(column: Any) -> Any:
    times = getattr(column, "values", column)
    if times.dtype.kind == "M":
        times = times - np.datetime64("1970-01-01")
    return times / np.timedelta64(SECONDS_PER_DAY, "s")


def _coded(column: Any) -> tuple[list[float], list[str]]:
    """Number labels as they first appear, as the command does."""
    seen: dict[str, int] = {}
    codes = [np.nan if _is_gap(cell) else seen.setdefault(str(cell), len(seen))
             for cell in column]
    return codes, list(seen)


def _doubles(values: Any) -> Any:
    array: NDArray[np.float64] = np.ascontiguousarray(values, np.float64)
    return jpype.JArray(jpype.JDouble)(array)
