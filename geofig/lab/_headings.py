"""What the heading of a column means."""

import re
import unicodedata
from collections.abc import Mapping
from typing import NamedTuple

from geofig.lab._units import FACTORS, spelled

_GREEK = {"σ": "sigma", "τ": "tau", "ε": "epsilon", "δ": "delta", "∆": "delta", "ρ": "rho"}
_FILLER = re.compile(r"\b(at failure|failure)\b|破壊時の?")
_BRACKET = re.compile(r"(.+?)[(\[]([^()\[\]]*)[)\]]\W*", re.DOTALL)


def key(text: str) -> str:
    """A heading without its case, spacing and punctuation. A prime is kept, at the end."""
    text = _FILLER.sub("", unicodedata.normalize("NFKC", text).casefold().replace("_", " "))
    letters = re.sub(r"[^\w/√+]", "", "".join(_GREEK.get(letter, letter) for letter in text))
    return letters + "'" * bool(re.search("['′’]", text))


class Field(NamedTuple):
    """A quantity: the kind of its unit, or "name", and the keys of its usual headings."""

    kind: str
    keys: frozenset[str]

    def named(self, text: str) -> bool:
        """Whether a heading is one of these, or a name and a symbol together."""
        whole = key(text)
        prime = "'" * whole.endswith("'")
        return (
            whole in self.keys
            or any(
                whole[cut:] in self.keys
                and (whole[:cut] in self.keys or whole[:cut] + prime in self.keys)
                for cut in range(3, min(len(whole), 40))
            )
            or any(
                whole[:2] == one and not one.isascii() and whole[2:] in self.keys
                for one in self.keys
            )
        )


def field(kind: str, headings: str) -> Field:
    return Field(kind, frozenset(map(key, headings.split(","))))


def split_unit(heading: str, kind: str) -> tuple[str, str]:
    """A heading without its unit, and the unit: a known one anywhere, or else the last brackets."""
    text = _FILLER.sub("", unicodedata.normalize("NFKC", heading[:120]).casefold()).strip()
    units = FACTORS.get(kind, {})
    for match in reversed(list(re.finditer(r"[(\[]([^()\[\]]*)[)\]]", text))):
        if spelled(match[1]) in units:
            return text[: match.start()] + text[match.end() :], match[1]
    for cut in re.finditer(r"\s+in\s+|[\s_,/]+|(?=%)|(?<=[^\x00-\x7f])(?=[a-z]{2})", text):
        if cut.start() and spelled(unit := text[cut.end() :].replace("_", "/")) in units:
            return text[: cut.start()], unit
    last = _BRACKET.fullmatch(unicodedata.normalize("NFKC", heading[:120]).strip())
    return (last[1], last[2].strip()) if last else (text, "")


def meaning(heading: str, one: Field) -> str | None:
    """The unit, which may be "", if the heading is that of this field."""
    name, unit = split_unit(heading, one.kind)
    if one.kind == "time" and len(name) > 2 and spelled(name) in FACTORS["time"]:
        return name  # "Minutes"
    # Brackets may hold part of the name, as in "Void ratio (e)" or "Shear stress (residual)".
    if unit and spelled(unit) not in FACTORS.get(one.kind, ()):
        if one.named(heading):
            return ""
        if key(unit) in ("peak", "max", "residual", "final", "initial"):
            return None
    return unit if one.named(name) else "" if one.named(heading) else None


# A column with one of these in its heading is too likely to matter to be passed over.
TELLTALES = {
    "pore_pressure": "pore|pwp|間隙水圧|間げき水圧|^(delta)?u(f|w|e)?(kpa|mpa|mh2o|psi|kgf|kn)",
    "residual": "residual|残留",
    "volume_strain": "volum.*strain|体積ひずみ",
}
SHEAR_LOG = "displacement|strain|変位|ひずみ"

# Together these name a sample.
PLACE: Mapping[str, Field] = {
    "borehole": field("name", "borehole,borehole id,boring,hole,location,孔番号,ボーリング,地点"),
    "sample": field(
        "name",
        "sample,sample id,sample no,sample number,sample name,"
        "sample ref,試料,試料名,試料番号,試料No",
    ),
    "depth": field("name", "depth,sample depth,深さ,深度,採取深さ"),
}
_SPECIMEN = field(
    "name",
    "specimen,specimen id,specimen no,specimen number,test,"
    "test no,test id,供試体,供試体番号,供試体No",
)
_CELL = (
    "σ3,σ3f,s3,sig3,σc,σr,cell,cell pressure,confining pressure,confining stress,chamber pressure,"
    "minor principal stress,radial stress,側圧,セル圧,拘束圧,側方向応力,最小主応力"
)
_MAJOR = "σ1,σ1f,s1,sig1,σa,major principal stress,axial stress,最大主応力,軸方向応力,軸圧"
_STRAIN = (
    "strain,axial strain,ε,εa,ε1,εf,eps a,ea,deform axial,deformação axial,軸ひずみ,軸歪,ひずみ"
)

TRIAXIAL: Mapping[str, Field] = {
    "sigma_3": field("stress", _CELL),
    "sigma_1": field("stress", _MAJOR),
    "deviator": field(
        "stress",
        "deviator,deviator stress,deviatoric stress,peak deviator,peak deviator stress,"
        "max deviator stress,maximum deviator stress,q,qf,qmax,σd,Δσ,Δσd,σ1-σ3,(σ1-σ3)f,(σ1-σ3)max,"
        "max deviator,maximum deviator,(σa-σr)max,σ1'-σ3',Δσdf,"
        "σa-σr,主応力差,最大主応力差,軸差応力,偏差応力,圧縮強さ",
    ),
    "sigma_3_effective": field(
        "stress",
        "σ3',σc',effective cell pressure,σ3f',s3',σ3 effective,"
        "effective σ3,σ3 eff,有効側圧,有効最小主応力",
    ),
    "sigma_1_effective": field(
        "stress", "σ1',σ1f',s1',σ1 effective,effective σ1,σ1 eff,有効最大主応力"
    ),
    "pore_pressure": field(
        "stress", "u,uf,uw,pore,pore pressure,pore water pressure,pwp,間隙水圧,間げき水圧"
    ),
    "excess_pore_pressure": field(
        "stress",
        "Δu,Δuf,du,ue,excess pore pressure,excess pore water pressure,excess pwp,"
        "pore pressure Δu,pore water pressure Δu,pore pressure change,pore water pressure change,"
        "間隙水圧Δu,過剰間隙水圧,過剰間げき水圧,間隙水圧増分",
    ),
    "back_pressure": field(
        "stress", "back pressure,ub,u0,initial pore pressure,initial pwp,背圧,バックプレッシャー"
    ),
    "strain": field("strain", _STRAIN),
    "volume_strain": field("strain", "volume strain,volumetric strain,εv,eps v,ev,体積ひずみ"),
    "specimen": _SPECIMEN,
    **PLACE,
}
SHEAR: Mapping[str, Field] = {
    "sigma": field(
        "stress", "σ,σ',σn,σn',σv,σv',normal,normal stress,vertical stress,垂直応力,鉛直応力,直応力"
    ),
    "peak": field(
        "stress",
        "peak,τ,τf,τp,τ peak,τmax,shear,shear stress,shear strength,peak shear,peak shear stress,"
        "peak shear strength,maximum shear stress,せん断応力,"
        "max shear stress,shear stress peak,"
        "せん断強さ,せん断強度,ピーク強度,最大せん断応力,剪断応力",
    ),
    "residual": field(
        "stress",
        "residual,τr,τ res,τ residual,residual shear,residual shear stress,residual strength,"
        "shear stress residual,residual shear strength,残留強度,残留強さ,残留せん断応力",
    ),
    **PLACE,
}
OEDOMETER: Mapping[str, Field] = {
    "stress": field(
        "stress",
        "stress,pressure,load,p,p',σ,σ',σv,σv',effective stress,vertical stress,applied pressure,"
        "applied stress,effective vertical stress,vertical effective stress,"
        "consolidation "
        "pressure,圧密圧力,圧力,有効応力,荷重",
    ),
    "void_ratio": field("ratio", "e,void ratio,voids ratio,間隙比,間げき比"),
    "specimen": _SPECIMEN,
    **PLACE,
}
LOAD_STEP: Mapping[str, Field] = {
    "time": field("time", "t,time,elapsed,elapsed time,load step time,時間,経過時間"),
    "settlement": field(
        "settlement",
        "d,s,ρ,Δh,settlement,load step settlement,displacement,compression,deformation,dial,"
        "dial reading,dial gauge,沈下,沈下量,圧密量,変位,変位量,変位計の読み",
    ),
    "specimen": _SPECIMEN,
    **PLACE,
}
