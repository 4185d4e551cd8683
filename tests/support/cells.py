"""First arrivals through any section, as shortest paths on a fine grid. It shares no code with Rockhead's solvers."""

from math import gcd

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import dijkstra

STAR = 4


def over_section(survey, velocity, depth, cell=0.5):
    """`velocity(x, depth)` gives m/s below level ground. Stations lie along x, on multiples of the cell."""
    places = survey.geometry[:, :, 0]
    left = places.min()
    columns, rows = round((places.max() - left) / cell) + 1, round(depth / cell) + 1
    i, j = np.indices((columns, rows))
    edges = []
    for di, dj in ((a, b) for a in range(STAR + 1) for b in range(-STAR, STAR + 1) if gcd(a, b) == 1 and (a or b > 0)):
        inside = (i + di < columns) & (j + dj >= 0) & (j + dj < rows)
        a, b = i[inside], j[inside]
        shares = (np.arange(4 * max(di, abs(dj))) + 0.5) / (4 * max(di, abs(dj)))
        # Sampled a hair lower, so that an edge on a boundary runs in the layer below it.
        slowness = np.mean(
            [1 / velocity(left + (a + s * di) * cell, (b + s * dj) * cell + 1e-6) for s in shares], axis=0
        )
        edges.append((slowness * cell * np.hypot(di, dj), a * rows + b, (a + di) * rows + b + dj))
    time, start, end = map(np.concatenate, zip(*edges))
    nodes = np.round((places - left) / cell).astype(int) * rows
    sources, source_of = np.unique(nodes[:, 0], return_inverse=True)
    graph = coo_matrix((time, (start, end)), shape=(i.size, i.size)).tocsr()
    return survey.but(time=dijkstra(graph, directed=False, indices=sources)[source_of, nodes[:, 1]])
