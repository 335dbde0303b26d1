"""The peer of Colebrook.FrictionFactors: fluids.Clamond, compiled by numba into a loop over arrays."""
import timeit

import numba
import numpy
from fluids.friction import Clamond

POINTS = 100_000
clamond = numba.njit(Clamond)


@numba.njit
def solve(reynolds: numpy.ndarray, roughness: numpy.ndarray, factors: numpy.ndarray) -> None:
    for i in range(len(factors)):
        factors[i] = clamond(reynolds[i], roughness[i], False)


random = numpy.random.default_rng(1606)
arrays = 4000 * 25000 ** random.random(POINTS), 1e-6 * 50000 ** random.random(POINTS), numpy.empty(POINTS)
solve(*arrays)
print(f"numba: {numpy.median(timeit.repeat(lambda: solve(*arrays), number=1, repeat=200)) / POINTS * 1e9:.2f} ns a point")
