"""Hands the columns of a call's arguments to Java, side by side."""
from typing import Any, Sequence

import jpype
import numpy as np

from ._columns import Cells, Data, columns, is_frame, name_of
from ._jvm import heap_checked, java


class Table:
    """Rows of pandas' objects correspond by index, and others by position."""

    def __init__(self, name: str, by_position: bool = False) -> None:
        """scikit-learn goes by position, whatever the index."""
        self.name = name
        self._by_position = by_position
        self.frame = java("org.ensent.cli.input.Frame")(name)
        self._cells: dict[str, Cells] = {}
        self._index: Any = None

    @property
    def has_numbers(self) -> bool:
        return any(cells.kind in ("numbers", "mixed")
                   for cells in self._cells.values())

    def add(self, data: Data, role: str) -> list[str]:
        """Add an argument's columns, and return their names."""
        return self._add([] if data is None else self._read(data, role), role)

    def add_as(self, data: Data, role: str) -> list[str]:
        """The same, but a series gives up its own name."""
        found = self._read(data, role)
        return self._add([(role, found[0][1])] if name_of(data) else found,
                         role)

    def refer(self, data: Data, role: str) -> list[str]:
        """The same, but columns that are here already count once.

        They may also be given by name.
        """
        if data is None or (isinstance(data, list) and not data):
            return []
        if self._are_names(data):
            return names(data)
        found = self._read(data, role)
        is_named = is_frame(data) or name_of(data) is not None
        known = [
            next((own for own, other in self._cells.items()
                  if (own == name or (role == "given" and not is_named))
                  and cells.equals(other)), None)
            for name, cells in found]
        new = [each for each, own in zip(found, known) if own is None]
        return [own for own in known if own] + self._add(new, role)

    def send_index(self) -> None:
        """An index of times may be the rows' clock. It comes last."""
        if self._index is not None and self._index.dtype.kind == "M":
            days = columns(self._index.to_series(), "index")[0][1].values
            self.frame.addIndex(jpype.JArray(jpype.JDouble)(days))

    def _are_names(self, data: Data) -> bool:
        return isinstance(data, (str, int)) or (
            isinstance(data, (list, tuple)) and len(data) != self.frame.rows()
            and all(isinstance(each, str) for each in data))

    def _read(self, data: Data, role: str) -> list[tuple[str, Cells]]:
        if hasattr(data, "iloc") and not self._by_position:
            data = self._aligned(data, role)
        found = columns(data, role)
        rows = len(found[0][1].values) if found else 0
        if not rows:
            raise ValueError(f"{role} is empty")
        if self._cells and rows != self.frame.rows():
            raise ValueError(
                f"{role} has {rows} rows, and the others have "
                f"{self.frame.rows()}; give them the same rows")
        return found

    def _aligned(self, data: Data, role: str) -> Data:
        if self._index is None:
            self._index = data.index
        if data.index.equals(self._index) or len(data) != len(self._index):
            return data
        if not (data.index.is_unique and self._index.is_unique
                and data.index.isin(self._index).all()):
            raise ValueError(
                f"the index of {role} differs from that of the other "
                "arguments, so their rows cannot be matched; give them one "
                "index, or pass the values alone to match them by position")
        return data.reindex(self._index)

    def _add(self, found: list[tuple[str, Cells]], role: str) -> list[str]:
        before = len(self._cells)
        for name, cells in found:
            while name in self._cells:
                name = f"{name} ({role})"
            with heap_checked():
                self._send(name, cells)
        added = [str(name) for name in self.frame.names()][before:]
        self._cells.update(zip(added, (cells for _, cells in found)))
        return added

    def _send(self, name: str, cells: Cells) -> None:
        values = jpype.JArray(jpype.JDouble)(
            np.ascontiguousarray(cells.values, np.float64))
        if cells.kind == "numbers":
            self.frame.addNumbers(name, values)
        elif cells.kind == "dates":
            self.frame.addDates(name, values)
        else:
            self.frame.addLabels(name, values, list(cells.labels),
                                 cells.kind == "text")


def names(given: Any) -> list[str]:
    """Columns that are given by name, or as the series that have it."""
    own = name_of(given) if hasattr(given, "dtype") else None
    if own is not None:
        return [own]
    if is_frame(given):
        return [str(name) for name in
                getattr(given, "column_names", None) or given.columns]
    if isinstance(given, str) or not isinstance(given, (Sequence, set)) and (
            not hasattr(given, "dtype") or np.ndim(given) == 0):
        return [str(given)]
    return [name for each in given for name in names(each)]
