import pytest

from problem_bank.solvers.mixtures import mass_share, volume_share


@pytest.mark.parametrize(
    ("by_volume", "by_mass", "mu"), [(0.7808, 0.7552, 28.013), (0.2095, 0.2314, 31.999), (0.00934, 0.01288, 39.948)]
)
def test_the_make_up_of_dry_air(by_volume, by_mass, mu):
    assert mass_share(by_volume, mu, 28.965) == pytest.approx(by_mass, rel=5e-4)
    assert volume_share(by_mass, mu, 28.965) == pytest.approx(by_volume, rel=5e-4)
