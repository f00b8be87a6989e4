"""A sound solution that takes another route than the bank's loses nothing."""

import pytest

from problem_bank.definitions.library import shipped_problem
from problem_bank.definitions.variants import variant
from problem_bank.marking.rule import mark
from problem_bank.marking.verdicts import Verdict


# By hand for the book's data: G = 0.03226 kg/s, T rises by 124.3 K, N = 6.903 kW.
@pytest.mark.parametrize(
    ("heat", "verdict"),
    [
        pytest.param("3.000", Verdict.CORRECT, id="polytropic capacity"),
        pytest.param("2.874", Verdict.CORRECT, id="power less the rise in enthalpy"),
        pytest.param("2.895", Verdict.CORRECT, id="work of compression less the rise in internal energy"),
        pytest.param("4.029", Verdict.WRONG, id="the rise in enthalpy itself"),
    ],
)
def test_heat_of_a_polytropic_compressor(heat, verdict):
    problem = shipped_problem("problembook/compressor-three-ways")
    marking = mark(problem, variant(problem, "book"), {"T_pol": "424.3", "N_pol": "6.903", "Q_pol": heat})
    assert marking.steps["Q_pol"].verdict is verdict
