"""Wide tables, batches and graphs, through the whole command.

    python3 bench/wide.py [OTHER_LAUNCHER]

It needs pandas and scikit-learn, and runs from the checkout's root. Another
release's launcher is timed on the batches too.
"""
import json
import os
import subprocess
import sys
import tempfile
import time
from typing import Any

import numpy as np
import pandas as pd
from scipy import stats
from sklearn.feature_selection import mutual_info_regression

RANDOM = np.random.default_rng(1)
FACTOR_SIZE = 10
BENDS = (lambda x: x, np.abs, lambda x: np.cos(2 * x), np.sign)


def run(command: str, *tables: Any, launcher: str = "./ensent"
        ) -> tuple[list[Any], float, float]:
    """The results, and the seconds of the clock and of the processors."""
    name, *options = command.split()
    with tempfile.TemporaryDirectory() as folder:
        paths = [f"{folder}/{i}.csv" for i in range(len(tables))]
        for table, path in zip(tables, paths):
            table.to_csv(path, index=False, float_format="%.6g")
        before = os.times()
        done = subprocess.run(
            [launcher, name, *paths, *options, "--format", "json"],
            capture_output=True, text=True, check=True)
        used = np.subtract(os.times(), before)
    return ([json.loads(line) for line in done.stdout.splitlines()],
            used[4], used[2] + used[3])


def factors(rows: int, columns: int) -> tuple[Any, Any]:
    """Groups of columns that share a factor, and each pair's information.

    Every fourth column has its halves swapped, which hides its correlations.
    """
    loading = RANDOM.uniform(0.4, 0.95, columns)
    group = np.arange(columns) // FACTOR_SIZE
    shared = RANDOM.normal(size=(rows, group[-1] + 1))[:, group]
    x = loading * shared + RANDOM.normal(0, (1 - loading ** 2) ** 0.5,
                                         (rows, columns))
    x[:, ::4] = stats.norm.ppf((stats.norm.cdf(x[:, ::4]) + 0.5) % 1)
    rho = np.outer(loading, loading) * np.equal.outer(group, group)
    return pd.DataFrame(x).add_prefix("c"), -np.log(1 - rho ** 2) / 2


def pairs(rows: int, columns: int) -> None:
    table, truth = factors(rows, columns)
    results, _, seconds = run("mi --matrix", table)
    first = table.iloc[:, :6 * FACTOR_SIZE]
    start = time.process_time()
    peer = np.array([mutual_info_regression(first, first[name], random_state=0)
                     for name in first])
    rates = len(results) / seconds, peer.size / (time.process_time() - start)
    errors = []
    for result in results:
        pair = int(result["x"][0][1:]), int(result["y"][0][1:])
        if truth[pair] > 0 and pair[1] < len(peer):
            lower, upper = result["interval"]
            errors.append([result["estimate"] - truth[pair],
                           peer[pair] - truth[pair],
                           lower <= truth[pair] <= (upper or np.inf)])
    ours, theirs, covered = np.mean(np.square(errors), axis=0)
    print(f"{rows} rows of {columns} columns: {rates[0]:.0f} pairs a second, "
          f"scikit-learn {rates[1]:.0f}; RMSE {ours ** 0.5:.3f}, scikit-learn "
          f"{theirs ** 0.5:.3f}; {covered:.0%} covered")


def ranking(shift: float, scale: float) -> None:
    """The first 20 of 1,000 columns differ between two classes of 40 rows."""
    found = []
    for _ in range(5):
        x = RANDOM.normal(size=(80, 1000))
        x[:40, :20] = shift + scale * x[:40, :20]
        table = pd.DataFrame(x).add_prefix("c").assign(y=np.arange(80) // 40)
        top = run("mi --target y --top 20", table.sample(
            frac=1, random_state=RANDOM))[0]
        test = stats.f_oneway if shift else stats.levene
        pvalues = test(x[:40], x[40:], axis=0).pvalue
        found.append([sum(int(line["x"][0][1:]) < 20 for line in top),
                      sum(pvalues.argsort()[:20] < 20)])
    print(f"shift {shift}, scale {scale}: we and its own test find",
          np.mean(found, axis=0))


def batches(launchers: list[str]) -> None:
    """Every tenth of 120 batches of 200 rows has a shifted column."""
    table = factors(29_000, 6)[0].assign(
        age=RANDOM.integers(18, 80, 29_000),
        kind=RANDOM.choice(list("abc"), 29_000))
    later = table[5000:].assign(day=np.arange(24_000) // 200)
    later["c1"] += 0.5 * (later.day % 10 == 9)
    for launcher in launchers:
        results, seconds, _ = run("drift --by day", table[:5000], later,
                                  launcher=launcher)
        days = [int(line["group"]) for line in results
                if line["drifted"] and len(line["columns"]) > 1]
        print(f"drift by {launcher}: {seconds:.0f} s, and the days {days}")


def graph(columns: int, rows: int) -> None:
    """Each column is a sum of bends of up to two earlier ones, and noise."""
    x = RANDOM.normal(size=(rows, columns))
    arrows = set()
    for child in range(1, columns):
        for parent in RANDOM.permutation(child)[:RANDOM.integers(1, 3)]:
            bend = BENDS[RANDOM.integers(len(BENDS))]
            x[:, child] += 0.6 * stats.zscore(bend(stats.zscore(x[:, parent])))
            arrows.add((f"c{parent}", f"c{child}"))
    links, seconds, _ = run("graph", pd.DataFrame(x).add_prefix("c"))
    found = {(line["from"][0], line["to"][0]): line["directed"]
             for line in links}
    right = sum(link in arrows or link[::-1] in arrows for link in found)
    pointed = [link in arrows for link in found if found[link]]
    print(f"graph of {columns} columns: {seconds:.1f} s, F1 "
          f"{2 * right / (len(found) + len(arrows)):.2f}, "
          f"{np.mean(pointed):.0%} of the arrows right")


if __name__ == "__main__":
    pairs(100, 500)
    pairs(1000, 300)
    ranking(0.8, 1)
    ranking(0, 2)
    graph(50, 2000)
    graph(500, 2000)
    batches(["./ensent", *sys.argv[1:]])
