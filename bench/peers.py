"""Times the plain estimators that people write on SciPy and scikit-learn.

Usage: peers.py ksg|sklearn|transfer FILE. The last column is the target.
It prints the seconds that the estimates took, without reading the file.
"""
import inspect
import sys
import time

import numpy as np
from numpy.typing import NDArray
from scipy.spatial import cKDTree
from scipy.special import digamma

Columns = NDArray[np.float64]
RANK = 4


def mean_digamma(points: Columns, radii: Columns) -> float:
    """Of how many points lie within each point's radius."""
    counts = cKDTree(points).query_ball_point(
        points, radii, p=np.inf, workers=-1, return_length=True)
    return float(digamma(counts).mean())


def information(x: Columns, y: Columns, z: Columns) -> float:
    """Kraskov's first estimator, in Frenzel and Pompe's form given z."""
    joint = np.hstack([x, y, z])
    distances, _ = cKDTree(joint).query(
        joint, k=[RANK + 1], p=np.inf, workers=-1)
    radii = np.nextafter(distances[:, 0], 0)
    given = mean_digamma(z, radii) if z.size else digamma(len(x))
    return float(digamma(RANK) + given
                 - mean_digamma(np.hstack([x, z]), radii)
                 - mean_digamma(np.hstack([y, z]), radii))


def main(peer: str, path: str) -> None:
    table = np.loadtxt(path, delimiter=",", skiprows=1)
    table = table / table.std(axis=0)
    target = table[:, -1:]
    if peer == "sklearn":
        from sklearn.feature_selection import mutual_info_regression
    start = time.perf_counter()
    if peer == "sklearn":
        # It has taken several cores since version 1.5.
        known = inspect.signature(mutual_info_regression).parameters
        cores = {"n_jobs": -1} if "n_jobs" in known else {}
        mutual_info_regression(table[:, :-1], target[:, 0], **cores)
    elif peer == "transfer":
        information(table[:-1, :1], target[1:], target[:-1])
    else:
        for column in table.T[:-1]:
            information(column[:, None], target, table[:, :0])
    print(time.perf_counter() - start)


if __name__ == "__main__":
    main(*sys.argv[1:])
