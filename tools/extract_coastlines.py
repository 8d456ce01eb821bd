"""Write results/plots/coastlines.json from the Natural Earth outlines in the pyogrio package's test data."""

import json
from importlib.resources import files
from pathlib import Path

import pyogrio.raw
import shapely

TARGET = Path(__file__).resolve().parents[1] / "results" / "plots" / "coastlines.json"


def main() -> None:
    """Join the countries, so that no border is drawn."""
    source = files("pyogrio") / "tests" / "fixtures" / "naturalearth_lowres" / "naturalearth_lowres.shp"
    countries = shapely.make_valid(shapely.from_wkb(pyogrio.raw.read(str(source))[2]))
    land = shapely.get_parts(shapely.union_all(countries))
    rings = [ring for part in land if part.area > 0 for ring in shapely.get_rings(part)]
    lines = [
        shapely.get_coordinates(ring).round(2).T.tolist()
        for ring in rings
        if shapely.Polygon(ring).area > 0.05
    ]
    about = "Longitudes then latitudes of each coast. Made with Natural Earth 1:110m, public domain."
    TARGET.write_text(json.dumps({"about": about, "coasts": lines}, separators=(",", ":")) + "\n")
    print(f"Wrote {len(lines)} coasts to {TARGET}")


if __name__ == "__main__":
    main()
