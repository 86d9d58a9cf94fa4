"""Times whole default commands on public files, beside another release.

Usage, from the checkout's root: python3 bench/commands.py OTHER_LAUNCHER
The two take turns, and each figure is the median of five runs.
"""
import os
import statistics
import subprocess
import sys
import time

DATA = "../shared/data/"
COMMANDS = [
    f"entropy {DATA}power-plant.csv",
    f"entropy {DATA}magic04.csv",
    f"mi {DATA}magic04.csv --target class --select 3",
    f"transfer {DATA}series/santa-fe.csv --matrix",
]
RUNS = 5


def run(launcher: str, command: str) -> tuple[float, float]:
    """The seconds, and the peak memory in MB."""
    start = time.perf_counter()
    process = subprocess.Popen(
        [launcher, *command.split()],
        stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if status != 0:
        sys.exit(f"error: {launcher} {command} failed; run it to see why")
    return time.perf_counter() - start, usage.ru_maxrss / 1024


def medians(runs: list[tuple[float, float]]) -> list[float]:
    return [statistics.median(figures) for figures in zip(*runs)]


def main(other: str) -> None:
    launchers = ["./ensent", other]
    for launcher in launchers:
        # The first run builds the jar and its class-data archive.
        run(launcher, "--version")
    print("| command | s | MB | other, s | other, MB | times faster |")
    ratios = []
    for command in COMMANDS:
        turns = [[run(launcher, command) for launcher in launchers]
                 for _ in range(RUNS)]
        seconds, memory = medians([ours for ours, _ in turns])
        their_seconds, their_memory = medians([theirs for _, theirs in turns])
        ratios.append(their_seconds / seconds)
        print(f"| {command.replace(DATA, '')} | {seconds:.1f} | {memory:.0f} "
              f"| {their_seconds:.1f} | {their_memory:.0f} "
              f"| {ratios[-1]:.2f} |")
    print(f"geometric mean: {statistics.geometric_mean(ratios):.2f}")


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    main(sys.argv[1])
