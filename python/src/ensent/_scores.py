"""Score functions for scikit-learn's SelectKBest and its like."""
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._columns import Data
from ._command import Option, run
from ._table import Table


def mutual_info_regression(
        X: Data, y: Data, *, discrete_features: Any = "auto",
        random_state: int | None = None, **options: Option
) -> NDArray[np.float64]:
    """Return each column's mutual information with a measured target, in nats.

    ``discrete_features`` is "auto", a boolean, a mask or a list of positions.
    Scores below 0 are noise, and are returned as 0.
    """
    return _scores(X, y, discrete_features, False,
                   {"seed": random_state, **options})


def mutual_info_classif(
        X: Data, y: Data, *, discrete_features: Any = "auto",
        random_state: int | None = None, **options: Option
) -> NDArray[np.float64]:
    """Return the same for a target of classes."""
    return _scores(X, y, discrete_features, True,
                   {"seed": random_state, **options})


def _scores(features: Data, target: Data, discrete: Any, has_classes: bool,
            options: dict[str, Option]) -> NDArray[np.float64]:
    table = Table("data")
    names = table.add(features, "x")
    targets = table.add(target, "target")
    if len(targets) != 1:
        raise ValueError("y must be one column")
    classes = targets * has_classes
    measurements = []
    if not isinstance(discrete, str):
        mask = np.zeros(len(names), dtype=bool)
        mask[discrete if np.size(discrete) else False] = True
        classes += [name for name, chosen in zip(names, mask) if chosen]
        measurements = [name for name in names if name not in classes]
    own: dict[str, Option] = {
        "columns": names, "target": targets, "discrete": classes,
        "continuous": measurements, "no_drift_check": True}
    found = {result.x[0]: result.value
             for result in run("mi", [table], own, options)}
    return np.array([max(0.0, found[name]) for name in names])
