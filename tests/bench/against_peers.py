"""geofig's time as a ratio to the fastest peer's, from the numbers to the bytes."""

import contextlib
import io
import logging
import random
import subprocess
import sys
import time
import warnings
from pathlib import Path
from statistics import median

import matplotlib
from subjects import SUBJECTS, circle_geofig, saved

WARM, COLD = 41, 21
DICE = random.Random(1)


def warm(draw, kind, settings):
    # Some peers set rcParams as they are imported, which must not reach the others.
    with matplotlib.rc_context(settings.get(draw)), contextlib.redirect_stdout(io.StringIO()):
        start = time.perf_counter()
        saved(draw(DICE.uniform(0.85, 1.15)), kind)
        taken = time.perf_counter() - start
        settings.setdefault(draw, dict(matplotlib.rcParams))
    return taken


def cold(draw, kind, settings):
    script = f"import subjects as s; s.saved(s.{draw.__name__}({DICE.uniform(0.85, 1.15)}), 'svg')"
    start = time.perf_counter()
    subprocess.run(
        [sys.executable, "-c", script], cwd=Path(__file__).parent, check=True, capture_output=True
    )
    return time.perf_counter() - start


def main():
    warnings.simplefilter("ignore")
    logging.disable(logging.WARNING)
    matplotlib.use("agg")
    settings = {}
    measures = [
        ("SVG", warm, "svg", WARM),
        ("PNG", warm, "png", WARM),
        ("New process", cold, "svg", COLD),
    ]
    for subject, (ours, *peers) in SUBJECTS.items():
        for name, measure, kind, count in measures[: 2 if "--warm" in sys.argv else 3]:
            # Taking turns shares any drift of the machine alike. The first rounds fill the caches.
            rounds = [
                [measure(draw, kind, settings) for draw in (ours, *peers)] for _ in range(count + 2)
            ]
            own, *theirs = map(median, zip(*rounds[2:], strict=True))
            best, peer = min(
                zip(theirs, (draw.__name__.partition("_")[2] for draw in peers), strict=True)
            )
            ratio = (
                f"{own / best:.2f} of its time"
                if measure is cold
                else f"{best / own:.1f} times as fast"
            )
            print(
                f"{subject}, {name}: {own * 1e3:.1f} ms; {peer} {best * 1e3:.1f} ms; {ratio}",
                flush=True,
            )
    sizes = [len(saved(circle_geofig(DICE.uniform(0.85, 1.15)), "svg")) for _ in range(WARM)]
    print(f"Mohr circle, SVG: {median(sizes) / 1000:.1f} kB, and at most {max(sizes) / 1000:.1f}")


if __name__ == "__main__":
    main()
