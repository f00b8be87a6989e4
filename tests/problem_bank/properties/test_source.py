import pytest

from problem_bank.definitions.library import shipped_books
from problem_bank.errors import UnsolvableError
from problem_bank.properties.fluids import fluid_property, water_saturation_pressure
from problem_bank.properties.source import Reading, Source


def source(reading=Reading.BOOK, trusted=None):
    book = shipped_books()["foundations"]
    return Source(reading, {name: book.table(name) for name in book.table_names}, trusted)


def test_a_column_is_interpolated_and_scaled():
    # The book's own example: water at 27 °C.
    assert source().look_up("water", "nu", 27.0) == pytest.approx(0.865e-6, rel=1e-3)
    assert source().look_up("water", "rho", 27.0) == pytest.approx(996.45)


def test_words_match_and_each_number_is_interpolated_in_turn():
    # Halfway between 15 % and 20 %, and between −10 °C and −20 °C: the mean of 1.9, 1.3, 2.8 and 2.4.
    assert source().look_up("brine-expansion", "beta", "cacl2", 0.175, -15.0) == pytest.approx(2.1e-4)


def test_each_reading_has_its_own_value():
    book, exact, printed = (source(reading).look_up("ammonia", "lam", 30.0) for reading in Reading)
    assert (book, printed) == (0.474, 0.747)
    assert exact == pytest.approx(0.474, rel=0.05)
    assert exact != book


@pytest.mark.parametrize(("t", "touched"), [(20.0, False), (20.1, True), (30.0, True), (40.0, False)])
def test_an_erratum_is_met_only_where_its_cell_has_weight(t, touched):
    reading = source()
    reading.look_up("ammonia", "lam", t)
    assert [erratum.printed for erratum in reading.met] == ["0,747"] * touched


def test_the_printed_reading_can_trust_one_erratum_and_not_another():
    reading = source(Reading.PRINTED, frozenset({"foundations/water:20:lam"}))
    assert (reading.look_up("water", "lam", 20.0), reading.look_up("ammonia", "lam", 30.0)) == (0.579, 0.474)


def test_a_columns_wrong_unit_or_heading_is_followed_only_as_printed():
    book, printed = source(), source(Reading.PRINTED)
    assert [reading.look_up("r12", "r", 30.0) for reading in (book, printed)] == pytest.approx([138.8e3, 138.8e6])
    oxygen = [reading.look_up("mean-heat-capacities", "O2", 0.0) for reading in (book, printed)]
    assert oxygen == pytest.approx([29278.3, 38859.0])
    assert source(Reading.EXACT).look_up("mean-heat-capacities", "O2", 1000.0) == pytest.approx(33122, rel=0.005)


@pytest.mark.parametrize(
    "arguments", [("water", "nu", 80.0), ("water", "mass", 20.0), ("oil", "nu", 20.0), ("water", "nu")]
)
def test_what_a_table_lacks_is_a_domain_error(arguments):
    with pytest.raises(UnsolvableError):
        source().look_up(*arguments)


def test_coolprop_is_in_the_units_of_formulas():
    assert fluid_property("Water", "temperature", pressure=101325.0, quality=0.0) == pytest.approx(99.97, abs=0.01)
    assert fluid_property("Water", "latent_heat", temperature=100.0) == pytest.approx(2256.4e3, rel=1e-3)
    assert fluid_property("Air", "expansion", temperature=27.0, pressure=1e5) == pytest.approx(1 / 300, rel=0.01)


def test_saturation_is_over_ice_below_zero():
    # Over supercooled water it would be 286 Pa.
    assert water_saturation_pressure(-10.0) == pytest.approx(259.9, rel=1e-3)
    assert water_saturation_pressure(20.0) == pytest.approx(2339, rel=1e-3)
