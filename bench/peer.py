"""Times SciPy's tree and queries, and prints the seconds.

usage: peer.py nearest POINTS COLUMNS | count POINTS COLUMNS RADIUS | script FILE.csv
POINTS holds big-endian doubles, row after row.
"""
import sys
import time

import numpy as np
from scipy.spatial import cKDTree

job, path = sys.argv[1:3]
if job == "script":
    points = np.loadtxt(path, delimiter=",", skiprows=1)
else:
    points = np.fromfile(path, dtype=">f8").astype(float).reshape(-1, int(sys.argv[3]))

start = time.perf_counter()
tree = cKDTree(points)
if job == "count":
    tree.query_ball_point(points, float(sys.argv[4]), p=np.inf, workers=-1, return_length=True)
else:
    tree.query(points, k=65, p=np.inf, workers=-1)
print(time.perf_counter() - start)
