"""Score functions for scikit-learn's SelectKBest and its like."""
import os
from typing import TYPE_CHECKING, Any, Mapping

import numpy as np
from numpy.typing import NDArray

from ._columns import Data
from ._command import run
from ._options import Options, with_options
from ._table import Table

if TYPE_CHECKING:
    from typing_extensions import Unpack

Seed = int | np.random.RandomState | np.random.Generator | None


@with_options
def mutual_info_regression(
        X: Data, y: Data, *, discrete_features: Any = "auto",
        n_neighbors: int | None = None, copy: bool = True,
        random_state: Seed = None, n_jobs: int | None = None,
        **options: "Unpack[Options]") -> NDArray[np.float64]:
    """Return each column's mutual information with a measured target, in nats.

    ``discrete_features`` is "auto", a boolean, a mask or a list of positions.
    ``n_neighbors`` chooses scikit-learn's plain estimator. X is never changed.
    A score below 0 is noise, and is returned as 0. So is that of a column
    with too few values, which gets a warning.
    """
    return _scores(X, y, discrete_features, False,
                   _own(n_neighbors, random_state, n_jobs), options)


@with_options
def mutual_info_classif(
        X: Data, y: Data, *, discrete_features: Any = "auto",
        n_neighbors: int | None = None, copy: bool = True,
        random_state: Seed = None, n_jobs: int | None = None,
        **options: "Unpack[Options]") -> NDArray[np.float64]:
    """The same as ``mutual_info_regression``, for a target of classes."""
    return _scores(X, y, discrete_features, True,
                   _own(n_neighbors, random_state, n_jobs), options)


def _own(neighbours: int | None, state: Seed,
         jobs: int | None) -> dict[str, Any]:
    if isinstance(state, (np.random.RandomState, np.random.Generator)):
        state = int.from_bytes(state.bytes(4), "little")
    if jobs is not None and jobs < 0:
        jobs = max(1, (os.cpu_count() or 1) + 1 + jobs)
    return {"method": None if neighbours is None else "ksg", "k": neighbours,
            "seed": state, "threads": jobs, "no_drift_check": True}


def _scores(features: Data, target: Data, discrete: Any, has_classes: bool,
            own: dict[str, Any], options: Mapping[str, Any]
            ) -> NDArray[np.float64]:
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
    own.update(columns=names, target=targets, discrete=classes,
               continuous=measurements)
    found = {result.x[0]: result.value
             for result in run("mi", [table], own, options, may_lack=True)}
    return np.array([max(0.0, found.get(name, 0)) for name in names])
