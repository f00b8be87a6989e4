import pytest

from problem_bank.definitions.library import shipped_books
from problem_bank.errors import UnsolvableError
from problem_bank.properties.source import Source
from problem_bank.solvers import elementary


@pytest.fixture
def source():
    return Source(tables={name: shipped_books()["foundations"].table(name) for name in ("row-factors", "brines")})


def test_float_noise_does_not_cost_a_whole_pipe():
    assert (elementary.ceil(0.3 / 0.1 + 5e-16), elementary.ceil(3.001), elementary.floor(0.3 / 0.1)) == (3, 4, 3)


def test_the_mean_of_the_first_rows_is_the_books(source):
    assert elementary.table_mean(source, "row-factors", "staggered", 7) == pytest.approx(0.82)


def test_the_weakest_brine_that_will_not_freeze(source):
    assert elementary.first_row_below(source, "brines", "t_freeze", -15, "nacl") == pytest.approx(0.188)
    with pytest.raises(UnsolvableError):
        elementary.first_row_below(source, "brines", "t_freeze", -40, "nacl")


def test_water_is_looked_up_in_formula_units():
    assert elementary.fluid_at("Water", "density", 20, 1e5) == pytest.approx(998.2, abs=0.1)
    assert elementary.saturated_at("Water", "volume", 100, 1) == pytest.approx(1.672, abs=0.001)
