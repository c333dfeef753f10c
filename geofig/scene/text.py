"""What a label says, before a language, units and digits are chosen."""

from dataclasses import KW_ONLY, dataclass
from typing import TypeAlias

from geofig._inputs import choice, flag, instance, number, shown, store, whole
from geofig.errors import GeofigError

# The name of the unit that each kind of quantity has unless the author chooses another.
UNITS = {"stress": "kPa", "force": "kN", "length": "m", "time": "s", "settlement": "mm"}
# Units that follow from those unless they too are chosen.
DERIVED_UNITS = {
    "line_force": "{force}/{length}",
    "unit_weight": "{force}/{length}³",
    "cv": "{length}²/{time}",
    "mv": "{stress}⁻¹",
}
UNIT_KINDS = (*UNITS, *DERIVED_UNITS)
KINDS = (*UNIT_KINDS, "angle", "number")


@dataclass(frozen=True)
class Quantity:
    """A number that the figure's style will round and, with `unit=True`, give its unit.

    `scale` is the size of the things that it is compared with. Quantities of one scale get
    the same decimals, and rounding noise far below the scale shows as 0.

    >>> Quantity(49.999999, "stress", unit=True).kind
    'stress'
    """

    value: float
    kind: str = "number"
    _: KW_ONLY
    scale: float | None = None
    unit: bool = False

    def __post_init__(self) -> None:
        store(self, value=number("value", self.value, tiny=True))
        choice("kind", self.kind, KINDS)
        flag("unit", self.unit)
        if self.scale is not None:
            store(self, scale=number("scale", self.scale, least=0, tiny=True))


@dataclass(frozen=True)
class Unit:
    """The name of the figure's unit for a kind of quantity, after a `power` of ten if not 0.

    >>> title = Text("Depth ({unit})", unit=Unit("length"))
    """

    kind: str
    _: KW_ONLY
    power: int = 0

    def __post_init__(self) -> None:
        choice("kind", self.kind, UNIT_KINDS)
        whole("power", self.power, -120, 120)


@dataclass(frozen=True, init=False)
class Text:
    r"""Words and `$maths$` with `{name}` slots, which are filled outside the maths only.

    >>> label = Text(r"$\sigma_1$ = {value}", value=Quantity(130, "stress"))
    """

    template: str
    slots: tuple[tuple[str, "Words"], ...]

    def __init__(self, template: str, /, **slots: "Words") -> None:
        filled = tuple((name, words(name, value)) for name, value in slots.items())
        store(self, template=instance("template", template, str), slots=filled)


class Message(Text):
    """A `Text` whose template is looked up, by key, in the catalogue of the figure's language."""


Words: TypeAlias = str | Text | Quantity | Unit


def words(name: str, value: object) -> Words:
    """Anything that can stand as a label."""
    if not isinstance(value, Words):
        raise GeofigError(f"{name} must be a string, a Text or a Quantity, not {shown(value)}")
    return value


def equation(symbol: Words, value: Words) -> Text:
    """A symbol and its value."""
    return Text("{symbol} = {value}", symbol=symbol, value=value)


def degrees(angle: float) -> Quantity:
    """An angle with its sign of degrees."""
    return Quantity(angle, "angle", unit=True)
