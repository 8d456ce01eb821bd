import numpy as np
import pytest

from scenarios.cities import load_cities


def find(name, country):
    cities = load_cities()
    return np.flatnonzero((cities.name == name) & (cities.country == country))[0]


@pytest.mark.parametrize(
    ("name", "country", "lat_deg", "lon_deg"),
    [
        ("Paris", "FR", 48.86, 2.35),
        ("Chicago", "US", 41.88, -87.63),
        ("Sydney", "AU", -33.87, 151.21),
        pytest.param("São Paulo", "BR", -23.55, -46.63, id="accents survive"),
        pytest.param("Windhoek", "NA", -22.56, 17.08, id="Namibia is not a missing value"),
    ],
)
def test_known_cities_are_in_their_places(name, country, lat_deg, lon_deg):
    cities, index = load_cities(), find(name, country)
    assert (cities.lat_deg[index], cities.lon_deg[index]) == pytest.approx((lat_deg, lon_deg), abs=0.1)


def test_cities_run_from_the_largest_down_to_fifty_thousand():
    population = load_cities().population
    assert np.all(np.diff(population) <= 0)
    assert population[0] > 20_000_000
    assert population[-1] == 50_000


def test_every_row_is_complete_and_on_the_globe():
    cities = load_cities()
    assert np.all(cities.name != "")
    assert np.all(np.strings.str_len(cities.country) == 2)
    assert np.all(np.abs(cities.lat_deg) <= 90)
    assert np.all(np.abs(cities.lon_deg) <= 180)


def test_a_caller_cannot_change_the_shared_copy():
    assert load_cities() is load_cities()
    with pytest.raises(ValueError, match="read-only"):
        load_cities().lat_deg[0] = 0
