"""Minimises x'Qx over the simplex for a positive definite Q, by a Cholesky factor and SciPy's nnls.

Usage: nnls.py FILE N, where FILE holds Q as little-endian doubles. Prints the minimum and the median seconds.
"""
import statistics
import sys
import time

import numpy as np
from scipy.linalg import cholesky, solve_triangular
from scipy.optimize import nnls


def minimiser(q):
    """The least y'Qy - 2e'y over y >= 0 lies on the ray of the minimiser."""
    r = cholesky(q, check_finite=False)
    y, _ = nnls(r, solve_triangular(r, np.ones(len(q)), trans="T", check_finite=False))
    return y / y.sum()


n = int(sys.argv[2])
matrix = np.fromfile(sys.argv[1], "<f8").reshape(n, n)
times = []
while sum(times) < 1:
    start = time.process_time()
    x = minimiser(matrix)
    times.append(time.process_time() - start)
print(x @ matrix @ x, statistics.median(times))
