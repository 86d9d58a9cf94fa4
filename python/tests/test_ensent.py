"""Tests of the installed package."""
import dataclasses
import json
import math
import os
import pickle
import subprocess
import sys
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from sklearn.feature_selection import SelectKBest
from sklearn.linear_model import LogisticRegression
from sklearn.model_selection import cross_val_score
from sklearn.pipeline import make_pipeline

import ensent

ROOT = Path(__file__).resolve().parents[2]
GAUSSIAN = math.log(2 * math.pi * math.e) / 2


def normal(*shape, seed=0):
    return np.random.default_rng(seed).normal(size=shape)


def command(*arguments):
    jar = Path(ensent.__file__).with_name("ensent.jar")
    return [json.loads(line) for line in subprocess.run(
        ["java", "-jar", jar, *arguments, "--format", "json"],
        capture_output=True, check=True).stdout.splitlines()]


def python(code, **environment):
    return subprocess.run(
        [sys.executable, "-c", code], capture_output=True, text=True,
        timeout=120, env={**os.environ, **environment})


def test_measures_give_their_closed_forms():
    x, noise = normal(2, 3000)
    both = np.column_stack([x, x + noise])
    half = math.log(2) / 2
    for estimate, truth in [
            (ensent.entropy(x, method="knn"), GAUSSIAN),
            (ensent.entropy(x + noise, given=x), GAUSSIAN),
            (ensent.entropy(x > 0, unit="bits"), 1),
            (ensent.functional(x, 2), 0.5 / math.sqrt(math.pi)),
            (ensent.mutual_information(list(x), x + noise), half),
            (ensent.mutual_information(x, np.roll(x, 2) + noise, lag=2), half),
            (ensent.total_correlation(both), half),
            (ensent.divergence(x + 1, noise), 0.5),
            (ensent.compare(2 * x, noise), math.log(2)),
            (ensent.transfer_entropy(x, np.roll(x, 1) + noise, max_lag=3),
             half),
            (ensent.storage(x, history=1), 0),
            (ensent.dimension(both), 2)]:
        assert estimate.value == pytest.approx(truth, abs=0.1), estimate


@pytest.mark.filterwarnings("ignore::ensent.EnsentWarning")
@pytest.mark.parametrize("path", [
    ROOT / "examples/machines.csv",
    *(ROOT.parent / "shared/data").glob("penguins.csv"),
    *(ROOT.parent / "shared/data").glob("power-plant.csv")])
def test_a_frame_gives_the_numbers_of_the_command(path):
    frame = pd.read_csv(path, float_precision="round_trip")
    ours, theirs = ensent.entropy(frame), command("entropy", path)[0]
    assert (ours.value, ours.rows) == (theirs["estimate"], theirs["rows"])
    x, y = frame.columns[0], frame.columns[2]
    assert ensent.mutual_information(frame[x], frame[y]).value == command(
        "mi", path, "--x", x, "--y", y)[0]["estimate"]


def test_kinds_and_names_of_columns_are_kept():
    x, noise = normal(2, 600)
    frame = pd.DataFrame({
        0: noise, "a, b": pd.Series(x > 0).map({True: 7, False: 9})
        .astype("category"), "n": pd.array([None] + [1, 2] * 299 + [1])})
    ranking = ensent.rank_columns(frame, pd.Series(x, name="n"))
    assert ranking[0].x == ("a, b",)
    assert ranking[0].value == pytest.approx(math.log(2), abs=0.05)
    assert sorted(each.rows for each in ranking) == [599, 600, 600]
    assert ensent.select_columns(frame, x, 1)[0].x == ("a, b",)


def test_results_are_plain_data():
    x = normal(300)
    x[5] = np.nan
    result = ensent.entropy(pd.Series(x, name="<b>"), local_values=True)
    assert pickle.loads(pickle.dumps(result)) == result
    assert np.flatnonzero(np.isnan(result.local_values)).tolist() == [5]
    assert "Dropped 1 of 300" in repr(result)
    assert "<b>" not in result._repr_html_()
    with pytest.raises(dataclasses.FrozenInstanceError):
        result.value = 0


def test_problems_are_those_of_python():
    with pytest.warns(ensent.EnsentWarning, match="far"):
        ensent.entropy([1e6, *normal(200)], method="knn")
    for call, words in [
            (lambda: ensent.entropy(normal(5)), "too few rows"),
            (lambda: ensent.entropy([]), "empty"),
            (lambda: ensent.entropy([np.inf, *normal(50)]), "finite"),
            (lambda: ensent.entropy(normal(50), metod="knn"), "method="),
            (lambda: ensent.mutual_information(normal(50), normal(60)),
             "same rows")]:
        with pytest.raises(ValueError, match=words):
            call()


def test_scores_drop_into_scikit_learn():
    x = normal(600, 5)
    x[:, 4] = 1
    y = x[:, 2] ** 2 + 0.1 * normal(600, seed=1)
    assert SelectKBest(ensent.mutual_info_regression, k=1).fit(
        x, y).get_support(indices=True).tolist() == [2]
    pipeline = make_pipeline(
        SelectKBest(ensent.mutual_info_classif, k=1), LogisticRegression())
    assert cross_val_score(
        pipeline, x, x[:, 1] > 0, cv=2, n_jobs=2).min() > 0.95


def test_ctrl_c_stops_an_estimate_and_no_more():
    run = python("""
import os, signal, threading, time, numpy, ensent
signal.signal(signal.SIGINT, signal.default_int_handler)
rows = numpy.random.default_rng(0).normal(size=(400000, 16))
ensent.entropy(rows[:100, :2])
threading.Timer(2, os.kill, [os.getpid(), signal.SIGINT]).start()
try:
    ensent.entropy(rows, method="knn")
except KeyboardInterrupt:
    for thread in threading.enumerate():
        if thread.daemon:
            thread.join()
    print("stopped", ensent.entropy(rows[:100, :2]).rows)
""")
    assert run.stdout == "stopped 100\n", run.stderr


def test_a_missing_java_gets_one_sentence():
    run = python("""
import jpype, ensent
jpype._core.getDefaultJVMPath = lambda: "/nowhere/libjvm.so"
ensent.entropy(range(50))
""")
    assert run.stderr.endswith("or set JAVA_HOME to where it is.\n")


def test_scikit_learns_estimator_finds_nothing_in_tied_noise():
    x, y = np.round(normal(2, 600) * 4)
    scores = ensent.mutual_info_regression(x[:, None], y, n_neighbors=3)
    assert scores[0] < 0.08


def test_durations_keep_their_nanoseconds():
    x = np.round(100 * normal(500))
    found = ensent.mutual_information(pd.Series(x.astype("m8[ns]")), x > 0)
    assert found.value == pytest.approx(math.log(2), abs=0.05)


def test_large_whole_numbers_stay_apart():
    codes = np.arange(400) % 4
    for column in (codes + 2**62, pd.Series(codes + 2**62, dtype="Int64")):
        found = ensent.mutual_information(column, codes)
        assert found.value == pytest.approx(math.log(4), abs=0.02)


def test_indexes_with_other_keys_are_refused():
    x, y = (pd.Series(values) for values in normal(2, 60))
    pairs = pd.MultiIndex.from_product([range(6), range(10)])
    for index in (x.index + 30, pairs):
        with pytest.raises(ValueError, match="index"):
            ensent.mutual_information(x.set_axis(index), y)
    assert ensent.mutual_information(x.set_axis(pairs),
                                     y.set_axis(pairs)).rows == 60


def test_a_sparse_matrix_gives_the_dense_scores_in_blocks(monkeypatch):
    from scipy import sparse
    x = np.round(normal(200, 3)).clip(0)
    y = x[:, 2] + normal(200, seed=1)
    dense = ensent.mutual_info_regression(x, y, discrete_features=[0, 2])
    monkeypatch.setattr("ensent._scores.MOST_DENSE_CELLS", 400)
    assert list(dense) == list(ensent.mutual_info_regression(
        sparse.csr_matrix(x), y, discrete_features=(0, 2)))
