"""Estimates the entropy of gaussian.csv from a weight table, with nothing but Python."""
import csv
import json
import math
from pathlib import Path

here = Path(__file__).parent
with open(here / "gaussian.csv", encoding="utf-8") as file:
    rows = [[float(cell) for cell in row] for row in list(csv.reader(file))[1:1001]]
T, d = len(rows), len(rows[0])

table = json.loads((here.parent / f"tables/knn/d{d}-L64-eta3.json").read_text(encoding="utf-8"))
assert table["formatVersion"] == 1

# Between two sample sizes, blend their weights in log T.
below, above = next(pair for pair in zip(table["entries"], table["entries"][1:]) if pair[1]["T"] >= T)
share = math.log(T / below["T"]) / math.log(above["T"] / below["T"])
weights = [(1 - share) * a + share * b for a, b in zip(below["weights"], above["weights"])]

# The plug-in estimate at rank k is the mean of psi(T) - psi(k) + ln(volume), in the maximum norm.
distances = [sorted(max(abs(a - b) for a, b in zip(x, y)) for y in rows) for x in rows]
plugins = [
    sum(1 / n for n in range(k, T)) + d * sum(math.log(2 * row[k]) for row in distances) / T
    for k in table["nodes"]
]
print(f"{sum(w * plugin for w, plugin in zip(weights, plugins)):.3f} nats; true: 3.235")
