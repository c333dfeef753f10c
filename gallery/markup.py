"""HTML that is escaped unless it was made here."""

import keyword
import re
from html import escape

_TOKENS = re.compile(
    r"(?P<comment>#.*)"
    r'''|(?P<string>(?:\b[rf])?(?:"""(?s:.*?)"""|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'))'''
    rf"|(?P<keyword>\b(?:{'|'.join(keyword.kwlist)})\b)"
)
_VOID = {"img", "link", "meta", "source"}
# A line break after one of these cannot show, and keeps the file readable.
_BLOCKS = {"div", "figure", "head", "li", "link", "meta", "nav", "p", "section", "title"}


class Html(str):
    """Markup, as opposed to text."""


def tag(element: str, /, *children: str | None, **attributes: str | int | None) -> Html:
    """An element. None is left out; `class_` stands for class, and `aria_live` for aria-live."""
    pairs = "".join(
        f' {name.rstrip("_").replace("_", "-")}="{escape(str(value))}"'
        for name, value in attributes.items()
        if value is not None
    )
    inner = "".join(c if isinstance(c, Html) else escape(c, quote=False) for c in children if c)
    rest = "" if element in _VOID else f"{inner}</{element}>"
    return Html(f"<{element}{pairs}>{rest}" + "\n" * (element in _BLOCKS))


def highlighted(code: str) -> Html:
    """Python in a code element, with its comments, strings and keywords marked."""
    parts, end = [], 0
    for match in _TOKENS.finditer(code):
        parts += [code[end : match.start()], tag("span", match[0], class_=match.lastgroup)]
        end = match.end()
    return tag("code", *parts, code[end:])
