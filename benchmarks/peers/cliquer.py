"""Finds the clique number of a DIMACS graph with the library behind cliquer, under its default options.

Usage: cliquer.py FILE. Prints 1 / clique number, and the median seconds without the reading.
"""
import ctypes
import statistics
import sys
import time

library = ctypes.CDLL("libcliquer.so.1")
library.graph_read_dimacs_file.restype = ctypes.c_void_p
library.clique_unweighted_max_weight.argtypes = [ctypes.c_void_p, ctypes.c_void_p]

# The third field of the options is the function that prints progress.
ctypes.POINTER(ctypes.c_void_p).in_dll(library, "clique_default_options")[2] = None

graph = library.graph_read_dimacs_file(sys.argv[1].encode())
if not graph:
    sys.exit("cannot read " + sys.argv[1])
times = []
spent = 0
while spent < 1:
    start = time.process_time()
    size = library.clique_unweighted_max_weight(graph, None)
    times.append(time.process_time() - start)
    spent += times[-1]
print(1 / size, statistics.median(times))
