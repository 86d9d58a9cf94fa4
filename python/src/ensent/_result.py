"""Results, as plain data."""
import html
import math
from dataclasses import dataclass, field, fields
from typing import Any, Literal

import numpy as np
from numpy.typing import NDArray


class EnsentWarning(UserWarning):
    """A reason to trust an estimate less."""


@dataclass(frozen=True)
class Remark:
    """A warning or a note. Test its kind, since the words may change."""

    kind: str
    message: str


@dataclass(frozen=True)
class Design:
    """How the rows were taken to have been collected."""

    kind: Literal["independent", "series", "clusters", "trials"]
    column: str | None
    detected: bool
    description: str


@dataclass(frozen=True, repr=False)
class Estimate:
    """An estimate, and how far to trust it.

    The fields are those of the command's JSON output. One that does not
    apply to the measure is None or empty.
    """

    measure: str
    value: float
    standard_error: float
    interval: tuple[float, float]
    bias_allowance: float
    confidence: float
    unit: str
    method: str
    rows: int
    columns: tuple[str, ...]
    warnings: tuple[Remark, ...]
    notes: tuple[Remark, ...]
    design: Design
    route: str | None = None
    x: tuple[str, ...] = ()
    y: tuple[str, ...] = ()
    given: tuple[str, ...] = ()
    p_value: float | None = None
    adjusted_p_value: float | None = None
    correlation: float | None = None
    bayes_error: tuple[float, float] | None = None
    entropy_rate: float | None = None
    entropy_rate_interval: tuple[float, float] | None = None
    history: int | None = None
    source_history: int | None = None
    delay: int | None = None
    lag: int | None = None
    window: int | None = None
    block_length: int | None = None
    local_values: NDArray[np.float64] | None = field(
        default=None, compare=False)
    normalised: float | None = None
    second_rows: int | None = None
    estimates: tuple[float, float] | None = None
    alpha: float | None = None
    levels: int | None = None
    quantizer_dimension: int | None = None
    linked: bool | None = None
    score: float | None = None
    drifted: bool | None = None
    added: float | None = None
    partner: str | None = None
    directed: bool | None = None
    sign: int | None = None
    redundant_with: tuple[str, ...] = ()
    interacts_with: tuple[str, ...] = ()

    def __format__(self, spec: str) -> str:
        return format(self.value, spec) if spec else repr(self)

    def __float__(self) -> float:
        return self.value

    def __repr__(self) -> str:
        return "\n  ".join(self._lines())

    def _repr_html_(self) -> str:
        first, *rest = [html.escape(line) for line in self._lines()]
        return "<br>".join([f"<strong>{first}</strong>", *rest])

    def _rounded(self, value: float) -> str:
        """To the second digit of the standard error."""
        if value == 0 or math.isinf(value) or self.standard_error == 0:
            return f"{value:g}"
        digits = (math.floor(math.log10(abs(value)))
                  - math.floor(math.log10(self.standard_error)) + 2)
        return f"{value:#.{min(max(digits, 1), 7)}g}".rstrip(".")

    def _lines(self) -> list[str]:
        unit = "" if self.unit == "none" else f" {self.unit}"
        lower, upper = map(self._rounded, self.interval)
        ends = {(False, True): f"at least {lower}",
                (True, False): f"at most {upper}"}.get(
            (lower == "-inf", upper == "inf"), f"{lower} to {upper}")
        extras = {
            "p-value": self.p_value, "delay": self.delay, "lag": self.lag,
            "history": self.history, "window": self.window,
            "entropy rate": self.entropy_rate}
        return [
            f"{self.measure}: {self._rounded(self.value)}{unit}",
            f"{100 * self.confidence:g}% interval {ends}",
            f"{self.rows} rows of {', '.join(self.columns)}",
            f"rows taken as {self.design.description}",
            *(f"{name} {value:.4g}" for name, value in extras.items()
              if value is not None),
            *(f"warning: {each.message}" for each in self.warnings),
            *(f"note: {each.message}" for each in self.notes)]

    def _row(self) -> dict[str, Any]:
        """Plain values: names are joined, and a range is its two ends."""
        row: dict[str, Any] = {}
        for name in ("x", "y", "given", "lag", "value", "interval",
                     *(each.name for each in fields(self))):
            value = getattr(self, name)
            if value is None or name == "local_values" or value == ():
                continue
            if name in ("warnings", "notes"):
                row[name] = " ".join(each.message for each in value)
            elif isinstance(value, Design):
                row[name] = value.kind
            elif isinstance(value, tuple) and isinstance(value[0], str):
                row[name] = ", ".join(value)
            elif isinstance(value, tuple):
                start = "" if name == "interval" else name + "_"
                row[start + "lower"], row[start + "upper"] = value
            else:
                row[name] = value
        return row


class Results(list[Estimate]):
    """A list of estimates, which prints as a table."""

    _SHOWN = ("x", "y", "given", "lag", "delay", "value", "lower", "upper",
              "unit", "rows", "p_value", "adjusted_p_value", "drifted",
              "added", "partner", "directed", "sign")

    def to_frame(self) -> Any:
        """Return a pandas frame with a row for each estimate."""
        import pandas
        rows = [each._row() for each in self]
        return pandas.DataFrame(rows) if rows else pandas.DataFrame(
            columns=["x", "y", "value", "lower", "upper"])

    def to_networkx(self) -> Any:
        """Return links as a DiGraph. An undirected one runs both ways."""
        import networkx
        graph = networkx.DiGraph()
        for link in (each for each in self if each.linked is not False):
            ends = (link.x[0], link.y[0])
            is_both = link.directed is False or link.delay == 0
            graph.add_edges_from(
                [ends, ends[::-1]] if is_both else [ends], weight=link.value,
                p_value=link.p_value, sign=link.sign, directed=not is_both)
        return graph

    def _cells(self) -> list[list[str]]:
        rows = [each._row() for each in self]
        names = [name for name in self._SHOWN
                 if any(name in row for row in rows)]
        if "drifted" in names:
            names.insert(0, "columns")
            rows[0]["columns"] = "(all)"
        return [names] + [
            [f"{cell:.3f}" if isinstance(cell, float) else str(cell)
             for cell in (row.get(name, "") for name in names)]
            for row in rows]

    def _warnings(self) -> list[str]:
        return list(dict.fromkeys(f"warning: {remark.message}" for each in self
                                  for remark in each.warnings))

    def __repr__(self) -> str:
        cells = self._cells()
        widths = [max(map(len, column)) for column in zip(*cells)]
        return "\n".join(["  ".join(map(str.rjust, row, widths))
                          for row in cells] + self._warnings()) or "[]"

    def _repr_html_(self) -> str:
        rows = ["".join(f"<{tag}>{html.escape(cell)}</{tag}>" for cell in row)
                for row, tag in zip(self._cells(),
                                    ["th"] + ["td"] * len(self))]
        return "<table><tr>" + "</tr><tr>".join(rows) + "</tr></table>" + (
            "<br>".join(map(html.escape, self._warnings())))
