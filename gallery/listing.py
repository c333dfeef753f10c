"""An entry's code as a script that runs by itself."""

import ast
import inspect
import symtable

from gallery.entries import Entry


def listing(entry: Entry, *, single: bool) -> str:
    """The entry's function, what it needs of its module, and a line that saves its figures."""
    source = inspect.getsource(entry.topic)
    lines, function = source.split("\n"), entry.script.__name__
    script, previous = "", None
    for node in _needed(ast.parse(source), function):
        first = min(part.lineno for part in [node, *getattr(node, "decorator_list", [])])
        if previous:
            script += _gap(previous, node, lines)
        script += "\n".join(lines[first - 1 : node.end_lineno]) + "\n"
        previous = node
    if single:
        return f'{script}\n\n{function}().save("{entry.name}.svg")\n'
    return (
        f"{script}\n\nfor n, figure in enumerate({function}(), 1):\n"
        f'    figure.save(f"{entry.name}-{{n}}.svg")\n'
    )


def _needed(module: ast.Module, function: str) -> list[ast.stmt]:
    """The statements that define `function` and, in turn, every global that those use."""
    # Symbol tables tell a global from a local of the same name.
    tables = {node: symtable.symtable(ast.unparse(node), "", "exec") for node in module.body}
    wanted, kept = {function}, set[ast.stmt]()
    while more := {node for node, table in tables.items() if _defines(table) & wanted} - kept:
        kept |= more
        wanted = wanted.union(*(_uses(tables[node]) for node in more))
    return [node for node in module.body if node in kept]


def _defines(table: symtable.SymbolTable) -> set[str]:
    return {s.get_name() for s in table.get_symbols() if s.is_assigned() or s.is_imported()}


def _uses(table: symtable.SymbolTable) -> set[str]:
    names = {s.get_name() for s in table.get_symbols() if s.is_global() and s.is_referenced()}
    return names.union(*map(_uses, table.get_children()))


def _gap(before: ast.stmt, after: ast.stmt, lines: list[str]) -> str:
    """Blank lines as a formatter would leave them."""
    if any(isinstance(node, ast.FunctionDef | ast.ClassDef) for node in (before, after)):
        return "\n\n"
    return "\n" if "" in lines[before.end_lineno : after.lineno] else ""
