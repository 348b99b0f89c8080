"""The sizes of finite clusters, from the generating function H₀ (Eqs. 20, 29, A7, A8)."""

import numpy as np

from inhomperc.arrays import Floats
from inhomperc.theory.branching import Branching


def size_distribution(process: Branching, q: Floats, largest: int) -> Floats:
    """P_s for s = 0 … `largest`: the probability that a spread from a random node reaches s nodes.

    H₀ is evaluated on a circle inside the unit disc, where its iteration contracts, and a
    Fourier transform reads off the coefficients.
    """
    points = 8 * (largest + 1)
    radius = 1e-14 ** (1 / points)  # damps the aliased coefficients to rounding error
    x = radius * np.exp(2j * np.pi * np.arange(points) / points)
    along_edge = np.ones((len(q), points), complex)
    for _ in range(100_000):
        beyond = q[:, None] * (x * along_edge ** process.exits[:, None] - 1)
        previous, along_edge = along_edge, 1 + process.left @ (process.right @ beyond)
        if np.abs(along_edge - previous).max() < 1e-15:
            break
    h0 = 1 + (process.share * q) @ (x * along_edge ** process.degree[:, None] - 1)
    return np.fft.fft(h0).real[: largest + 1] / points / radius ** np.arange(largest + 1)
