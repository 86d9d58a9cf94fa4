"""Entropy, mutual information and divergence, with honest intervals.

>>> import ensent
>>> ensent.entropy(rows).value

Data are NumPy arrays, lists, or frames and series of pandas, polars or Arrow.
``help(ensent.entropy)`` lists a function's options.
"""
from typing import TYPE_CHECKING, Any

from ._information import (
    graph, mutual_information, mutual_information_matrix, rank_columns,
    select_columns)
from ._measures import (
    compare, dimension, divergence, drift, entropy, functional, panter_dite,
    total_correlation)
from ._result import Design, EnsentWarning, Estimate, Remark, Results
from ._scores import mutual_info_classif, mutual_info_regression
from ._series import network, storage, transfer_entropy
from ._weights import Weights, weights

if TYPE_CHECKING:
    from ._selector import (  # noqa: F401
        InformationSelector as InformationSelector)

__version__ = "0.5.0"

__all__ = [
    "Design", "EnsentWarning", "Estimate", "Remark", "Results", "compare",
    "dimension", "divergence", "entropy", "functional", "mutual_info_classif",
    "mutual_info_regression", "mutual_information",
    "mutual_information_matrix", "network", "panter_dite", "rank_columns",
    "select_columns", "storage", "total_correlation", "transfer_entropy",
    "Weights", "weights", "drift", "graph",
]


def __getattr__(name: str) -> Any:
    """The selector needs scikit-learn, which nothing else does."""
    if name != "InformationSelector":
        raise AttributeError(f"module 'ensent' has no attribute '{name}'")
    try:
        from . import _selector
    except ImportError as error:
        raise ImportError("InformationSelector needs scikit-learn; install "
                          "that first") from error
    return _selector.InformationSelector
