"""Prints the cost and the seconds of NetworkX's augmentation, for each network in a JSON file."""

import json
import sys
import time

import networkx as nx


def augment(size: int, built: list[list[int]], offered: list[list[float]], k: int) -> dict[str, float]:
    graph = nx.empty_graph(size)
    graph.add_edges_from(built)
    costs = {frozenset((u, v)): cost for u, v, cost in offered}
    start = time.perf_counter()
    added = list(nx.k_edge_augmentation(graph, k=k, avail=[tuple(link) for link in offered]))
    return {"seconds": time.perf_counter() - start, "cost": sum(costs[frozenset(link)] for link in added)}


with open(sys.argv[1], encoding="utf-8") as file:
    print(json.dumps([augment(**network) for network in json.load(file)]))
