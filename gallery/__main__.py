"""Build the gallery: `python -m gallery [folder]`."""

import argparse
import sys
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from pathlib import Path

from gallery.builder import build


def main() -> None:
    parser = argparse.ArgumentParser("python -m gallery", description="Build geofig's gallery.")
    parser.add_argument(
        "folder", nargs="?", type=Path, default="build/gallery", help="default: %(default)s"
    )
    folder = parser.parse_args().folder
    try:
        # Forking is unsafe once numpy has started its threads.
        with ProcessPoolExecutor(mp_context=get_context("spawn")) as pool:
            failures = build(folder, executor=pool, progress=_count)
    except OSError as error:
        sys.exit(f"cannot build the gallery: {error}")
    print(f"Open {folder / 'index.html'}")
    sys.exit("\n".join(f"{name}: {cause}" for name, cause in failures.items()) or None)


def _count(done: int, total: int, name: str) -> None:
    if sys.stderr.isatty():
        print(f"\r{done}/{total} {name}".ljust(60), end="\n" * (done == total), file=sys.stderr)


if __name__ == "__main__":
    main()
