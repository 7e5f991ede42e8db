"""Prints the seconds that NavalToolbox takes for the benchmark's curve. It is a speed baseline only."""

import sys
import time

from navaltoolbox import Hull, StabilityCalculator, Vessel


def seconds(path: str) -> float:
    calculator = StabilityCalculator(Vessel(Hull(path)), 1025.0)
    heels = [float(heel) for heel in range(91)]
    runs: list[float] = []
    for _ in range(3):
        started = time.perf_counter()
        calculator.gz_curve(8_635_000.0, (71.67, 0.0, 7.555), heels)
        runs.append(time.perf_counter() - started)
    return min(runs)


print(seconds(sys.argv[1]))
