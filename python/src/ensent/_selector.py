"""A feature selector for scikit-learn, which this module alone imports."""
import numbers
import warnings
from typing import Any, Literal

import numpy as np
from numpy.typing import NDArray
from sklearn.base import BaseEstimator
from sklearn.feature_selection import SelectorMixin
from sklearn.utils import validation

from ._columns import Data, is_frame, without_index
from ._command import run
from ._result import EnsentWarning, Results
from ._table import Table

# The library estimates nothing from fewer.
FEWEST_ROWS = 20
# scikit-learn 1.6 renamed its checks of input.
IS_RECENT = hasattr(validation, "validate_data")


class InformationSelector(SelectorMixin, BaseEstimator):  # type: ignore[misc]
    """Keep the columns that tell about y, each for what it adds to the others.

    X may be a frame with text and gaps. Its identifiers and time stamps are
    never kept, and any column that gives y away gets a warning.

    Parameters
    ----------
    k
        How many columns to keep. "auto" stops when nothing more is
        significant.
    random_state
        The seed of every random step.

    Attributes
    ----------
    steps_
        The picks in their order, each with a quick estimate of its gain.
    support_
        For each column, whether it is kept.
    """

    def __init__(self, k: int | Literal["auto"] = "auto",
                 random_state: "int | np.random.RandomState | None" = 0
                 ) -> None:
        self.k = k
        self.random_state = random_state

    def fit(self, X: Data, y: Data) -> "InformationSelector":
        """Choose the columns."""
        if self.k != "auto" and not (
                isinstance(self.k, numbers.Integral) and self.k > 0):
            raise ValueError(f'k must be "auto" or above 0, not {self.k!r}')
        X, y = self._checked(without_index(X), y)
        validation.check_consistent_length(np.empty(X.shape[0]), y)
        seed = self.random_state
        if isinstance(seed, np.random.RandomState):
            seed = int(seed.randint(2**31 - 1))
        if len(y) < FEWEST_ROWS:
            warnings.warn(
                f"{len(y)} rows are too few to choose by, so every column is "
                "kept.", EnsentWarning, stacklevel=2)
            self.steps_ = Results()
            self.support_ = np.ones(self.n_features_in_, dtype=bool)
            return self
        table = Table("data", by_position=True)
        names = table.add(X, "x")
        self.steps_ = run("mi", [table], {
            "columns": None if is_frame(X) else names, "select": self.k,
            "target": table.add_as(y, "target"), "seed": seed,
            "no_drift_check": True, "quick_gains": True}, {})
        picked = {step.x[0] for step in self.steps_}
        self.support_ = np.array([name in picked for name in names])
        return self

    def _checked(self, X: Data, y: Data) -> tuple[Data, Data]:
        """Note the columns' names. A frame keeps its types."""
        if y is None:
            raise ValueError("the selector requires y to be passed, but the "
                             "target y is None")
        if not is_frame(X):
            finite = "ensure_all_finite" if IS_RECENT else "force_all_finite"
            X = validation.check_array(X, dtype=None, accept_sparse="csc",
                                       **{finite: "allow-nan"})
        self._check_columns(X, reset=True)
        is_typed = is_frame(y) or hasattr(y, "name")
        return X, y if is_typed else validation.column_or_1d(y)

    def _check_columns(self, X: Data, reset: bool) -> None:
        if IS_RECENT:
            validation.validate_data(self, X, skip_check_array=True,
                                     reset=reset)
        else:
            self._check_feature_names(X, reset=reset)
            self._check_n_features(X, reset=reset)

    def transform(self, X: Data) -> Data:
        """Return the kept columns. A frame stays a frame, with its types."""
        if not is_frame(X):
            return super().transform(X)
        X = without_index(X)
        self._check_columns(X, reset=False)
        kept = self.get_support(indices=True).tolist()
        if hasattr(X, "iloc"):
            return X.iloc[:, kept]
        return X.select(kept) if hasattr(X, "column_names") else X[:, kept]

    def _get_support_mask(self) -> NDArray[np.bool_]:
        validation.check_is_fitted(self)
        return self.support_

    def _more_tags(self) -> dict[str, Any]:
        return {"requires_y": True, "allow_nan": True,
                "X_types": ["2darray", "string", "sparse"]}

    def __sklearn_tags__(self) -> Any:
        tags = super().__sklearn_tags__()
        tags.target_tags.required = True
        tags.input_tags.allow_nan = True
        tags.input_tags.string = True
        tags.input_tags.sparse = True
        tags.transformer_tags.preserves_dtype = ["float64", "float32"]
        return tags
