"""The options that every measure takes, and their way to the command."""
import inspect
import os
import textwrap
from typing import Any, Callable, Iterable, Literal, TypedDict, TypeVar

import numpy as np

from ._columns import Data
from ._table import names

F = TypeVar("F", bound=Callable[..., Any])
# A name, a series that has it, or several of either.
Names = Any
Bounds = tuple[float | None, float | None]
Support = Bounds | Iterable[Bounds] | str | None


class SeriesOptions(TypedDict, total=False):
    """The measures of a series have the trial among their own arguments."""

    columns: Names
    unit: Literal["nats", "bits"]
    confidence: float
    missing: float | str | Iterable[float | str]
    gaps: Literal["drop", "keep"]
    cluster: Data
    counts: Data
    drop_duplicates: bool
    keep_codes: bool
    independent: bool
    time_series: bool
    window: int
    local_values: bool
    report: str | os.PathLike[str]
    seed: int
    threads: int
    method: str
    max_evaluations: int
    no_drift_check: bool
    L: int
    eta: float
    program: Literal["relaxed", "balanced", "exact", "sparse"]
    tables: str | os.PathLike[str]


class Options(SeriesOptions, total=False):
    trial: Data


MEANINGS = {
    "given": "What is already known: data, or names of the frame's columns.",
    "discrete": "The columns to take as classes, by name or as series.",
    "continuous": "The columns to take as ordered numbers.",
    "support": "Known bounds: (0, 1) for all columns, or a pair for each. "
               "None leaves a side open.",
    "no_shuffle": "Keep the rows' order where a method splits them.",
    "permutations": "How many shuffles make the p-value; 0 for no test.",
    "k": "The number of neighbours of method=\"ksg\"; default 4.",
    "history": "Past rows of the series itself; default: from the data.",
    "level": "The chance of any false link in the whole graph.",
    "max_lag": "How far back lags are sought; default 20.",
    "columns": "The columns to use; default: a frame's measurements.",
    "unit": "Default \"nats\".",
    "confidence": "The interval's level; default 0.95.",
    "missing": "Values that stand for a gap, such as -999.",
    "gaps": "\"keep\" counts a gap as a value of its own; default \"drop\".",
    "cluster": "Each row's subject, whose rows may depend on each other: a "
               "column or its name. For two samples, a name or a pair.",
    "counts": "How many rows each row stands for, given in the same way.",
    "drop_duplicates": "Remove rows that equal an earlier row.",
    "keep_codes": "A repeated far-out value, such as -999, is no gap.",
    "independent": "Rows are independent, whatever they look like.",
    "time_series": "Rows are a time series, whatever they look like.",
    "window": "Rows at most so far apart in time are never neighbours.",
    "trial": "Each row's run, where there are separate runs of one process.",
    "local_values": "Also return each row's part of the estimate.",
    "report": "Also write a self-contained HTML page to this file.",
    "seed": "The seed of every random step; default 0.",
    "threads": "Default: one for each processor.",
    "method": "Default \"auto\"; also \"knn\", and others for some measures.",
    "max_evaluations": "Evaluate only so many rows: faster, and less sure.",
    "no_drift_check": "Skip the estimates on subsamples.",
    "L": "The number of estimators in the ensemble.",
    "eta": "The bound on the squared norm of the weights.",
    "program": "The program that the weights solve; default \"relaxed\".",
    "tables": "A folder in which to look for weights first.",
}


def with_options(function: F) -> F:
    """Show the shared options as keywords, to help() and in notebooks."""
    signature = inspect.signature(function)
    *own, _ = signature.parameters.values()
    parameters = own + [
        inspect.Parameter(name, inspect.Parameter.KEYWORD_ONLY,
                          annotation=kind,
                          default=False if kind is bool else None)
        for name, kind in Options.__annotations__.items()
        if name not in signature.parameters]
    setattr(function, "__signature__",
            signature.replace(parameters=parameters))
    function.__doc__ = "\n".join([
        inspect.cleandoc(function.__doc__ or ""), "", "Parameters", "-" * 10,
        *(f"{each.name}\n{textwrap.indent(MEANINGS[each.name], ' ' * 4)}"
          for each in parameters if each.name in MEANINGS)])
    return function


def words(name: str, value: Any) -> list[str]:
    """One keyword as arguments of the command."""
    flag = ("-" if name in ("k", "L") else "--") + name.replace("_", "-")
    if value is None or isinstance(value, (bool, np.bool_)):
        return [flag] if value else []
    if name in ("columns", "discrete", "continuous", "given", "targets"):
        value = names(value)
    elif name == "support" and not isinstance(value, str):
        value = _support(value)
    if isinstance(value, str) or not isinstance(value, Iterable):
        return [f"{flag}={value}"]
    return [f"{flag}={item}" for item in value]


def _support(bounds: Any) -> str:
    pairs = [each for each in bounds if np.ndim(each) == 1] or [bounds]
    return ",".join(":".join("" if side is None else str(side)
                             for side in pair) for pair in pairs)
