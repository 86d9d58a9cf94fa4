"""Results, as plain data."""
import html
import math
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray


class EnsentWarning(UserWarning):
    """A reason to trust an estimate less."""


@dataclass(frozen=True)
class Remark:
    """A warning or a note. Test its kind, since the words may change."""

    kind: str
    message: str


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

    def __float__(self) -> float:
        return self.value

    def __repr__(self) -> str:
        return "\n  ".join(self._lines())

    def _repr_html_(self) -> str:
        first, *rest = [html.escape(line) for line in self._lines()]
        return "<br>".join([f"<strong>{first}</strong>", *rest])

    def _rounded(self, value: float) -> str:
        """To the second digit of the standard error."""
        if value == 0 or self.standard_error == 0:
            return f"{value:g}"
        digits = (math.floor(math.log10(abs(value)))
                  - math.floor(math.log10(self.standard_error)) + 2)
        return f"{value:#.{min(max(digits, 1), 7)}g}".rstrip(".")

    def _lines(self) -> list[str]:
        unit = "" if self.unit == "none" else f" {self.unit}"
        lower, upper = map(self._rounded, self.interval)
        extras = {
            "p-value": self.p_value, "delay": self.delay, "lag": self.lag,
            "history": self.history, "window": self.window,
            "entropy rate": self.entropy_rate}
        return [
            f"{self.measure}: {self._rounded(self.value)}{unit}",
            f"{100 * self.confidence:g}% interval {lower} to {upper}",
            f"{self.rows} rows of {', '.join(self.columns)}",
            *(f"{name} {value:.4g}" for name, value in extras.items()
              if value is not None),
            *(f"warning: {each.message}" for each in self.warnings),
            *(f"note: {each.message}" for each in self.notes)]
