"""The gallery's pages. They are whole without gallery.js, which adds the controls."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from gallery.contents import FIGURES, FORMATS, NARROW, Chapter, Plate, Section
from gallery.markup import Html, highlighted, tag

TITLE = "geofig gallery"
# A quarter above life size, so that 9 pt labels read like the text around them.
PIXELS_PER_MM = 1.25 * 96 / 25.4
PHONE = "(max-width: 30rem)"


class Size(NamedTuple):
    """In millimetres."""

    width: float
    height: float

    @property
    def pixels(self) -> dict[str, int]:
        return {side: round(mm * PIXELS_PER_MM) for side, mm in self._asdict().items()}


def pages(book: Sequence[Chapter], sizes: Mapping[str, Size]) -> dict[str, str]:
    """Each page by the name of its file. A figure without a size could not be drawn."""
    made = {"index.html": _page(TITLE, book, None, _index(book, sizes))}
    for chapter in book:
        body = _chapter(chapter, book, sizes)
        made[chapter.file] = _page(f"{chapter.title} · {TITLE}", book, chapter, body)
    return made


def _page(title: str, book: Sequence[Chapter], current: Chapter | None, body: Html) -> str:
    head = tag(
        "head",
        tag("meta", charset="utf-8"),
        tag("meta", name="viewport", content="width=device-width, initial-scale=1"),
        tag("title", title),
        tag("link", rel="stylesheet", href="gallery.css"),
        tag("script", src="gallery.js", defer=""),
    )
    topics = [
        tag(
            "a",
            chapter.title,
            href=chapter.file,
            aria_current="page" if chapter is current else None,
        )
        for chapter in book
    ]
    header = tag(
        "header",
        tag("a", TITLE, href="index.html", class_="home"),
        tag("nav", *topics, aria_label="Topics"),
        class_="masthead",
    )
    skip = tag("a", "Skip to the figures", href="#_main", class_="skip")
    return f"<!doctype html>\n{tag('html', head, tag('body', skip, header, body), lang='en')}\n"


def _numbered(number: object, title: str) -> tuple[str, ...]:
    return tag("span", str(number), class_="number"), " ", title


def _index(book: Sequence[Chapter], sizes: Mapping[str, Size]) -> Html:
    lead = (
        "Each figure is drawn to scale from a few numbers. Follow its construction step by step, "
        "download it with its question sheet, or copy its code and put in numbers of your own."
    )
    parts = [
        tag(
            "section",
            tag("h2", tag("a", *_numbered(chapter.number, chapter.title), href=chapter.file)),
            tag("ol", *(_card(chapter, s, sizes) for s in chapter.sections), class_="cards"),
        )
        for chapter in book
    ]
    heading = tag("h1", "The graphical constructions of soil mechanics")
    return tag("main", heading, tag("p", lead, class_="lead"), *parts, id="_main", class_="index")


def _card(chapter: Chapter, section: Section, sizes: Mapping[str, Size]) -> Html:
    # The last is the fullest, where an entry shows steps or a question and its answer.
    drawn = [plate.name for plate in section.plates if plate.name in sizes]
    picture = _image(drawn[-1], "", sizes[drawn[-1]]) if drawn else None
    words = tag("span", *_numbered(section.number, section.title))
    return tag("li", tag("a", picture, words, href=f"{chapter.file}#{section.name}"))


def _chapter(chapter: Chapter, book: Sequence[Chapter], sizes: Mapping[str, Size]) -> Html:
    links = [
        tag("li", tag("a", *_numbered(section.number, section.title), href=f"#{section.name}"))
        for section in chapter.sections
    ]
    onward = [
        tag("a", words.format(other.title), href=other.file, rel=rel)
        for offset, rel, words in ((-1, "prev", "← {}"), (1, "next", "{} →"))
        for other in book
        if other.number == chapter.number + offset
    ]
    return tag(
        "main",
        tag(
            "header",
            tag("h1", *_numbered(chapter.number, chapter.title)),
            tag("p", chapter.note, class_="lead") if chapter.note else None,
        ),
        tag("nav", tag("ol", *links), aria_label="In this topic", class_="contents"),
        tag(
            "div",
            *(_section(section, sizes) for section in chapter.sections),
            tag("nav", *onward, aria_label="Other topics", class_="onward") if onward else None,
            id="_main",  # no entry's name begins with an underscore
        ),
        class_="chapter",
    )


def _section(section: Section, sizes: Mapping[str, Size]) -> Html:
    plates = [
        _plate(plate, sizes)
        if plate.name in sizes
        else tag("p", f"The figure {plate.name} could not be drawn.", class_="failed")
        for plate in section.plates
    ]
    code = tag("pre", highlighted(section.code))
    return tag(
        "section",
        tag("h2", tag("a", *_numbered(section.number, section.title), href=f"#{section.name}")),
        tag("p", section.lead, class_="lead"),
        *plates,
        tag("details", tag("summary", "Code"), code, open="", class_="code"),
        id=section.name,
    )


def _plate(plate: Plate, sizes: Mapping[str, Size]) -> Html:
    caption, narrow = plate.figure.caption, NARROW + plate.name
    source = (
        tag("source", media=PHONE, srcset=f"{FIGURES}/{narrow}.svg", **sizes[narrow].pixels)
        if narrow in sizes
        else None
    )
    figure = tag(
        "figure",
        tag("picture", source, _image(plate.name, caption, sizes[plate.name])),
        tag("figcaption", caption),
    )
    downloads = tag(
        "div",
        _downloads("Figure", plate.name),
        _downloads("Question sheet", f"{plate.name}-question") if plate.question else None,
        class_="downloads",
    )
    return tag("div", figure, downloads, _steps(plate), _values(plate), class_="plate")


def _image(name: str, alt: str, size: Size) -> Html:
    return tag("img", src=f"{FIGURES}/{name}.svg", alt=alt, loading="lazy", **size.pixels)


def _downloads(words: str, name: str) -> Html:
    links = [
        tag(
            "a",
            kind.upper(),
            href=f"{FIGURES}/{name}.{kind}",
            download="",
            aria_label=f"{words} as {kind.upper()}: {name}",
        )
        for kind in FORMATS
    ]
    return tag("p", tag("span", words), *links)


def _steps(plate: Plate) -> Html | None:
    items = [
        tag("li", tag("a", caption or f"Step {n}", href=f"{FIGURES}/{plate.name}-step-{n}.svg"))
        for n, caption in enumerate(plate.steps, 1)
    ]
    summary = tag("summary", f"The {len(items)} steps")
    return tag("details", summary, tag("ol", *items), class_="steps") if items else None


def _values(plate: Plate) -> Html | None:
    rows = [
        # Rounding first turns the noise of a computed zero into 0, and adding 0 drops its sign.
        tag("div", tag("dt", name), tag("dd", f"{round(value, 12) + 0:.6g}".replace("-", "−")))
        for name, value in plate.figure.values.items()
    ]
    summary = tag("summary", "Values")
    return tag("details", summary, tag("dl", *rows), class_="values") if rows else None
