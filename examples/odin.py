"""Combines plain kernel estimates of a divergence with odin1 weights."""
import math
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

import ensent

D, T, TRIALS = 4, 1000, 20
SPEC = Path(__file__).parent / "families/odin.json"
# On the unit cube, each column has the density 2x under P, and 1 under Q.
TRUTH = D * (math.log(2) - 0.5)

Rows = NDArray[np.float64]


def densities(at: Rows, rows: Rows, widths: Rows) -> Rows:
    """Box kernels, as [width][point]. No density counts as one row's."""
    distances = np.abs(at[:, None] - rows[None]).max(axis=2)
    itself = int(at is rows)
    counts = np.array([(distances <= width / 2).sum(axis=1) - itself
                       for width in widths])
    volumes = (len(rows) - itself) * widths[:, None] ** D
    return np.asarray(np.maximum(counts, 1) / volumes, dtype=float)


ensemble = ensent.weights("odin1", D, T=T, program="balanced", spec=SPEC)
widths = ensemble.nodes * T ** (-1 / (2 * D))
random = np.random.default_rng(0)
plugins = []
for _ in range(TRIALS):
    p, q = np.sqrt(random.random((T, D))), random.random((T, D))
    ratios = densities(p, p, widths) / densities(p, q, widths)
    plugins.append(np.log(ratios).mean(axis=1))

errors = np.array(plugins) - TRUTH
single = np.sqrt((errors ** 2).mean(axis=0))
combined = np.sqrt(((errors @ ensemble.weights) ** 2).mean())
print(f"Root-mean-square error of a divergence of {TRUTH:.3f} nats:")
print(f"  odin1 ensemble         {combined:.3f}")
print(f"  best single bandwidth  {single.min():.3f}, chosen with hindsight")
