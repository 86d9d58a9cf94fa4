"""Entropy, mutual information and divergence, with honest intervals.

>>> import ensent
>>> ensent.entropy(rows).value

Data are NumPy arrays, lists, or pandas frames and series. Options are those
of the ``ensent`` command, as keywords: ``unit="bits"``, ``time_series=True``.
"""
from ._measures import (
    compare, dimension, divergence, entropy, functional, mutual_information,
    mutual_information_matrix, panter_dite, rank_columns, select_columns,
    storage, total_correlation, transfer_entropy)
from ._result import EnsentWarning, Estimate, Remark
from ._scores import mutual_info_classif, mutual_info_regression

__all__ = [
    "EnsentWarning", "Estimate", "Remark", "compare", "dimension",
    "divergence", "entropy", "functional", "mutual_info_classif",
    "mutual_info_regression", "mutual_information",
    "mutual_information_matrix", "panter_dite", "rank_columns",
    "select_columns", "storage", "total_correlation", "transfer_entropy",
]
