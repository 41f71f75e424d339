"""Prints exact resistances and the log of the tree count by SciPy's sparse LU, with the seconds that they take.

The file is JSON with the size, edges and pairs of a connected graph.
"""

import json
import sys
import time
from collections.abc import Callable

import numpy as np
from scipy.sparse import coo_array, csgraph
from scipy.sparse.linalg import SuperLU, splu


def timed(work: Callable[[], object]) -> dict[str, object]:
    times = []
    for _ in range(3):
        start = time.perf_counter()
        value = work()
        times.append(time.perf_counter() - start)
    return {"seconds": min(times), "value": value}


def main(path: str) -> None:
    with open(path, encoding="utf-8") as file:
        data = json.load(file)
    size, pairs, edges = data["size"], np.array(data["pairs"]), np.array(data["edges"])

    def factor() -> SuperLU:
        half = coo_array((edges[:, 2], edges[:, :2].astype(np.int32).T), shape=(size, size))
        grounded = csgraph.laplacian((half + half.T).astype(float)).tocsc()[1:, 1:]
        # The default ordering and pivoting do not know that the matrix is symmetric, and are slower.
        return splu(grounded, "MMD_AT_PLUS_A", diag_pivot_thresh=0, options={"SymmetricMode": True})

    def resistances(count: int) -> list[float]:
        currents = np.zeros((size, count), order="F")
        for end, sign in enumerate([1, -1]):
            currents[pairs[:count, end], range(count)] += sign
        return (factor().solve(currents[1:]) * currents[1:]).sum(axis=0).tolist()

    trees = timed(lambda: float(np.log(factor().U.diagonal()).sum()))
    print(json.dumps({"one": timed(lambda: resistances(1)), "all": timed(lambda: resistances(len(pairs))), "trees": trees}))


main(sys.argv[1])
