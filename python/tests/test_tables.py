"""Frames of each library are the tables that the command reads."""
import datetime
import decimal
import math
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import ensent
from test_ensent import GAUSSIAN, ROOT, command, normal, python

AWKWARD = ROOT / "cli/src/test/resources/awkward"
pytestmark = pytest.mark.filterwarnings("ignore::ensent.EnsentWarning")


def cases():
    for line in (AWKWARD / "cases.txt").read_text().splitlines():
        cells = [cell.strip() for cell in line.split("|")]
        if not line.startswith("#") and cells[-1]:
            yield from ((cells[0], each) for each in cells[-1].split(","))


def load(path: Path, library):
    is_text = path.suffix == ".csv"
    if library == "pandas" and is_text:
        return pd.read_csv(path, float_precision="round_trip")
    parquet = pytest.importorskip("pyarrow.parquet")
    if library == "polars":
        polars = pytest.importorskip("polars")
        return (polars.read_csv if is_text else polars.read_parquet)(path)
    table = (pytest.importorskip("pyarrow.csv").read_csv(path) if is_text
             else parquet.ParquetFile(path).read())
    return table.to_pandas() if library == "pandas" else table


@pytest.mark.parametrize("line, library", list(cases()))
def test_awkward_tables_are_the_commands_tables(line, library):
    name, file, *options = line.split()
    frame = load(AWKWARD / file, library)
    theirs = command(name, AWKWARD / file, *options, "--method=knn")
    if name == "mi":
        x, y = theirs[0]["columns"]
        ours = [ensent.rank_columns(frame, y, columns=[x], method="knn")[0]]
    elif options:
        groups = (frame.groupby(options[1], sort=False) if library == "pandas"
                  else frame.group_by(options[1], maintain_order=True))
        assert [np.ravel(key)[0] for key, _ in groups] == [
            each["group"] for each in theirs]
        ours = [ensent.entropy(rows, method="knn") for _, rows in groups]
    else:
        ours = [ensent.entropy(frame, method="knn")]
    assert [(each.rows, list(each.columns), each.value) for each in ours] == [
        (each["rows"], each["columns"], pytest.approx(each["estimate"]))
        for each in theirs]


@pytest.mark.parametrize("library, make", [
    ("pandas", "DataFrame"), ("polars", "DataFrame"), ("polars", "LazyFrame"),
    ("pyarrow", "table"), ("pyarrow", "record_batch")])
def test_frames_are_matched_by_name(library, make):
    frame = getattr(pytest.importorskip(library), make)
    a, b, c, d = normal(4, 500)
    found = ensent.divergence(
        frame({"id": np.arange(500), "x": a, "y": 5 + b}),
        frame({"y": 5 + c, "x": d, "id": np.arange(500, 1000)}))
    assert found.columns == ("x", "y")
    assert found.value == pytest.approx(0, abs=0.05)


def test_a_column_of_the_frame_counts_once():
    a, b, c = normal(3, 1500)
    frame = pd.DataFrame({"a": a, "b": b + 2 * a, "c": c})
    for given in (frame.c, "c", ["c"], c):
        assert ensent.entropy(frame, given=given).value == pytest.approx(
            2 * GAUSSIAN, abs=0.1)
    for target in (frame.b, "b"):
        assert [each.x for each in ensent.select_columns(frame, target, 2)
                ] == [("a",), ("c",)]


def test_stated_types_are_believed():
    arrow = pytest.importorskip("pyarrow")
    cents = np.random.default_rng(0).integers(0, 80_000, 300)
    plain = ensent.entropy(cents / 100, method="knn").value
    moments = [datetime.datetime(1970, 1, 1) + datetime.timedelta(seconds=each)
               for each in cents.tolist()]
    for cells, shift in [
            ([decimal.Decimal(each) / 100 for each in cents.tolist()], 0),
            ([datetime.date(1970, 1, 1) + datetime.timedelta(each)
              for each in cents.tolist()], math.log(100)),
            (moments, -math.log(864)),
            ([each.time() for each in moments], -math.log(864))]:
        column = arrow.array(cells)
        for data in (column, column.to_pandas(types_mapper=pd.ArrowDtype)):
            assert ensent.entropy(data, method="knn").value == pytest.approx(
                plain + shift, abs=0.01)


def test_categories_of_numbers_are_classes():
    codes = np.random.default_rng(0).integers(0, 40, 4000) * 1000
    assert ensent.entropy(pd.Categorical(codes)).value == pytest.approx(
        math.log(40), abs=0.02)


def test_mixed_cells_are_read_as_in_a_file():
    x, y = normal(2, 200)
    assert ensent.entropy(["n/a", *x]).value == ensent.entropy(x).value
    rows = [[a, b, "uv"[int(a > 0)]] for a, b in zip(x, y)]
    for data in (rows, np.array(rows)):
        assert ensent.entropy(data, columns=["x1", "x2"]).value == (
            ensent.entropy(np.column_stack([x, y])).value)


def test_series_are_matched_by_their_index():
    x, noise = (pd.Series(values) for values in normal(2, 1000))
    found = ensent.mutual_information(x, (x + noise).sort_values())
    assert found.value == pytest.approx(math.log(2) / 2, abs=0.06)


def test_java_that_cannot_start_or_is_full_says_why():
    code = "import numpy, ensent; ensent.entropy(numpy.ones((4000000, 4)))"
    assert "ENSENT_JAVA_OPTS=-Xmx8gb. Correct" in python(
        code, ENSENT_JAVA_OPTS="-Xmx8gb").stderr
    assert python(code, ENSENT_JAVA_OPTS="-Xmx64m").stderr.endswith(
        "ENSENT_JAVA_OPTS=-Xmx8g.\n")
