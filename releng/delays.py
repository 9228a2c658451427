"""Series of zenith delays, as sorted lists of (time, mm), and the measures that the script accuracy takes of them."""

import csv
import math
import statistics
from bisect import bisect_left
from datetime import datetime, timedelta

# With clocks every 15 minutes, a day that is solved by itself ends at 23:45.
LONGEST_STEP = timedelta(minutes=15)


def rows(path):
    with open(path, newline="", encoding="utf-8") as file:
        return list(csv.DictReader(line for line in file if not line.startswith("#")))


def read(*paths):
    filled = (row for path in paths for row in rows(path) if row["ztd_m"])
    return sorted((datetime.fromisoformat(row["time"]), 1000 * float(row["ztd_m"])) for row in filled)


def rms(values):
    return math.sqrt(statistics.fmean(value * value for value in values))


def interpolate(series, time):
    index = bisect_left(series, (time,))
    end, after = series[index]
    if end == time:
        return after
    start, before = series[index - 1]
    return before + (after - before) * ((time - start) / (end - start))


def rms_difference(series, reference):
    """Compare at the reference's times within the series' span."""
    first, last = series[0][0], series[-1][0]
    return rms(interpolate(series, time) - value for time, value in reference if first <= time <= last)


def hourly_steps(*stations):
    """Return the sizes of the last steps before the full hours, by the hour of the day, but none across a gap."""
    steps = [[] for _ in range(24)]
    for series in stations:
        for (start, before), (end, after) in zip(series, series[1:]):
            if end.minute == end.second == 0 and end - start <= LONGEST_STEP:
                steps[end.hour].append(abs(after - before))
    return steps
