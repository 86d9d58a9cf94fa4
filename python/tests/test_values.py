"""A value is the same value, however it was stored."""
import itertools
import math

import numpy as np
import pandas as pd
import polars
import pyarrow
import pytest

import ensent
from test_ensent import GAUSSIAN, command, normal

pytestmark = pytest.mark.filterwarnings("ignore::ensent.EnsentWarning")

SAVERS = {
    "csv": lambda frame, path: frame.to_csv(path, index=False),
    "tsv": lambda frame, path: frame.to_csv(path, index=False, sep="\t"),
    "jsonl": lambda frame, path: frame.assign(
        wait=frame.wait.astype(str), day=frame.day.astype(str)).to_json(
            path, orient="records", lines=True, double_precision=15),
    "parquet": lambda frame, path: frame.to_parquet(path),
    "narrow.parquet": lambda frame, path: frame.astype(
        {"size": "float32", "count": "float64",
         "wait": "timedelta64[ms]"}).to_parquet(path),
    "xlsx": lambda frame, path: frame.assign(
        wait=frame.wait.astype(str)).to_excel(path, index=False),
}


def all_types(seed, rows=200):
    random = np.random.default_rng(seed)
    return pd.DataFrame({
        "size": random.normal(size=rows),
        "count": random.poisson(3, rows),
        "flag": random.random(rows) < 0.4,
        "label": random.choice(["north", "süd", "a b"], rows),
        "grade": pd.Categorical(random.integers(1, 4, rows)),
        "wait": pd.to_timedelta(random.integers(1, 9000, rows), unit="s"),
        "day": pd.Timestamp("2020") + pd.to_timedelta(range(rows), unit="D"),
    })


@pytest.mark.parametrize("seed", [1, 2])
def test_no_pair_of_formats_drifts(seed, tmp_path):
    frame = all_types(seed)
    paths = [tmp_path / f"table.{ending}" for ending in SAVERS]
    for path, save in zip(paths, SAVERS.values()):
        save(frame, path)
    for pair in itertools.combinations(paths, 2):
        whole = command("drift", *pair, "--permutations", "0")[0]
        assert whole["estimate"] < 0.02, pair
        assert set(whole["columns"]) == set(frame.columns) - {"day"}, pair


@pytest.mark.parametrize("other", ["float64", "float32", "int32"])
def test_categories_are_their_numbers(other):
    codes = pd.Series(np.random.default_rng(0).integers(0, 4, 300))
    first, second = (pd.DataFrame({"grade": each.astype("category")})
                     for each in (codes, codes.astype(other)))
    assert ensent.drift(first, second)[0].value < 0.01


def test_durations_are_measurements_and_periods_are_dates():
    def frame(year, scale, seed):
        return pd.DataFrame({
            "wait": pd.to_timedelta(scale * np.exp(normal(300, seed=seed)),
                                    unit="s"),
            "day": pd.period_range(year, periods=300, freq="D")})
    usual = frame("2020", 60, 0)
    assert ensent.drift(usual, frame("2022", 60, 1))[0].value < 0.02
    assert ensent.drift(usual, frame("2020", 600, 1))[0].value > 0.2


def test_bytes_that_are_no_text_stay_apart():
    codes = np.random.default_rng(0).integers(0, 2, 400)
    labels = np.array([b"\xe9", b"\xe8"])[codes]
    assert ensent.mutual_information(labels, codes).value == pytest.approx(
        math.log(2), abs=0.02)


def test_codes_are_gaps_and_an_open_end_is_infinite():
    x, y = normal(2, 1000)
    assert ensent.entropy(np.c_[x, y, x + y]).interval[0] == -math.inf
    x[:100] = -999
    assert ensent.entropy(x).value == pytest.approx(GAUSSIAN, abs=0.08)
    assert ensent.entropy(x, keep_codes=True).rows == 1000


def test_the_result_names_the_design():
    walk = normal(600).cumsum()
    assert ensent.entropy(walk).design.kind == "series"
    assert ensent.entropy(walk, independent=True).design.kind == "independent"


def test_the_selector_takes_what_scikit_learn_takes():
    frame = pd.DataFrame(normal(300, 3), columns=list("abc")).sample(
        frac=1, random_state=0)
    y = frame.b + normal(300, seed=1) / 3
    with pytest.raises(ValueError):
        ensent.InformationSelector().fit(frame, y[:10])
    selector = ensent.InformationSelector(1, np.random.RandomState(0))
    for X, target in [(pyarrow.Table.from_pandas(frame), y.to_numpy()),
                      (frame, y.to_frame("name"))]:
        selector.fit(X, target)
        assert list(selector.get_feature_names_out()) == ["b"]


def test_the_widest_integers_are_read():
    codes = polars.Series([1, 2] * 100, dtype=polars.Int128).shuffle(0)
    assert ensent.mutual_information(codes, codes).value == pytest.approx(
        math.log(2), abs=0.02)


def test_a_matrix_can_give_its_top():
    rows = normal(200, 12)
    rows[:, 7] += rows[:, 2]
    first, _ = ensent.mutual_information_matrix(rows, top=2)
    assert first.x + first.y == ("x3", "x8")


def test_a_graph_becomes_one_of_networkx():
    a, b, c = normal(3, 600)
    frame = pd.DataFrame({"a": a, "b": a + b, "c": a + b - c})
    links = ensent.graph(frame, tiers=[["a"], ["b", "c"]], method="knn")
    assert sorted(links.to_networkx().edges) == [("a", "b"), ("b", "c")]
    assert [link.sign for link in links] == [1, 1]
