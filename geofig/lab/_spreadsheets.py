"""Finding the table in a text file or a workbook."""

from collections.abc import Callable, Collection, Mapping
from itertools import islice
from typing import NamedTuple

from geofig._inputs import choice, instance, shown, whole
from geofig.errors import GeofigError
from geofig.lab._grids import MOST_COLUMNS, Grid, Row, decoded, sheet_grids, text_grids
from geofig.lab._headings import Field, key, meaning, unit_in
from geofig.lab._numerals import marks, numeric
from geofig.lab._table import Column, Options, Table, chosen
from geofig.lab._units import FACTORS, spelled

_MOST_TITLE_ROWS = 200
# Given the quantities that were found, those that are still wanted.
Lacking = Callable[[Collection[str]], list[str]]


class _Header(NamedTuple):
    grid: Grid
    row: Row
    found: dict[str, list[Column]]
    below: list[Row]


def table_in(data: bytes, fields: Mapping[str, Field], lacking: Lacking, options: Options) -> Table:
    for option in ("columns", "units"):
        for name in options.get(option) or {}:  # type: ignore[attr-defined]
            choice(f"a key of {option}", name, fields)
    book = data.startswith(b"PK\x03\x04")
    grids = sheet_grids(data) if book else text_grids(decoded(data, options.get("encoding")))
    if (sheet := options.get("sheet")) is not None:
        if not book:
            raise GeofigError("it is not a workbook, so it has no sheet to choose")
        choice("sheet", sheet, [grid.layout for grid in grids])
        grids = [grid for grid in grids if grid.layout == sheet]
    headers = [header for grid in grids if (header := _header(grid, fields, lacking, options))]
    whole_ones = [header for header in headers if not lacking(header.found)]
    if not whole_ones:
        raise _no_table(headers, lacking)
    if book and len(whole_ones) > 1:
        names = ", ".join(repr(header.grid.layout) for header in whole_ones)
        raise GeofigError(
            f"{len(whole_ones)} sheets hold such readings; choose one with sheet: {names}"
        )
    header = max(whole_ones, key=lambda header: len(header.found))
    return _sample(_table(header, options, book), options.get("sample"))


def _header(
    grid: Grid, fields: Mapping[str, Field], lacking: Lacking, options: Options
) -> _Header | None:
    """The first row that names all that is needed; failing that, the likeliest row of headings."""
    try:
        rows = list(islice(grid.rows, _MOST_TITLE_ROWS))
    except GeofigError:
        return None  # this is not the file's separator
    mapped = options.get("columns") or {}
    places = [
        whole("a column's number", n, 1, MOST_COLUMNS) - 1
        for n in mapped.values()
        if not isinstance(n, str)
    ]
    if places and not lacking([name for name, n in mapped.items() if not isinstance(n, str)]):
        # Numbers alone say where the columns are, and there may be no headings.
        starts = (
            n
            for n, row in enumerate(rows)
            if any(numeric(row.cells[p]) for p in places if p < len(row.cells))
        )
        if (start := next(starts, None)) is None or len(rows[start].cells) <= max(places):
            return None
        above = [row for row in rows[max(0, start - 2) : start] if len(row.cells) > max(places)]
        if len(above) < 2 or not any(_is_unit(str(above[1].cells[p])) for p in places):
            above = above[-1:]
        row = above[0] if above else Row(0, [""] * len(rows[start].cells))
        return _Header(grid, row, _found(row, fields, mapped), [*above[1:], *rows[start:]])
    headers = []
    for n, row in enumerate(rows):
        if sum(map(numeric, row.cells)) * 2 < len(row.cells) or not n:
            headers.append(_Header(grid, row, _found(row, fields, mapped), rows[n + 1 :]))
            if not lacking(headers[-1].found):
                return headers[-1]
    return max(headers, key=_likelihood, default=None)


def _is_unit(text: str) -> bool:
    return any(spelled(text) in factors for factors in FACTORS.values())


def _likelihood(header: _Header) -> tuple[bool, bool, int, int]:
    cells = header.below[0].cells if header.below else []
    count = sum(cell != "" for cell in header.row.cells)
    return (
        count > 1,
        abs(len(cells) - len(header.row.cells)) < 2 and any(map(numeric, cells)),
        len(header.found),
        count,
    )


def _found(
    row: Row, fields: Mapping[str, Field], mapped: Mapping[str, str | int]
) -> dict[str, list[Column]]:
    found: dict[str, list[Column]] = {}
    for place, heading in enumerate(map(str, row.cells[:MOST_COLUMNS])):
        bare = (
            heading.rpartition("[" if heading.endswith("]") else "(")[0]
            if unit_in(heading)
            else heading
        )
        named = [
            name
            for name, wanted in mapped.items()
            if (
                key(wanted) in (key(heading), key(bare)) and heading
                if isinstance(wanted, str)
                else wanted == place + 1
            )
        ]
        for name in named or [name for name in fields if name not in mapped]:
            unit = meaning(heading, fields[name])
            if unit is None and named:
                last = heading.replace("_", " ").rpartition(" ")[2]
                unit = unit_in(heading) or last * (
                    spelled(last) in FACTORS.get(fields[name].kind, ()) and last != heading
                )
            if unit is not None:
                found.setdefault(name, []).append(
                    Column(place, heading or name, fields[name].kind, unit)
                )
    return found


def _no_table(headers: list[_Header], lacking: Lacking) -> GeofigError:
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


def _table(header: _Header, options: Options, book: bool) -> Table:
    for name in options.get("columns") or {}:
        if name not in header.found:
            raise GeofigError(
                f"row {header.row.number} has no column {(options['columns'] or {})[name]!r} for "
                f"{name}"
            )
    for name, (first, *others) in header.found.items():
        if others and first.kind != "name":
            raise GeofigError(
                f"row {header.row.number}: columns {first.place + 1} ({first.heading}) and "
                f"{others[0].place + 1} ({others[0].heading}) could both be {name}; choose one "
                "with columns"
            )
    rows = [*header.below, *header.grid.rows]
    columns = {name: some[0] for name, some in header.found.items()}
    table = _with_units(Table(columns, rows, sheet=header.grid.layout * book), options)
    if not table.rows:
        raise GeofigError(f"there are no readings under the headings in row {header.row.number}")
    width = max(
        n for n, cell in enumerate(header.row.cells, 1) if cell != "" or not header.row.number
    )
    spaced = header.grid.layout.strip(" ") == ""
    for row in () if book else table.rows:
        # Cells that have slipped sideways would be read as other quantities.
        if (
            len(row.cells) != width
            if spaced
            else any(row.cells[max(width, len(header.row.cells) - 1) :])
            and any(map(numeric, row.cells[width:]))
        ):
            raise GeofigError(
                f"row {row.number} has {len(row.cells)} cells under {width} headings"
                + "; with decimal commas, separate the cells by semicolons"
                * (header.grid.layout == ",")
            )
    table = table._replace(decimal=options.get("decimal") or _decimal(table, header.grid.layout))
    _check_units_agree(table)
    return table


def _with_units(table: Table, options: Options) -> Table:
    """Take in a row of units, and those that the reader names."""
    columns = dict(table.columns)
    measured = [name for name, column in columns.items() if column.kind != "name"]
    first = table.rows[0] if table.rows else Row(0, [])
    written = {name: table.text(name, first) for name in measured if table.text(name, first)}
    if any(map(_is_unit, written.values())) and all(
        _is_unit(u) or not numeric(u) for u in written.values()
    ):
        for name, unit in written.items():
            if spelled(unit) == "-":  # it may only fill the gap
                continue
            factors = FACTORS[columns[name].kind]
            if columns[name].unit and factors.get(spelled(unit)) != factors.get(
                spelled(columns[name].unit)
            ):
                raise table.fault(name, first, f"the unit {unit!r} contradicts the heading")
            columns[name] = columns[name]._replace(unit=unit)
        table = table._replace(rows=table.rows[1:])
    for name, unit in (options.get("units") or {}).items():
        if name not in measured:
            raise GeofigError(f"units names {name}, but there is no such column")
        factors, own = FACTORS[columns[name].kind], spelled(columns[name].unit)
        factor = factors[
            choice(f"the unit of {name}", spelled(instance("a unit", unit, str)), factors)
        ]
        if factors.get(own, factor) != factor:
            raise GeofigError(
                f"units gives {name} in {unit}, but the file has it in {columns[name].unit}"
            )
        columns[name] = columns[name]._replace(unit=unit)
    return table._replace(columns=columns)


def _decimal(table: Table, layout: str) -> str:
    """The decimal mark that most cells prove. 1,200 by itself proves nothing."""
    votes, doubt = {".": 0, ",": 0}, None
    for name in (name for name, column in table.columns.items() if column.kind != "name"):
        for row in table.rows:
            if isinstance(cell := table.cell(name, row), str) and ("," in cell or "." in cell):
                if len(possible := list(marks(cell))) == 1:
                    votes[possible[0]] += 1
                elif possible and ("," in cell or layout == ";"):
                    doubt = doubt or table.fault(
                        name,
                        row,
                        f"{cell!r} may have a decimal mark or a thousands mark; say which with "
                        "decimal",
                    )
    if doubt and not any(votes.values()):
        raise doubt
    return max(votes, key=votes.__getitem__)


def _check_units_agree(table: Table) -> None:
    """Numbers with no unit stay as they are, so they cannot stand beside converted ones."""
    for kind in ("stress", "time", "settlement"):
        units = {
            name: table.units_of(name)
            for name, column in table.columns.items()
            if column.kind == kind
        }
        converted = sorted(
            unit for some in units.values() for unit in some if FACTORS[kind].get(unit, 1) != 1
        )
        for name, some in units.items():
            if converted and "" in some:
                raise table.fault(
                    name,
                    table.rows[0],
                    f"it has no unit, though other cells are in {converted[0]}; name it in units",
                )


def _sample(table: Table, wanted: str | None) -> Table:
    samples = table.groups("sample")
    # A name for each row is a numbering of specimens.
    return table if wanted is None and len(samples) == len(table.rows) else chosen(samples, wanted)
