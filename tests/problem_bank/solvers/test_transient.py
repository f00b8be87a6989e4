import math

import fluids
import numpy as np
import pytest
from scipy.linalg import expm

from problem_bank.errors import UnsolvableError
from problem_bank.solvers import transient

SHAPES = pytest.mark.parametrize(("theta", "curvature"), [(transient.plate_theta, 0), (transient.cylinder_theta, 1)])


def finite_volumes(Bi, Fo, curvature, cells=60):
    """The heat equation on a grid of nodes from the middle to the surface, with no series in it."""
    faces = np.concatenate([[0], (np.arange(cells) + 0.5) / cells, [1]])
    volumes = np.diff(faces ** (curvature + 1)) / (curvature + 1)
    links = faces[1:-1] ** curvature * cells
    flows = np.diag(links, 1) + np.diag(links, -1) - np.diag(np.append(links, Bi) + np.append(0, links))
    return expm(flows / volumes[:, None] * Fo).sum(axis=1)


def test_similarity_numbers_agree_with_fluids():
    assert transient.biot(65, 0.01, 0.175) == pytest.approx(fluids.Biot(h=65, L=0.01, k=0.175))
    assert transient.fourier(6e-6, 1200, 0.05) == pytest.approx(fluids.Fourier_heat(t=1200, L=0.05, alpha=6e-6))


def test_the_middle_of_the_steel_plate_is_as_the_book_prints():
    assert transient.temperature_at_theta(0.75, 250, 15) == pytest.approx(191, abs=0.5)


@SHAPES
@pytest.mark.parametrize(("Bi", "Fo"), [(0.07, 4.5), (1, 0.05), (3.7, 1), (50, 0.2)])
def test_the_series_agrees_with_a_numerical_solution(theta, curvature, Bi, Fo):
    expected = finite_volumes(Bi, Fo, curvature)[::30]
    assert [theta(Bi, Fo, position) for position in (0, 0.5, 1)] == pytest.approx(expected, abs=3e-4)


@SHAPES
def test_a_good_conductor_cools_as_one_lump(theta, curvature):
    assert theta(1e-5, 1e5, 1) == pytest.approx(math.exp(-(curvature + 1)), rel=1e-4)


def test_at_first_a_plate_is_a_half_space():
    depth = 10 * math.sqrt(1e-4)
    assert transient.plate_theta(10, 1e-4, 1) == pytest.approx(math.exp(depth**2) * math.erfc(depth))
    assert transient.plate_theta(10, 1e-4, 0) == pytest.approx(1)


@SHAPES
def test_nothing_changes_with_no_time_or_no_transfer(theta, curvature):
    assert theta(0, 5, 1) == theta(5, 0, 1) == 1


@SHAPES
@pytest.mark.parametrize(("Bi", "Fo"), [(-1, 1), (1, -1), (1, 1e-30), (math.inf, 1), (math.nan, 1)])
def test_senseless_arguments_are_refused(theta, curvature, Bi, Fo):
    with pytest.raises(UnsolvableError):
        theta(Bi, Fo, 0)


@pytest.mark.parametrize(("Bi", "Fo"), [(0.01, 80), (0.67, 1.4), (20, 0.08)])
def test_the_time_to_reach_a_temperature_is_found_again(Bi, Fo):
    assert transient.cylinder_fourier(Bi, finite_volumes(Bi, Fo, 1)[0]) == pytest.approx(Fo, rel=2e-3)


@pytest.mark.parametrize("theta", [-0.1, 0, 1, 23])
def test_a_temperature_that_is_never_reached_is_refused(theta):
    with pytest.raises(UnsolvableError):
        transient.cylinder_fourier(0.67, theta)
