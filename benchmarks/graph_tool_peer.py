"""For the system's Python, which has Debian's graph-tool. Each input line asks for a run."""

import sys
import time

import graph_tool
import numpy as np
from graph_tool.topology import vertex_percolation

graph_tool.openmp_set_num_threads(1)
stored = np.load(sys.argv[1])
order, present = stored["order"], stored["present"]
graph = graph_tool.Graph(directed=False)
graph.add_vertex(len(order))
graph.add_edge_list(stored["edges"])
for _ in sys.stdin:
    start = time.perf_counter()
    sizes = vertex_percolation(graph, order)[0]
    print(time.perf_counter() - start, *sizes[present - 1], flush=True)
