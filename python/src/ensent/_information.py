"""What columns say of each other."""
from typing import TYPE_CHECKING, Any, Iterable, Literal, overload

from ._columns import Data
from ._command import run
from ._measures import table_of
from ._options import Names, Options, with_options
from ._result import Estimate, Results
from ._table import Table, names

if TYPE_CHECKING:
    from typing_extensions import Unpack


@overload
def mutual_information(
        x: Data, y: Data, given: Data = ..., lag: int | None = ..., *,
        permutations: int = ..., discrete: Names = ...,
        continuous: Names = ..., k: int | None = ...,
        **options: "Unpack[Options]") -> Estimate: ...


@overload
def mutual_information(
        x: Data, y: Data, given: Data = ..., *, lag: Iterable[int] | str,
        permutations: int = ..., discrete: Names = ...,
        continuous: Names = ..., k: int | None = ...,
        **options: "Unpack[Options]") -> Results: ...


@with_options
def mutual_information(
        x: Data, y: Data, given: Data = None,
        lag: int | Iterable[int] | str | None = None, *,
        permutations: int = 0, discrete: Names = None,
        continuous: Names = None, k: int | None = None,
        **options: "Unpack[Options]") -> Estimate | Results:
    """Estimate what x and y share, beyond what the given columns say.

    Rows of pandas' series are matched by their index, and others by position.
    With a lag, x is taken that many rows earlier, and several lags, as in
    ``lag=[1, 2, 3]``, give a list of results.
    """
    table = Table("data")
    is_list = isinstance(lag, Iterable) and not str(lag).lstrip("-").isdigit()
    results = run("mi", [table], {
        "x": table.add(x, "x"), "y": table.add(y, "y"),
        "given": table.add(given, "given"), "permutations": permutations,
        "lags": ",".join(map(str, lag)) if isinstance(lag, Iterable)
        and not isinstance(lag, str) else lag,
        "discrete": discrete, "continuous": continuous, "k": k}, options)
    return results if is_list else results[0]


def _of_columns(data: Data, target: Data, given: Data, **own: Any
                ) -> tuple[list[Table], dict[str, Any]]:
    table, chosen = table_of(data, **own)
    chosen["target"] = table.refer(target, "target")
    if len(chosen["target"]) != 1 and "matrix" not in own:
        raise ValueError("the target must be one column")
    return [table], {**chosen, "given": table.refer(given, "given")}


@with_options
def rank_columns(features: Data, target: Data, given: Data = None, *,
                 permutations: int = 0, discrete: Names = None,
                 continuous: Names = None, k: int | None = None,
                 top: int | None = None,
                 **options: "Unpack[Options]") -> Results:
    """Estimate what each column says of a target, the strongest first.

    The target may be a column of the frame, or its name.
    """
    return run("mi", *_of_columns(
        features, target, given, permutations=permutations, discrete=discrete,
        continuous=continuous, k=k, top=top), options)


@with_options
def select_columns(features: Data, target: Data,
                   count: int | Literal["auto"] = "auto",
                   given: Data = None, *, permutations: int = 0,
                   discrete: Names = None, continuous: Names = None,
                   k: int | None = None, quick_gains: bool = False,
                   **options: "Unpack[Options]") -> Results:
    """Pick columns, each for what it adds to those before. See ``x``.

    "auto" stops when nothing more is significant. With quick_gains, the picks
    are the same, and their gains are rougher.
    """
    return run("mi", *_of_columns(
        features, target, given, select=count, permutations=permutations,
        discrete=discrete, continuous=continuous, k=k,
        quick_gains=quick_gains), options)


@with_options
def mutual_information_matrix(
        data: Data, given: Data = None, *, permutations: int = 0,
        discrete: Names = None, continuous: Names = None, k: int | None = None,
        top: int | None = None, **options: "Unpack[Options]") -> Results:
    """Estimate the information of every pair, or give the top few."""
    return run("mi", *_of_columns(
        data, None, given, matrix=True, permutations=permutations,
        discrete=discrete, continuous=continuous, k=k, top=top), options)


@with_options
def graph(data: Data, *, tiers: Iterable[Iterable[str]] = (),
          forbid: Iterable[tuple[str, str]] = (),
          require: Iterable[tuple[str, str]] = (), discrete: Names = None,
          continuous: Names = None, **options: "Unpack[Options]") -> Results:
    """Find the direct links among columns, with one result for each.

    A link joins ``x`` and ``y``, and points that way if it is ``directed``.
    No link points into an earlier one of the ``tiers``. ``forbid`` and
    ``require`` take pairs of names, from and to. See ``to_networkx``.
    """
    table, own = table_of(
        data, discrete=discrete, continuous=continuous,
        tiers=tiers if isinstance(tiers, str) else ";".join(
            ",".join(names(tier)) for tier in tiers),
        forbid=[f"{a}:{b}" for a, b in forbid],
        require=[f"{a}:{b}" for a, b in require])
    return run("graph", [table], own, options)
