import json
from datetime import timedelta

import numpy as np
import pytest
from sgp4.api import Satrec
from sgp4.exporter import export_omm
from sgp4.io import fix_checksum

from orbits.clock import Clock
from scenarios.element_sets import read_element_sets
from scenarios.errors import ScenarioError
from scenarios.schema.constellations import AnyConstellation
from scenarios.schema.orbits import AnyOrbit
from tests.orbits.verification import TLES
from tests.scenarios.test_constellations import read

PAIRS = {"CBERS 2": TLES["28057"], "MOLNIYA 2-14": TLES["08195"]}
ONE, TWO = PAIRS["CBERS 2"]
OMMS = [export_omm(Satrec.twoline2rv(*pair), name) for name, pair in PAIRS.items()]
TIMES_S = np.linspace(0, 86400, 9)


def as_csv(delimiter, point="."):
    rows = [
        [str(v).replace(".", point) if isinstance(v, float) else str(v) for v in o.values()] for o in OMMS
    ]
    return "\n".join(delimiter.join(row) for row in [OMMS[0], *rows])


def as_xml(omm):
    values = "".join(f"<{key}>{value}</{key}>\n" for key, value in omm.items())
    return f"<omm><body><segment>{values}</segment></body></omm>"


FORMS = {
    "three lines": "\n".join(f"{name}\n{one}\n{two}" for name, (one, two) in PAIRS.items()),
    "two lines": "\n".join(f"{one}\n{two}" for one, two in PAIRS.values()),
    "pasted": "\r\n".join(
        f"0 {name}  \r\n  {one} \r\n{two}\r\n".replace(" ", "\xa0").replace("-", "−")
        for name, (one, two) in PAIRS.items()
    ),
    "csv": as_csv(","),
    "spreadsheet": "My satellites\n" + as_csv(";", ",") + "\n;;\n",
    "retyped": as_csv(",").replace("MEAN_MOTION", "Mean Motion").replace(",0,", ",0.0,"),
    "json": json.dumps(OMMS, indent=1),
    "json strings": json.dumps(
        [{k: str(v) for k, v in o.items()} | {"EPOCH": o["EPOCH"] + "Z"} for o in OMMS]
    ),
    "xml": f'\n<?xml version="1.0" encoding="UTF-8"?>\n<ndm>{"".join(map(as_xml, OMMS))}</ndm>',
    "kvn": "\n".join(
        f"{k} = {v}" + (" [deg]\nCOMMENT a note" if k == "INCLINATION" else "")
        for omm in OMMS
        for k, v in ({"CCSDS_OMM_VERS": "2.0"} | omm).items()
    ),
}


def from_file(folder, text, kind=AnyConstellation, **keys):
    (folder / "sets.txt").write_bytes(text.encode())
    return read(kind, {"file": "sets.txt", **keys}, folder)


@pytest.mark.parametrize("form", FORMS)
def test_every_form_gives_the_same_fleet(form, tmp_path):
    clean, other = (
        from_file(tmp_path, FORMS[name], type="sgp4").fleet(Clock()).positions_km(TIMES_S)
        for name in ("three lines", form)
    )
    assert other == pytest.approx(clean, abs=1e-4)


@pytest.mark.parametrize(("field", "number"), [("A0001", "100001"), ("Z9999", "339999"), ("    5", "5")])
def test_catalogue_numbers(field, number):
    text = "\n".join(fix_checksum(line.replace("28057", field)) for line in (ONE, TWO))
    assert read_element_sets(text, "f")[0].number == number


def test_numbers_may_be_padded_with_spaces_or_zeros():
    def read_with(day, inclination):
        lines = ONE[:20] + day + ONE[23:], TWO[:8] + inclination + TWO[11:]
        return read_element_sets("\n".join(map(fix_checksum, lines)), "f")[0]

    padded = read_with("  7", "  8")
    assert padded == read_with("007", "008")
    assert (padded.epoch.day, int(padded.inclination_deg)) == (7, 8)


def test_the_zero_before_a_name_is_no_part_of_it():
    assert read_element_sets(f"0 CBERS 2\n{ONE}\n{TWO}", "f")[0].name == "CBERS 2"


@pytest.mark.parametrize(
    "epoch",
    [
        "2006-02-01T12:00:00",
        "2006-02-01T12:00:00Z",
        "2006-02-01 12:00:00.000000",
        "2006-02-01T12:00:00.000Z",
        "2006-032T12:00:00",
        "1 Feb 2006 12:00:00",
    ],
)
def test_epochs(epoch):
    (elements,) = read_element_sets(json.dumps(OMMS[0] | {"EPOCH": epoch}), "f")
    assert elements.epoch.isoformat() == "2006-02-01T12:00:00+00:00"


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (f"NAME\n{ONE}\n{TWO.replace('98.4', '98.5')}", "f:3: the checksum"),
        (f"{' '.join(ONE.split())}\n{TWO}", "f:1: .*collapsed"),
        (f"{ONE}\n{TLES['08195'][1]}", "f:2: .*pair them"),
        (f"NAME\n{ONE}", "f:2: the file ends"),
        (f"{TWO}\n{ONE}", "f:1: line 1"),
        (f"{ONE}\n{TWO}\n{ONE}\n{TWO}", "f:3: .*repeated from line 1"),
        (json.dumps(OMMS[0] | {"EPOCH": "6/26/2006 18:52"}), "keep the seconds"),
        ("", "f:1: no element sets"),
        (FORMS["csv"] + "\n1,2", "f:4: 2 values"),
        (FORMS["csv"].replace("BSTAR", "DRAG"), "f:2: .*no BSTAR"),
        (f"[{json.dumps(OMMS[0])},\n{json.dumps(OMMS[1] | {'ECCENTRICITY': 'nan'})}]", "f:2: ECCENTRICITY"),
        (FORMS["json"][:-1], "cut short"),
        (json.dumps(OMMS[0] | {"MEAN_ELEMENT_THEORY": "SGP4-XP"}), "f:1: MEAN_ELEMENT_THEORY"),
        ("\n<!DOCTYPE omm>" + as_xml(OMMS[0]), "f:2: .*DOCTYPE"),
        ("<omm>\n<body></omm>", "f:2: this is not valid XML"),
    ],
)
def test_a_fault_is_named_with_its_line(text, words):
    with pytest.raises(ScenarioError, match=words):
        read_element_sets(text, "f")


@pytest.mark.parametrize("satellite", ["molniya 2-14", "08195", 8195])
def test_an_orbit_is_chosen_by_name_or_number(satellite, tmp_path):
    orbit = from_file(tmp_path, FORMS["three lines"], AnyOrbit, satellite=satellite)
    assert [each.name for each in orbit.sets] == ["MOLNIYA 2-14"]
    assert orbit.written() == {"file": "sets.txt", "satellite": str(satellite)}


@pytest.mark.parametrize(("keys", "words"), [({}, "holds 2"), ({"satellite": "CBERS2"}, "mean 'cbers 2'")])
def test_an_orbit_needs_exactly_one_satellite(keys, words, tmp_path):
    with pytest.raises(ValueError, match=words):
        from_file(tmp_path, FORMS["three lines"], AnyOrbit, **keys)


def test_time_starts_at_the_start_or_else_the_newest_epoch(tmp_path):
    block = from_file(tmp_path, FORMS["csv"], type="sgp4")
    newest, hour = block.newest_epoch, timedelta(hours=1)
    assert f"{newest:%y%j}" == ONE[18:23]
    expected = block.fleet(Clock()).positions_km(TIMES_S + 3600)
    for clock in Clock(epoch=newest + hour), Clock(newest + hour, epoch=newest):
        assert block.fleet(clock).positions_km(TIMES_S) == pytest.approx(expected, abs=1e-3)
