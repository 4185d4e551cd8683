"""What a column holds, and in which unit, from its heading."""

from __future__ import annotations

import re
import unicodedata
from dataclasses import dataclass
from functools import cache

from ...refraction.core.frame import FOOT
from ...refraction.core.survey import Survey

LENGTH_UNITS = {
    **dict.fromkeys(("m", "metre", "metres", "meter", "meters", "masl", "mamsl", "maod", "mod"), 1.0),
    **dict.fromkeys(("ft", "feet", "foot"), FOOT),
    **dict.fromkeys(("usft", "ftus"), 1200 / 3937),
    "cm": 0.01,
    "mm": 0.001,
    "km": 1000.0,
}
TIME_UNITS = {
    **dict.fromkeys(("s", "sec", "secs", "second", "seconds"), 1.0),
    **dict.fromkeys(("ms", "msec", "msecs", "millisec", "millisecond", "milliseconds"), 1e-3),
    **dict.fromkeys(("us", "μs", "usec", "microseconds"), 1e-6),
}
PERCENT = "%"
_UNITS = {*LENGTH_UNITS, *TIME_UNITS, PERCENT, "deg", "degrees"}

# Within a role, the earlier spelling wins where a table has two.
_OWNERS = {
    "shot": "shot shotpoint source src sp s sht sou schuss schusspunkt quelle tir tiro disparo fuente",
    "geophone": "geophone receiver rec recv rcv rcvr rx geo g r gp phone sensor detector geophon geofono geofone "
    "empfanger recepteur receptor",
}
_OF_STATIONS = {
    "x": "easting east eastings x e xcoord xcoordinate coordx utme utmx xutm utmeasting pointx posx xpos rechtswert "
    "rechts ost este est",
    "y": "northing north northings y n ycoord ycoordinate coordy utmn utmy yutm utmnorthing pointy posy ypos hochwert "
    "hoch nord norte",
    "z": "elevation elev z groundelevation groundlevel ground orthometricheight orthoheight altitude alt height ele el "
    "rl level topo topography h zcoord coordz pointz posz zpos hohe hoehe cota elevacion altura quota",
    "longitude": "longitude lon long lng",
    "latitude": "latitude lat",
    "distance": "distance chainage dist position pos location loc tape along profilemeter distancia",
    "burial": "burial burialdepth depth holedepth chargedepth tiefe profondeur profundidad",
    "line": "line profile profil linie ligne linea perfil transect traverse",
}
_OTHERS = {
    "time": "time traveltime firstarrival firstbreak arrivaltime picktime firstarrivaltime firstbreaktime "
    "firstbreakpick t tt fb fbtime tobs observedtime arrival pick picks times laufzeit zeit ersteinsatz temps tiempo "
    "tempo",
    "error": "error err pickerror timeerror uncertainty sd sigma std stdev fehler erreur",
    "layer": "layer schicht couche capa",
    "enabled": "enabled valid use used active",
    "offset": "offset",
    "station": "station stn sta stat point pt peg punkt estacion punto",
    "name": "name label id number no nr num nummer nom nombre",
    "channel": "channel chan ch trace kanal canal",
    "record": "record file filename ffid",
}
_LAST_WORDS = {"time": "time", "times": "time", "elevation": "z", "elev": "z", "easting": "x", "northing": "y"}
_QUALIFIERS = {
    *("observed", "measured", "picked", "pick", "first", "break", "arrival", "travel", "p", "wave", "field"),
    *("surface", "ground", "terrain", "station", "point", "gps", "rtk", "utm", "grid", "local"),
}
# The rank of a heading that is known only by its last word.
_LOOSE = 10_000
_NAMING = ("", "name", "id", "no", "nr", "number", "num", "nummer", "index", "idx", "station", "point")
_NAMED = ("shot", "geophone", "line", "shot_line", "geophone_line", "station", "channel", "record", "layer")


@dataclass(frozen=True)
class Heading:
    """`role` is empty for a heading that means nothing to us. A lower `rank` is a likelier spelling."""

    text: str
    role: str = ""
    unit: str = ""
    rank: int = 0


def heading(text: str) -> Heading:
    plain = "".join(c for c in unicodedata.normalize("NFKD", text[:200].casefold()) if not unicodedata.combining(c))
    bracketed = [word for part in re.findall(r"[(\[{]([^)\]}]*)", plain) for word in _words(part)]
    unit = next((word for word in bracketed if word in _UNITS), "")
    words = _words(re.sub(r"[(\[{][^)\]}]*", " ", plain))
    # The s of x_s is the shot, and that of t_s the second: the whole heading has the first claim.
    readings = [("".join(words), unit)]
    if len(words) > 1 and words[-1] in _UNITS:
        readings.append(("".join(word for word in words[:-1] if word != "in"), words[-1]))
    readings += [(readings[0][0][: -len(end)], end) for end in ("ms", "m", "ft") if readings[0][0].endswith(end)]
    for key, found_unit in readings:
        if key in _spellings():
            role, rank = _spellings()[key]
            # "Shot (m)" holds where the shot is, not what it is called.
            if role in (*_OWNERS, "station") and found_unit in LENGTH_UNITS:
                role = f"{role}_distance".removeprefix("station_")
            return Heading(text, role, found_unit, rank)
    if words and words[-1] in _UNITS:
        unit, words = words[-1], words[:-1]
    # Such as "Observed travel time", but not "Reciprocal time".
    if len(words) > 1 and words[-1] in _LAST_WORDS and set(words[:-1]) <= _QUALIFIERS:
        return Heading(text, _LAST_WORDS[words[-1]], unit, _LOOSE)
    return Heading(text, unit=unit)


def unit_word(text: str) -> str:
    """The unit that a cell names, as in a row of units below the headings."""
    words = _words(unicodedata.normalize("NFKD", text.casefold()))
    return words[0] if len(words) == 1 and words[0] in _UNITS else ""


def _words(text: str) -> list[str]:
    return re.findall(r"[^\W_]+|%", text)


@cache
def _spellings() -> dict[str, tuple[str, int]]:
    roles = {role: words.split() for role, words in {**_OWNERS, **_OF_STATIONS, **_OTHERS}.items()}
    for owner in _OWNERS:
        for quantity in _OF_STATIONS:
            pairs = [(first, second) for second in roles[quantity] for first in roles[owner]]
            # Single letters would pair into words such as "re" and "se".
            pairs = [(first, second) for first, second in pairs if len(first + second) > 2 or second in "xyz"]
            roles[f"{owner}_{quantity}"] = [key for pair in pairs for key in ("".join(pair), "".join(pair[::-1]))]
    found: dict[str, tuple[str, int]] = {}
    for endings in ([""], _NAMING):
        for role, words in roles.items():
            for rank, word in enumerate(words):
                for ending in endings if role in _NAMED else [""]:
                    found.setdefault(word + ending, (role, rank))
    # A survey layer that was saved as a table keeps its fields.
    for attribute, column in Survey.columns().items():
        if attribute not in roles:
            found[column.name.replace("_", "")] = (attribute, 0)
    return found
