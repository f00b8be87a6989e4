"""Steam look-ups against printed steam tables and the laws of thermodynamics."""

import pytest

from problem_bank.definitions.library import shipped_books
from problem_bank.errors import UnsolvableError
from problem_bank.properties.source import Reading, Source
from problem_bank.solvers import steam

TABLES_AGREE = 0.003
SATURATION = "saturation-by-pressure"


def tabled(value):
    return pytest.approx(value, rel=TABLES_AGREE)


def source(reading):
    book = shipped_books()["heatsupply"]
    return Source(reading, {name: book.table(name) for name in (SATURATION, "superheated-steam")})


@pytest.mark.parametrize(
    ("look_up", "printed"),
    [
        (steam.saturation_temperature, 303.31),
        (steam.boiling_water_volume, 0.0014179),
        (steam.dry_steam_volume, 0.02046),
        (steam.boiling_water_enthalpy, 1364.2e3),
        (steam.dry_steam_enthalpy, 2741.8e3),
        (steam.latent_heat, 1377.6e3),
        (steam.boiling_water_entropy, 3287.5),
        (steam.dry_steam_entropy, 5677.3),
    ],
)
def test_saturation_at_9_mpa(look_up, printed):
    assert look_up(9e6) == tabled(printed)


@pytest.mark.parametrize(("t", "p"), [(0, 610.8), (40, 7374.9), (100, 101325), (300, 8.5917e6)])
def test_saturation_pressure(t, p):
    assert steam.saturation_pressure(t) == tabled(p)


@pytest.mark.parametrize("p", [2e3, 1e5, 3e6, 18e6])
def test_latent_heat_obeys_clapeyron(p):
    t = steam.saturation_temperature(p)
    slope = (steam.saturation_pressure(t + 0.01) - steam.saturation_pressure(t - 0.01)) / 0.02
    swelling = steam.dry_steam_volume(p) - steam.boiling_water_volume(p)
    assert steam.latent_heat(p) == pytest.approx((t + 273.15) * swelling * slope, rel=1e-5)


def test_any_two_properties_give_the_same_superheated_state():
    p, t, v, h, s = 14e6, 540, 0.02430, 3432.5e3, 6530.4
    assert [steam.steam_volume(p, t), steam.volume_at_ps(p, s), steam.volume_at_ph(p, h)] == [tabled(v)] * 3
    assert [steam.steam_entropy(p, t), steam.entropy_at_ph(p, h)] == [tabled(s)] * 2
    assert [steam.steam_enthalpy(p, t), steam.enthalpy_at_ps(p, s)] == [tabled(h)] * 2
    assert [steam.enthalpy_at_pv(p, v), steam.enthalpy_at_tv(t, v)] == [tabled(h)] * 2
    assert [steam.temperature_at_ps(p, s), steam.temperature_at_ph(p, h)] == [tabled(t)] * 2
    assert [steam.pressure_at_tv(t, v), steam.pressure_at_ts(t, s)] == [tabled(p)] * 2
    assert steam.temperature_at_pv(p, v) == tabled(t)


def test_any_two_properties_give_the_same_wet_state():
    p, t, v, h, s = 9e6, 303.31, 0.016652, 2466.3e3, 5199.3
    assert steam.wet_mean(0.0014179, 0.02046, 0.8) == pytest.approx(v, rel=1e-4)
    assert [steam.dryness_at_pv(p, v), steam.dryness_at_ph(p, h), steam.dryness_at_ps(p, s)] == [tabled(0.8)] * 3
    assert [steam.enthalpy_at_pv(p, v), steam.enthalpy_at_ps(p, s), steam.enthalpy_at_tv(t, v)] == [tabled(h)] * 3
    assert [steam.temperature_at_ph(p, h), steam.volume_at_ph(p, h)] == [tabled(t), tabled(v)]


def test_the_line_of_dry_steam_is_found_from_a_volume_or_an_entropy():
    assert steam.dry_steam_pressure_at_v(0.09961) == tabled(2e6)
    assert steam.dry_steam_pressure_at_s(6341.1) == pytest.approx(2e6, rel=0.01)


@pytest.mark.parametrize("p", [2e3, 1e6, 16e6])
@pytest.mark.parametrize("nudge", [-1e-5, -1e-9, 0, 1e-9, 1e-5])
def test_look_ups_are_continuous_across_the_saturation_line(p, nudge):
    dry = pytest.approx(steam.dry_steam_enthalpy(p), rel=1e-4)
    assert steam.steam_enthalpy(p, steam.saturation_temperature(p) * (1 + nudge)) == dry
    assert steam.enthalpy_at_ps(p, steam.dry_steam_entropy(p) * (1 + nudge)) == dry
    assert steam.enthalpy_at_pv(p, steam.dry_steam_volume(p) * (1 + nudge)) == dry


def test_a_temperature_read_a_little_low_still_means_dry_steam():
    assert steam.steam_enthalpy(1e6, 175) == tabled(2777.7e3)


@pytest.mark.parametrize(
    ("look_up", "arguments"),
    [
        (steam.steam_enthalpy, (1e6, 100)),
        (steam.saturation_temperature, (30e6,)),
        (steam.saturation_temperature, (-1.0,)),
        (steam.saturation_pressure, (400,)),
        (steam.dry_steam_pressure_at_v, (1e-4,)),
        (steam.dry_steam_pressure_at_s, (2e4,)),
        (steam.enthalpy_at_ps, (1e6, 1e9)),
        (steam.enthalpy_at_pv, (1e6, 0.0)),
    ],
)
def test_a_state_that_does_not_exist_is_unsolvable(look_up, arguments):
    with pytest.raises(UnsolvableError):
        look_up(*arguments)


@pytest.mark.parametrize("reading", Reading)
def test_a_coarse_table_does_not_blunt_the_reference(reading):
    # Between the rows for 0.5 and 1.0 MPa a straight line gives 0.2306.
    assert steam.steam_table(source(reading), SATURATION, "v_vapour", 0.9e6) == tabled(0.2149)


@pytest.mark.parametrize(("reading", "h"), [(Reading.BOOK, 561.4e3), (Reading.PRINTED, 661.7e3)])
def test_only_the_printed_reading_follows_a_misprint_and_both_note_it(reading, h):
    book = source(reading)
    assert steam.steam_table(book, SATURATION, "h_liquid", 0.3e6) == tabled(h)
    assert {erratum.printed for erratum in book.met} == {"661,7"}


def test_a_state_beyond_the_table_is_still_answered():
    assert steam.steam_table(source(Reading.BOOK), "superheated-steam", "h", 3e6, 250) == tabled(2856e3)


@pytest.mark.parametrize(("name", "column"), [("absent", "r"), (SATURATION, "absent")])
def test_a_missing_table_or_column_is_named(name, column):
    with pytest.raises(UnsolvableError) as raised:
        steam.steam_table(source(Reading.BOOK), name, column, 1e6)
    assert "absent" in raised.value.message.en
