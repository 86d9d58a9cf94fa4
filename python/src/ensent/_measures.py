"""One function for each measure."""
from ._columns import Data, is_frame
from ._command import Option, run
from ._result import Estimate
from ._table import Table


def _table(data: Data, name: str = "data") -> tuple[Table, dict[str, Option]]:
    """A frame's columns are chosen as a file's are, and an array's are all."""
    table = Table(name)
    names = table.add(data, "x")
    chooses = is_frame(data) and table.has_numbers and len(names) > 1
    return table, {"columns": None if chooses else names}


def entropy(data: Data, given: Data = None, **options: Option) -> Estimate:
    """Estimate Shannon's entropy, or with ``renyi=`` or ``tsallis=`` theirs.

    Text, booleans and categories have the discrete entropy. Of a frame, only
    the measurements count, unless ``columns=`` names others.
    """
    table, own = _table(data)
    own["given"] = table.refer(given, "given")
    return run("entropy", [table], own, options)[0]


def functional(data: Data, power: float, **options: Option) -> Estimate:
    """Estimate the integral of the density to a power."""
    table, own = _table(data)
    return run("functional", [table], {**own, "power": power}, options)[0]


def panter_dite(data: Data, levels: int, **options: Option) -> Estimate:
    """Estimate the Panter-Dite factor of a quantiser with so many levels."""
    table, own = _table(data)
    return run("panter-dite", [table], {**own, "levels": levels}, options)[0]


def dimension(data: Data, **options: Option) -> Estimate:
    """Estimate how many coordinates the rows need."""
    table, own = _table(data)
    return run("dimension", [table], own, options)[0]


def total_correlation(data: Data, **options: Option) -> Estimate:
    """Estimate all the dependence among the columns."""
    table, own = _table(data)
    return run("total-correlation", [table], own, options)[0]


def _pair(p: Data, q: Data) -> tuple[list[Table], dict[str, Option]]:
    (first, own), (second, others) = _table(p, "p"), _table(q, "q")
    if not is_frame(p) and not is_frame(q) and own != others:
        if getattr(q, "name", None) is None or not hasattr(p, "name"):
            raise ValueError("p and q must have the same columns")
        second, _ = _table(q.rename(p.name), "q")
    return [first, second], own


def divergence(p: Data, q: Data, **options: Option) -> Estimate:
    """Estimate the divergence of P from Q.

    ``kind=`` is "kl", "jensen-shannon", "squared-hellinger" or
    "henze-penrose". ``permutations=199`` tests whether P is Q.
    """
    return run("divergence", *_pair(p, q), options)[0]


def compare(first: Data, second: Data, **options: Option) -> Estimate:
    """Estimate the first sample's entropy minus the second's, with a test."""
    return run("compare", *_pair(first, second), options)[0]


def mutual_information(x: Data, y: Data, given: Data = None,
                       lag: int | None = None, **options: Option) -> Estimate:
    """Estimate what x and y share, beyond what the given columns say.

    Rows correspond by position. With a lag, x is taken that many rows
    earlier. ``permutations=199`` tests for independence.
    """
    table = Table("data")
    own: dict[str, Option] = {
        "x": table.add(x, "x"), "y": table.add(y, "y"),
        "given": table.add(given, "given"), "lags": lag}
    return run("mi", [table], own, options)[0]


def against_target(features: Data, target: Data, given: Data
                   ) -> tuple[list[Table], dict[str, Option]]:
    table, own = _table(features)
    targets = table.refer(target, "target")
    if len(targets) != 1:
        raise ValueError("the target must be one column")
    return [table], {**own, "target": targets,
                     "given": table.refer(given, "given")}


def rank_columns(features: Data, target: Data, given: Data = None,
                 **options: Option) -> list[Estimate]:
    """Estimate what each column says of a target, the strongest first."""
    return run("mi", *against_target(features, target, given), options)


def select_columns(features: Data, target: Data, count: int,
                   given: Data = None, **options: Option) -> list[Estimate]:
    """Pick columns, each for what it adds to those before. See ``x``."""
    tables, own = against_target(features, target, given)
    return run("mi", tables, {**own, "select": count}, options)


def mutual_information_matrix(data: Data, given: Data = None,
                              **options: Option) -> list[Estimate]:
    """Estimate the mutual information of every pair of columns."""
    table, own = _table(data)
    own.update(matrix=True, given=table.refer(given, "given"))
    return run("mi", [table], own, options)


def transfer_entropy(source: Data, target: Data, given: Data = None,
                     trial: Data = None, **options: Option) -> Estimate:
    """Estimate what the source's past says of the target, beyond its own.

    The data choose ``history=``, ``source_history=`` and ``delay=`` unless
    they are given. ``trial`` holds each row's run.
    """
    table = Table("data")
    own: dict[str, Option] = {
        "from": table.add(source, "source"), "to": table.add(target, "target"),
        "given": table.add(given, "given"), "trial": table.add(trial, "trial")}
    return run("transfer", [table], own, options)[0]


def storage(data: Data, trial: Data = None, **options: Option) -> Estimate:
    """Estimate the active information storage, with ``entropy_rate``."""
    table, own = _table(data)
    own["trial"] = table.refer(trial, "trial")
    return run("storage", [table], own, options)[0]
