"""The message catalogue: every word that a figure shows, in one TOML file per language."""

import tomllib
from functools import cache
from importlib.resources import files

LANGUAGES = ("en", "ja")


@cache
def catalogue(language: str) -> dict[str, str]:
    """The templates of a language, by "table.key"."""
    tables = tomllib.loads((files(__name__) / f"{language}.toml").read_text(encoding="utf-8"))
    return {f"{name}.{key}": text for name, table in tables.items() for key, text in table.items()}
