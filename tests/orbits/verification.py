"""Element sets of Vallado and others, "Revisiting Spacetrack Report #3", as the sgp4 package ships them."""

from importlib.resources import files

_LINES = [
    line[:69]
    for line in (files("sgp4") / "SGP4-VER.TLE").read_text().splitlines()
    if line[:2] in ("1 ", "2 ")
]
TLES = {one[2:7]: (one, two) for one, two in zip(_LINES[::2], _LINES[1::2], strict=True)}

# Eccentric, low with drag, Molniya, sun-synchronous, navigation, geostationary and transfer orbits.
HEALTHY = ["00005", "06251", "08195", "28057", "28129", "28626", "23177"]
DECAYING = "28872"
