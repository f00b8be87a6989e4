"""The empirical coefficients against stoichiometry and standard heats of combustion."""

import pytest

from problem_bank.solvers import combustion

MOLAR_VOLUME = 22.414
# Atoms of C and H in a molecule, its molar mass, and its lower and higher heats of combustion in kJ/mol.
OCTANE = (8, 18, 114.23, 5074.0, 5470.0)
GASES = {
    "CH4": (802.3, 890.4, 2),
    "C2H6": (1428.6, 1560.7, 3.5),
    "C3H8": (2043.1, 2219.2, None),
    "C4H10": (2657.3, 2877.5, None),
    "CO": (283.0, 283.0, 0.5),
    "H2": (241.8, 285.8, 0.5),
}


def octane_shares():
    carbon, hydrogen, molar_mass, *_ = OCTANE
    return carbon * 12.011 / molar_mass, hydrogen * 1.008 / molar_mass


def test_mendeleevs_formulas_fit_a_known_fuel():
    C, H = octane_shares()
    *_, molar_mass, lower, higher = OCTANE
    assert combustion.lower_heating_value(C, H, 0, 0, 0) == pytest.approx(lower / molar_mass * 1e6, rel=0.02)
    assert combustion.higher_heating_value(C, H, 0, 0) == pytest.approx(higher / molar_mass * 1e6, rel=0.02)


@pytest.mark.parametrize("gas", GASES)
def test_a_pure_gas_has_its_heat_of_combustion(gas):
    lower, higher, _ = GASES[gas]
    shares = dict.fromkeys(GASES, 0.0) | {gas: 1.0}
    assert combustion.gas_lower_heating_value(**shares) == pytest.approx(lower / MOLAR_VOLUME * 1e6, rel=0.006)
    assert combustion.gas_higher_heating_value(**shares) == pytest.approx(higher / MOLAR_VOLUME * 1e6, rel=0.006)


@pytest.mark.parametrize("gas", [gas for gas, (*_, oxygen) in GASES.items() if oxygen])
def test_a_pure_gas_takes_the_air_of_its_reaction(gas):
    shares = dict.fromkeys(("CO", "H2", "CH4", "C2H6", "O2"), 0.0) | {gas: 1.0}
    assert combustion.gas_air_demand(**shares) == pytest.approx(GASES[gas][2] / 0.21, rel=0.001)


def test_ethanethiol_and_ethanol_burn_as_their_reactions_say():
    # C₂H₆S + 4.5 O₂ → 2 CO₂ + SO₂ + 3 H₂O, and C₂H₆O + 3 O₂ → 2 CO₂ + 3 H₂O.
    for mass, S, O, oxygen, triatomic in ((62.13, 32.06, 0, 4.5, 3), (46.07, 0, 16, 3, 2)):
        C, H, S, O = 24.02 / mass, 6.048 / mass, S / mass, O / mass
        volume = MOLAR_VOLUME / mass
        assert combustion.oxygen_demand(C, H, S, O) == pytest.approx(oxygen * 32 / mass, rel=0.006)
        assert combustion.air_demand(C, H, S, O) == pytest.approx(oxygen * volume / 0.21, rel=0.003)
        assert combustion.triatomic_volume(C, S) == pytest.approx(triatomic * volume, rel=0.003)
        assert combustion.vapour_volume(H, 0, 0) == pytest.approx(3 * volume, rel=0.003)


def test_excess_air_is_recovered_from_the_flue_gas_of_carbon():
    # C + 1.5 air: 1 CO₂, 0.5 O₂, and the nitrogen of 1.5 O₂.
    assert combustion.excess_air(0.5, 1.5 * 79 / 21) == pytest.approx(1.5)
