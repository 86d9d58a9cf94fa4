"""The cells of arrays, frames and series, with the types that they state.

Nothing is guessed here. Kinds, gaps and dates are decided by the code that
decides them for a file.
"""
import datetime
import decimal
import sys
from dataclasses import dataclass
from typing import Any, Iterable, Literal

import numpy as np
from numpy.typing import NDArray

# An array or a list of one or two dimensions, or a frame or a series of
# pandas, polars or Arrow.
Data = Any

SECONDS_PER_DAY = 86_400
# Larger whole numbers go as text, since a float would lose their digits.
EXACT_WHOLES = 2**53
EPOCH = datetime.datetime(1970, 1, 1)
DAY = datetime.timedelta(days=1)


@dataclass(frozen=True, eq=False)
class Cells:
    """Numbers, days since 1970, or positions among labels. A gap is NaN."""

    kind: Literal["numbers", "dates", "text", "mixed"]
    values: NDArray[np.float64]
    labels: tuple[str, ...] = ()

    def equals(self, other: "Cells") -> bool:
        return self.labels == other.labels and np.array_equal(
            self.values, other.values, equal_nan=True)


def is_frame(data: Data) -> bool:
    return hasattr(type(data), "columns") or hasattr(data, "column_names")


def is_sparse(data: Data) -> bool:
    return hasattr(data, "tocsc")


def name_of(series: Data) -> str | None:
    name = None if is_frame(series) else getattr(series, "name", None)
    return None if name is None or name == "" else str(name)


def columns(data: Data, role: str) -> list[tuple[str, Cells]]:
    """Columns without names are called after the argument."""
    if is_frame(data):
        return [(str(name).strip() or role, _cells(series))
                for name, series in _series(data)]
    if _library(data) in ("pandas", "polars", "pyarrow", "narwhals"):
        return [(name_of(data) or role, _cells(data))]
    array = _array(data)
    if array.ndim not in (1, 2):
        raise ValueError(
            f"{role} has {array.ndim} dimensions; give rows by columns")
    if array.dtype.names:
        return [(name, _cells(array[name])) for name in array.dtype.names]
    if array.ndim == 1:
        return [(role, _cells(array))]
    # NumPy makes text of every number in a matrix that holds one word.
    read = _mixed if array.dtype.kind == "U" else _cells
    return [(f"{role}{j + 1}", read(array[:, j]))
            for j in range(array.shape[1])]


def _library(data: Data) -> str:
    return "pandas" if hasattr(data, "iloc") else str(
        type(data).__module__.partition(".")[0])


def without_index(data: Data) -> Data:
    """An Arrow table from pandas holds its index as a column."""
    if _library(data) != "pyarrow" or not is_frame(data):
        return data
    index = (data.schema.pandas_metadata or {}).get("index_columns", [])
    return data.select([j for j, name in enumerate(data.schema.names)
                        if name not in index])


def _series(frame: Data) -> Iterable[tuple[object, Data]]:
    # pandas and Arrow allow namesakes, which Narwhals refuses.
    if _library(frame) == "pandas":
        return frame.items()  # type: ignore[no-any-return]
    if _library(frame) == "pyarrow":
        table = without_index(frame)
        return zip(table.schema.names, table.columns)
    import narwhals
    whole = narwhals.from_native(frame).lazy().collect()
    return [(name, whole[name]) for name in whole.columns]


def _array(data: Data) -> NDArray[Any]:
    if isinstance(data, np.ma.MaskedArray):
        gap: Any = np.nan if data.dtype.kind in "fiu" else None
        return np.where(data.mask, gap, data.data)
    array = np.asarray(data.toarray() if is_sparse(data) else data)
    if array.dtype.kind in "US" and not isinstance(data, np.ndarray):
        return np.asarray(data, dtype=object)
    return array


def _cells(column: Data) -> Cells:
    library = _library(column)
    if library not in ("numpy", "pandas"):
        return _from_arrow(column)
    if hasattr(column.dtype, "pyarrow_dtype"):
        return _from_arrow(sys.modules["pyarrow"].array(column))
    if hasattr(column.dtype, "freq"):
        return _cells(column.dt.to_timestamp())
    kind = "text" if hasattr(column.dtype, "categories") else column.dtype.kind
    if kind == "c":
        raise ValueError("a column is complex; give its two parts as columns")
    if kind in "Mm":
        unit = getattr(column.dtype, "unit", None) or np.datetime_data(
            column.dtype)[0]
        # Months and years have no one length, so they become days first.
        times = np.asarray(column, f"{kind}8[{'D' if unit in 'MY' else unit}]")
        if kind == "m":
            return Cells("numbers", times / np.timedelta64(1, "s"))
        return Cells("dates",
                     (times - np.datetime64(0, "D")) / np.timedelta64(1, "D"))
    if kind in "iu" and (abs(column) >= EXACT_WHOLES).any():
        return _mixed(column)
    if kind in "fiu":
        return Cells("numbers", np.asarray(column, dtype=float)
                     if isinstance(column.dtype, np.dtype)
                     else column.to_numpy(dtype=float, na_value=np.nan))
    return _from_objects(list(column)) if kind == "O" else _text(column)


def _from_arrow(column: Data) -> Cells:
    import narwhals
    if _library(column) == "pyarrow" and not hasattr(column, "chunks"):
        column = sys.modules["pyarrow"].chunked_array([column])
    series = narwhals.from_native(column, series_only=True)
    if series.dtype == narwhals.Int128:
        return _from_objects(series.to_list())
    if series.dtype.is_integer() and (series.abs().max() or 0) >= EXACT_WHOLES:
        return _mixed(series.to_list())
    if series.dtype == narwhals.Duration:
        return _cells(series.to_numpy())
    if series.dtype.is_float() or series.dtype.is_integer():
        return Cells("numbers", np.asarray(series.to_numpy(), dtype=float))
    if series.dtype == narwhals.Datetime:
        moments = np.asarray(series.dt.timestamp("us").to_numpy(), dtype=float)
        return Cells("dates", moments / (1e6 * SECONDS_PER_DAY))
    if series.dtype in (narwhals.Categorical, narwhals.Enum):
        return _text(series.to_list())
    return _from_objects(series.to_list())


def _is_gap(cell: object) -> bool:
    return (cell is None or type(cell).__name__ in ("NAType", "NaTType")
            or (not isinstance(cell, np.ndarray) and cell != cell))


def _from_objects(cells: list[Any]) -> Cells:
    types = {type(cell) for cell in cells if not _is_gap(cell)}
    flags = (bool, np.bool_)
    numeric = {each for each in types
               if hasattr(each, "real") and hasattr(each, "__float__")
               and not issubclass(each, (*flags, str, bytes, np.ndarray))}
    if numeric == types and not any(
            isinstance(cell, (int, np.integer, decimal.Decimal))
            and not _is_gap(cell) and not -EXACT_WHOLES < cell < EXACT_WHOLES
            for cell in cells):
        return Cells("numbers", np.array(
            [np.nan if _is_gap(cell) else float(cell) for cell in cells]))
    if all(issubclass(each, datetime.timedelta) for each in types):
        return Cells("numbers", np.array(
            [np.nan if _is_gap(cell) else cell.total_seconds()
             for cell in cells]))
    if all(issubclass(each, (datetime.date, datetime.time)) for each in types):
        return Cells("dates", np.array(
            [np.nan if _is_gap(cell) else _days(cell) for cell in cells]))
    return _mixed(cells) if numeric else _text(cells)


def _days(cell: datetime.date | datetime.time) -> float:
    if isinstance(cell, datetime.time):
        return _days(datetime.datetime.combine(EPOCH, cell))
    if isinstance(cell, datetime.datetime):
        offset = cell.utcoffset() or datetime.timedelta()
        return (cell.replace(tzinfo=None) - offset - EPOCH) / DAY
    return (cell - EPOCH.date()) / DAY


def _text(cells: Iterable[Any]) -> Cells:
    """Number labels as they first appear, as the command does."""
    seen: dict[str, int] = {}
    codes = [np.nan if _is_gap(cell)
             else seen.setdefault(_label(cell), len(seen)) for cell in cells]
    return Cells("text", np.array(codes, dtype=float), tuple(seen))


def _label(cell: object) -> str:
    if isinstance(cell, decimal.Decimal):
        return f"{cell.normalize():f}"
    if not isinstance(cell, bytes):
        return str(cell)
    try:
        return cell.decode()
    except UnicodeDecodeError:
        return "0x" + cell.hex()


def _mixed(cells: Iterable[Any]) -> Cells:
    text = _text(cells)
    return Cells("mixed", text.values, text.labels)
