import numpy as np
import pytest

from inhomperc.theory.branching import spectral_radius

SIZE = 240  # beyond the size of a full eigendecomposition
RNG = np.random.default_rng(0)
DENSE = RNG.random((SIZE, SIZE))
HALF = np.arange(SIZE) < SIZE // 2
MATRICES = {
    "positive": DENSE,
    "with empty rows": DENSE * HALF[:, None],
    "periodic": DENSE * (HALF[:, None] != HALF),
    "two blocks, the larger one faint": DENSE * np.outer(HALF, HALF) + np.diag(~HALF * 61.0),
    "nilpotent": np.triu(DENSE, SIZE // 4),
    "a ring": 2 * np.roll(np.eye(SIZE), 1, axis=0),
}


@pytest.mark.parametrize("name", MATRICES)
def test_a_large_matrix_has_the_radius_of_its_eigenvalues(name):
    expected = np.abs(np.linalg.eigvals(MATRICES[name])).max()
    assert spectral_radius(MATRICES[name]) == pytest.approx(expected, rel=1e-9, abs=1e-9)
