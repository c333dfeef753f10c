"""Finding the row of headings, and what each of its columns holds."""

from collections.abc import Callable, Collection, Mapping
from itertools import islice
from typing import NamedTuple

from geofig._inputs import shown, whole
from geofig.errors import GeofigError
from geofig.lab._grids import MOST_COLUMNS, Grid, Row
from geofig.lab._headings import Field, key, meaning, split_unit
from geofig.lab._numerals import numeric
from geofig.lab._table import Column, Options
from geofig.lab._units import FACTORS, spelled

_MOST_TITLE_ROWS = 200
# Given the quantities that were found, those that are still wanted.
Lacking = Callable[[Collection[str]], list[str]]


class Header(NamedTuple):
    grid: Grid
    row: Row
    found: dict[str, list[Column]]
    below: list[Row]
    above: list[Row]


def find_header(
    grid: Grid, fields: Mapping[str, Field], lacking: Lacking, options: Options
) -> Header | None:
    """The first row that names all that is needed; failing that, the likeliest row of headings."""
    try:
        rows = list(islice(grid.rows, _MOST_TITLE_ROWS))
    except GeofigError:
        return None  # this is not the file's separator
    mapped = options.get("columns") or {}
    numbered = {name: n for name, n in mapped.items() if not isinstance(n, str | None)}
    places = [whole("a column's number", n, 1, MOST_COLUMNS) - 1 for n in numbered.values()]
    if places and not lacking(numbered):
        # Numbers alone say where the columns are, and there may be no headings.
        starts = (
            n
            for n, row in enumerate(rows)
            if any(numeric(row.cells[p]) for p in places if p < len(row.cells))
        )
        if (start := next(starts, None)) is None or len(rows[start].cells) <= max(places):
            return None
        above = [row for row in rows[max(0, start - 2) : start] if len(row.cells) > max(places)]
        if len(above) < 2 or not any(is_unit(str(above[1].cells[p])) for p in places):
            above = above[-1:]
        row = above[0] if above else Row(0, [""] * len(rows[start].cells))
        return Header(
            grid,
            row,
            _found(row, fields, mapped),
            [*above[1:], *rows[start:]],
            rows[: start - len(above)],
        )
    headers = []
    for n, row in enumerate(rows):
        if sum(map(numeric, row.cells)) * 2 < len(row.cells) or not n:
            headers.append(Header(grid, row, _found(row, fields, mapped), rows[n + 1 :], rows[:n]))
            if not lacking(headers[-1].found):
                return headers[-1]
    return max(headers, key=_likelihood, default=None)


def is_unit(text: str) -> bool:
    return any(spelled(text) in factors for factors in FACTORS.values())


def _likelihood(header: Header) -> tuple[bool, bool, int, int]:
    cells = header.below[0].cells if header.below else []
    count = sum(cell != "" for cell in header.row.cells)
    return (
        count > 1,
        abs(len(cells) - len(header.row.cells)) < 2 and any(map(numeric, cells)),
        len(header.found),
        count,
    )


def _found(
    row: Row, fields: Mapping[str, Field], mapped: Mapping[str, str | int | None]
) -> dict[str, list[Column]]:
    found: dict[str, list[Column]] = {}
    for place, heading in enumerate(map(str, row.cells[:MOST_COLUMNS])):
        named = [
            name
            for name, wanted in mapped.items()
            if _is_mapped(wanted, place, heading, fields[name])
        ]
        for name in named or [name for name in fields if name not in mapped and heading]:
            unit = meaning(heading, fields[name])
            if unit is None and named:
                unit = split_unit(heading, fields[name].kind)[1]
            if unit is not None:
                found.setdefault(name, []).append(
                    Column(place, heading or name, fields[name].kind, unit)
                )
    return found


def _is_mapped(wanted: str | int | None, place: int, heading: str, one: Field) -> bool:
    if not isinstance(wanted, str):
        return wanted == place + 1
    return bool(heading) and key(wanted) in (key(heading), key(split_unit(heading, one.kind)[0]))


def no_table(headers: list[Header], lacking: Lacking) -> GeofigError:
    if not headers:
        return GeofigError("it holds no table of readings")
    header = max(headers, key=_likelihood)
    missing = lacking(header.found)
    cells = [f"{n} {shown(cell)}" for n, cell in enumerate(header.row.cells[:40], 1) if cell != ""]
    return GeofigError(
        f"no column is recognised as {' or as '.join(missing)}. Row {header.row.number} has the "
        f"columns {', '.join(cells)}. Name each by its heading or its number, as in "
        f"columns={{{missing[0].split()[0]!r}: 2}}, or --column {missing[0].split()[0]}=2"
    )
