"""Score functions for scikit-learn's SelectKBest and its like."""
import os
from typing import TYPE_CHECKING, Any, Mapping

import numpy as np
from numpy.typing import NDArray

from ._columns import Data, is_sparse
from ._command import run
from ._options import Options, with_options
from ._table import Table

if TYPE_CHECKING:
    from typing_extensions import Unpack

Seed = int | np.random.RandomState | np.random.Generator | None
# A sparse matrix is made dense so many cells at a time.
MOST_DENSE_CELLS = 2_000_000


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
    if not is_sparse(features):
        return _of_block(features, target, discrete, has_classes, own, options)
    rows, width = features.shape
    step = max(1, MOST_DENSE_CELLS // rows)
    by_column = features.tocsc()
    mask = None if isinstance(discrete, str) else _mask(discrete, width)
    return np.concatenate([
        _of_block(by_column[:, first:first + step], target,
                  discrete if mask is None else mask[first:first + step],
                  has_classes, own, options)
        for first in range(0, width, step)])


def _mask(discrete: Any, width: int) -> NDArray[np.bool_]:
    mask = np.zeros(width, dtype=bool)
    mask[np.asarray(discrete) if np.size(discrete) else False] = True
    return mask


def _of_block(features: Data, target: Data, discrete: Any, has_classes: bool,
              own: dict[str, Any], options: Mapping[str, Any]
              ) -> NDArray[np.float64]:
    table = Table("data", by_position=True)
    marked = [] if isinstance(discrete, str) else np.flatnonzero(
        _mask(discrete, (*np.shape(features), 1)[1])).tolist()
    names = table.add(features, "x")
    targets = table.add(target, "target")
    if len(targets) != 1:
        raise ValueError("y must be one column")
    classes = targets * has_classes + [names[j] for j in marked]
    measurements = [] if isinstance(discrete, str) else [
        name for name in names if name not in classes]
    chosen = {**own, "columns": names, "target": targets, "discrete": classes,
              "continuous": measurements}
    found = {result.x[0]: result.value
             for result in run("mi", [table], chosen, options, may_lack=True)}
    return np.array([max(0.0, found.get(name, 0)) for name in names])
