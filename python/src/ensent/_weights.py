"""Ensemble weights, for an estimator of your own."""
import os
from dataclasses import dataclass
from typing import Iterator, Literal

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._jvm import interruptibly, java

Path = str | os.PathLike[str]


@dataclass(frozen=True, eq=False)
class Weights:
    """A weight for each node. It unpacks as ``nodes, weights``."""

    nodes: NDArray[np.float64]
    weights: NDArray[np.float64]
    epsilon: float

    def __iter__(self) -> Iterator[NDArray[np.float64]]:
        return iter((self.nodes, self.weights))

    def combine(self, estimates: ArrayLike) -> float:
        """Add up one estimate for each node."""
        return float(self.weights @ np.asarray(estimates, dtype=float))


def weights(family: str, d: int, L: int | None = None, T: int | None = None,
            eta: float | None = None, *,
            program: Literal["relaxed", "balanced", "exact", "sparse"]
            = "relaxed", spec: Path | None = None,
            tables: Path | None = None) -> Weights:
    """Solve for the weights of L estimators, from T rows of d columns.

    ``spec`` is a file that defines your own family. With ``tables``, the
    weights are looked up in that folder instead.
    """
    given = {"--family": family, "-d": d, "-L": L, "-T": T, "--eta": eta,
             "--program": program, "--spec": spec, "--tables": tables}
    arguments = ["weights", "solve" if tables is None else "show", *(
        f"{flag}={value}" for flag, value in given.items()
        if value is not None)]
    try:
        found = interruptibly(
            lambda: java("org.ensent.cli.Call").weights(arguments))
    except java("java.lang.IllegalArgumentException") as error:
        raise ValueError(str(error.getMessage())) from None
    return Weights(np.array(found.nodes()), np.array(found.weights()),
                   float(found.epsilon()))
