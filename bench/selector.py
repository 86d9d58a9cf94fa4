"""InformationSelector beside LightGBM's importances, on three public tables.

    python3 bench/selector.py FOLDER

The folder holds covtype.csv, bike.csv and abalone.csv from the UCI
repository. It needs the package ensent, scikit-learn and LightGBM. Run it
with another release of the package to compare the times.
"""
import sys
import time
import warnings
from pathlib import Path
from typing import Any

import lightgbm
import pandas as pd
from sklearn.model_selection import KFold, cross_val_score

import ensent

# Each table's target, whether that is a class, and the rows that are used.
TABLES = {"covtype": ("Type", True, 5000),
          "bike": ("RentedBikeCount", False, None),
          "abalone": ("Rings", False, None)}


def boosted(is_class: bool) -> Any:
    kind = lightgbm.LGBMClassifier if is_class else lightgbm.LGBMRegressor
    return kind(importance_type="gain", verbose=-1, random_state=0)


def compare(path: Path, target: str, is_class: bool, rows: int | None) -> str:
    """The score is an accuracy or an R², from five shuffled folds."""
    x = pd.read_csv(path, nrows=rows)
    y = x.pop(target)
    start = time.perf_counter()
    ours = list(ensent.InformationSelector().fit(x, y).get_feature_names_out())
    seconds = time.perf_counter() - start
    x = x.astype(dict.fromkeys(x.select_dtypes(exclude="number"), "category"))
    gains = boosted(is_class).fit(x, y).feature_importances_
    theirs = x.columns[gains.argsort()[::-1][:len(ours)]]
    folds = KFold(5, shuffle=True, random_state=0)
    scores = [cross_val_score(boosted(is_class), x[picks], y, cv=folds).mean()
              for picks in (ours, theirs)]
    return (f"{seconds:.1f} s; score {scores[0]:.3f}, and {scores[1]:.3f} on "
            f"LightGBM's columns; picks {ours}")


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    warnings.simplefilter("ignore", ensent.EnsentWarning)
    files = {name: Path(sys.argv[1], name + ".csv") for name in TABLES}
    # As in a cross-validation loop, Java has started and has done this before.
    for name, (target, *_) in TABLES.items():
        some = pd.read_csv(files[name], nrows=1000)
        ensent.InformationSelector(2).fit(some.drop(columns=target),
                                          some[target])
    for name, settings in TABLES.items():
        print(f"{name}: {compare(files[name], *settings)}", flush=True)
