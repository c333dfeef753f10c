"""Build the gallery: `python -m gallery [folder]`."""

import inspect
import sys
from html import escape
from itertools import groupby
from pathlib import Path

from gallery.entries import ENTRIES, Entry

FORMATS = ("svg", "pdf", "png")
PAGE = """<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>geofig gallery</title>
<style>
body {{ font: 17px/1.5 Georgia, serif; max-width: 46rem; margin: auto; padding: 1rem }}
h3 {{ font-weight: normal; margin-top: 3rem; padding-top: 1rem; border-top: 1px solid #ccc }}
figure {{ margin: 1.5rem 0; text-align: center }}
figcaption {{ font-size: 0.85rem; color: #555 }}
img {{ max-width: 100% }}
pre {{ font-size: 0.75rem; background: #f6f4ee; padding: 0.8rem; overflow-x: auto }}
</style>
<h1>geofig gallery</h1>
{body}
</html>
"""


def build(folder: Path) -> list[str]:
    """Write every figure and index.html, and return what the figures' checks found."""
    folder.mkdir(parents=True, exist_ok=True)
    body, failures = [], []
    for topic, entries in groupby(ENTRIES, key=lambda entry: entry.topic):
        body.append(f"<h2>{escape(topic.__doc__ or '')}</h2>")
        for entry in entries:
            body += _section(entry, folder, failures)
    (folder / "index.html").write_text(PAGE.format(body="\n".join(body)), encoding="utf-8")
    return failures


def _section(entry: Entry, folder: Path, failures: list[str]) -> list[str]:
    html = [f'<h3 id="{entry.name}">{escape(entry.script.__doc__ or "")}</h3>']
    figures = entry.figures()
    for name, figure in figures.items():
        failures += [f"{name}: {failure}" for failure in figure.check().failures]
        for suffix in FORMATS:
            figure.save(folder / f"{name}.{suffix}")
        caption = escape(figure.caption)
        links = " · ".join(f'<a href="{name}.{suffix}">{suffix.upper()}</a>' for suffix in FORMATS)
        html.append(
            f'<figure><img src="{name}.svg" alt="{caption}">'
            f"<figcaption>{caption if len(figures) > 1 else ''} {links}</figcaption></figure>"
        )
    return [*html, f"<pre>{escape(inspect.getsource(entry.script))}</pre>"]


if __name__ == "__main__":
    target = Path(sys.argv[1] if len(sys.argv) > 1 else "build/gallery")
    problems = build(target)
    print(f"Open {target / 'index.html'}")
    sys.exit("\n".join(problems) or None)
