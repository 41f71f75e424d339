"""Prints the seconds that NetworkX takes to augment the minimum spanning tree of a weighted edge list."""

import sys
import time

import networkx as nx


def main(path: str) -> None:
    graph = nx.read_weighted_edgelist(path, nodetype=int)
    start = time.perf_counter()
    tree = nx.minimum_spanning_tree(graph)
    spare = [(u, v, weight) for u, v, weight in graph.edges(data="weight") if not tree.has_edge(u, v)]
    list(nx.k_edge_augmentation(tree, k=2, avail=spare))
    print(time.perf_counter() - start)


main(sys.argv[1])
