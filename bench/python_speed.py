"""Times the installed Python package beside the library and scikit-learn."""
import time
from typing import Callable

import jpype
import numpy as np
from sklearn.feature_selection import mutual_info_regression

import ensent


def seconds(work: Callable[[], object], runs: int) -> float:
    """The best of some runs."""
    times = []
    for _ in range(runs):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return min(times)


def main() -> None:
    random = np.random.default_rng(0)
    rows = random.normal(size=(1_000_000, 3))
    ours = seconds(lambda: ensent.entropy(rows), 4)
    sample = jpype.JClass("org.ensent.Sample").ofRows(jpype.JArray.of(rows))
    estimator = jpype.JClass("org.ensent.Entropy").shannon()
    library = seconds(lambda: estimator.estimate(sample), 3)
    print(f"entropy: {ours:.2f} s, {ours / library:.2f} of the library's")

    features = random.normal(size=(100_000, 20))
    target = features[:, 0] + features[:, 1] ** 2 + random.normal(size=100_000)
    ours = seconds(lambda: ensent.mutual_info_regression(features, target), 3)
    theirs = seconds(lambda: mutual_info_regression(features, target), 1)
    print(f"scores: {ours:.2f} s, {theirs / ours:.1f} times as fast")


if __name__ == "__main__":
    main()
