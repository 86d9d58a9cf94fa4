"""The package as a Python user meets it."""
import dataclasses
import importlib.metadata
import inspect
import math
import os
import re
import shutil
import subprocess
import sys

import numpy as np
import pandas as pd
import pytest

import ensent
from ensent._jvm import java
from test_ensent import ROOT, normal, python

pytestmark = pytest.mark.filterwarnings("ignore::ensent.EnsentWarning")


def test_signatures_and_docstrings_show_every_keyword():
    for name in ("entropy", "mutual_information", "transfer_entropy"):
        function = getattr(ensent, name)
        keywords = inspect.signature(function).parameters
        assert {"time_series", "unit", "discrete", "report"} <= set(keywords)
        assert "options" not in keywords
        assert "The interval's level" in function.__doc__
    assert f"<version>{ensent.__version__}<" in (ROOT / "pom.xml").read_text()


def test_an_estimate_has_every_field_of_the_table():
    fields = {str(each.name()).lower() for each
              in java("org.ensent.cli.answer.Field").values()
              if each.isForScripts()}
    assert fields - {each.name for each in dataclasses.fields(ensent.Estimate)
                     } == {"estimate", "from", "to", "warning_kinds", "error",
                           "file", "group", "second_file"}


def test_values_are_natural():
    x = np.random.default_rng(0).random((500, 2))
    for support in [(0, 1), [(0, 1), (0, 1)], "0:1"]:
        h = ensent.entropy(x, support=support, method="knn")
        assert h.value == pytest.approx(0, abs=0.03)
    assert f"{h:.3f}" == f"{h.value:.3f}"
    assert ensent.entropy(x, support=(0, None)).rows == 500
    codes = pd.Series((20 * x[:, 0]).astype(int) ** 2, name="code")
    assert ensent.entropy(codes, discrete=codes).value == pytest.approx(
        math.log(20), abs=0.05)


def test_many_results_are_a_list_and_a_table(tmp_path):
    x, noise = normal(2, 500)
    y = pd.Series(np.roll(x, 3) + noise, name="<y>")
    page = tmp_path / "lags.html"
    found = ensent.mutual_information(x, y, lag=[1, 3, 4], report=page)
    assert isinstance(found, list) and len(repr(found).splitlines()) == 4
    assert "<y>" not in found._repr_html_() + page.read_text()
    frame = found.to_frame()
    assert frame.lag.tolist() == [1, 3, 4] and frame.value.idxmax() == 1
    assert (frame.lower <= frame.upper).all() and set(frame.y) == {"<y>"}
    assert len(ensent.mutual_information(x, y, lag="1:4")) == 4


def test_remarks_speak_python_and_leave_names_alone():
    depth = pd.Series([-999, -999, *normal(400)], name="--depth")
    text = str(ensent.entropy(depth, method="knn"))
    assert "'--depth'" in text and "keep_codes=True" in text
    with pytest.warns(ensent.EnsentWarning, match="did you mean time_series="):
        ensent.entropy(normal(50), timeseries=False)
    with pytest.raises(ValueError, match="unit= cannot be 'bytes'"):
        ensent.entropy(normal(50), unit="bytes")


def test_scores_take_scikit_learns_keywords():
    from sklearn.feature_selection import mutual_info_regression
    x = normal(500, 2)
    y = x[:, 0] + normal(500, seed=1)
    assert ensent.mutual_info_regression(
        x, y, n_neighbors=3, n_jobs=-1, random_state=np.random.RandomState(0)
    ) == pytest.approx(mutual_info_regression(x, y, random_state=0), abs=1e-3)


def test_a_nearly_empty_column_costs_only_its_own_score():
    x = normal(300, 2)
    x[5:, 1] = np.nan
    with pytest.warns(ensent.EnsentWarning, match="too few rows"):
        scores = ensent.mutual_info_regression(
            x, x[:, 0] + normal(300, seed=1))
    assert scores.tolist() == [pytest.approx(math.log(2) / 2, abs=0.1), 0]


def test_sources_without_the_jar_fail_at_once(tmp_path):
    shutil.copytree(ROOT / "python/src", tmp_path / "src",
                    ignore=shutil.ignore_patterns("*.jar"))
    for name in ("setup.py", "pyproject.toml", "../README.md"):
        shutil.copy(ROOT / "python" / name, tmp_path)
    for step in ("build", "sdist"):
        assert "ensent.jar is missing" in subprocess.run(
            [sys.executable, "setup.py", step], cwd=tmp_path, text=True,
            capture_output=True).stderr


def test_the_package_carries_the_licence_and_the_readme():
    package = importlib.metadata.distribution("ensent")
    assert any(file.name == "LICENSE" for file in package.files)
    assert "# Ensent" in package.read_text("METADATA")


def test_the_manuals_examples_run():
    pytest.importorskip("pyspark")
    blocks = re.findall(r"(?ms)^```python\n(.*?)^```", "".join(
        page.read_text() for page in sorted((ROOT / "docs").glob("*.md"))))
    local = ("--master local[1] --conf spark.ui.enabled=false --conf "
             "spark.driver.host=127.0.0.1 --conf "
             "spark.sql.shuffle.partitions=1 pyspark-shell")
    run = python(
        f"import os; os.chdir({str(ROOT)!r})\n" + "\n".join(blocks),
        SPARK_LOCAL_IP="127.0.0.1", PYSPARK_PYTHON=sys.executable,
        PYSPARK_SUBMIT_ARGS=local, PYTHONPATH=os.pathsep.join(sys.path))
    assert run.returncode == 0, run.stderr
    machines = pd.read_csv(ROOT / "examples/machines.csv")
    for model, rows in machines.groupby("model"):
        value = ensent.entropy(rows[["load", "heat"]]).value
        assert re.search(rf"{model}\| *{str(value)[:4]}", run.stdout)


def test_rows_may_be_clustered_counted_or_have_gaps():
    subjects = np.arange(400) % 40
    x = normal(40)[subjects] + 0.1 * normal(400, seed=1)
    plain = ensent.entropy(x, method="knn", independent=True)
    frame = pd.DataFrame({"x": x, "who": subjects})
    for found in (ensent.entropy(x, cluster=subjects),
                  ensent.entropy(frame, cluster="who")):
        assert found.standard_error > 2 * plain.standard_error
    assert ensent.divergence(x, x + 1, cluster=(subjects, subjects)).value > 0
    assert ensent.entropy(["a", "b"], counts=[5e9, 5e9], unit="bits"
                          ).value == pytest.approx(1)
    gappy = np.where(x > np.median(x), np.nan, normal(400, seed=2))
    kept = ensent.mutual_information(gappy, x, gaps="keep", independent=True)
    assert kept.value == pytest.approx(math.log(2), abs=0.1)


def test_a_network_has_one_result_for_each_link():
    noise = np.random.default_rng(1).normal(size=(3, 600))
    frame = pd.DataFrame({"a": noise[0], "b": np.roll(noise[0], 2) + noise[1],
                          "c": noise[2]})
    links = ensent.network(frame, max_lag=3, method="knn")
    assert [(link.x, link.y, link.delay) for link in links] == [
        (("a",), ("b",), 2)]
    assert len(ensent.network(noise.T, max_lag=3)) == 0


def test_java_outlives_the_fault_handler():
    script = """
import faulthandler, numpy as np, ensent
faulthandler.enable()
rows = np.random.default_rng(1).normal(size=(3000, 3))
ensent.entropy(rows)
faulthandler.disable()
for _ in range(3):
    ensent.mutual_information(rows[:, :2], rows[:, 2])
"""
    assert subprocess.run([sys.executable, "-c", script]).returncode == 0
