import pytest

from problem_bank.solvers.manometers import column_pressure


def test_the_columns_that_define_the_two_atmospheres():
    assert column_pressure(13595.1, 0.76) == pytest.approx(101325)
    assert column_pressure(1000, 10) == pytest.approx(98066.5)
