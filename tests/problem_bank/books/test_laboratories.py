"""The shipped laboratory works, marked from a student's own readings."""

import pytest

from problem_bank.definitions.chain import solve
from problem_bank.definitions.formula import formula
from problem_bank.definitions.library import shipped_problem
from problem_bank.definitions.variants import variant, variant_names
from problem_bank.errors import UnsolvableError
from problem_bank.marking.measurements import measured_data
from problem_bank.marking.rule import mark
from problem_bank.marking.verdicts import Policy, Verdict

# Each lab's readings, and their processing worked out apart from the bank.
RECORDS = {
    "pressures": (
        "h_bar=740 h_gauge=60 h_vac=85",
        "B=98659 p_gauge=588 p_vac=834 p_delivery=99247 p_suction=97825 p_suction_mmHg=733.7 p_delivery_at=1.012",
    ),
    "adiabatic-exponent": (
        "B=750 h_1_1=800 h_2_1=700 h_4_1=190 h_1_2=700 h_2_2=600 h_4_2=150 h_1_3=600 h_2_3=500 h_4_3=130",
        "p_3=99992 p_2_1=106857 p_4_1=101855 k_1=1.385 k_2=1.343 k_3=1.360 k=1.363 dk_1=0.022 error=2.64",
    ),
    "insulation-conductivity": (
        "U=120 I=2 t_0=20 t_4=110 t_6=112 t_9=108 t_5=55 t_7=56 t_8=54",
        "Q=240 t_1=110 t_2=55 lam=0.1225 alpha=11.54 d_cr=0.0212 lam_max=0.721 verdict=ефективна",
    ),
    "free-convection": (
        "U=200 I=0.7 t_0=20 t_1=116 t_2=121 t_3=123",
        "Q=140 Q_rad=43.6 Q_conv=96.4 alpha=7.61 Nu=16.7 Gr=1.96e6 Pr=0.699 regime=laminar Nu_law=17.1 alpha_law=7.82",
    ),
}
every_lab = pytest.mark.parametrize("lab", RECORDS)


def problem_of(lab):
    return shipped_problem(f"heatsupply/lab-{lab}")


def entries(written):
    return dict(entry.split("=") for entry in written.split())


def marked(lab, written, name="7"):
    problem, typed = problem_of(lab), entries(RECORDS[lab][0]) | entries(written)
    return mark(problem, variant(problem, name), typed, Policy(own_measurements=True))


@every_lab
@pytest.mark.parametrize("name", ["7", "62"])
def test_sound_processing_is_correct_whatever_the_variant(lab, name):
    processing = RECORDS[lab][1]
    marking = marked(lab, processing, name)
    assert {key: marking.steps[key].verdict for key in entries(processing)} == dict.fromkeys(
        entries(processing), Verdict.CORRECT
    )
    assert not marking.doubts


@every_lab
def test_no_step_rests_on_what_the_student_cannot_see(lab):
    problem = problem_of(lab)
    unseen = {datum.key for datum in problem.given if not datum.measured and (datum.hidden or datum.formula)}
    used = [text for step in problem.steps for text in (step.formula, *step.alternatives)]
    used += [rule.that for rule in problem.requires]
    assert unseen
    assert not any(formula(text).names & unseen for text in used)


@every_lab
def test_supplied_readings_would_raise_no_doubt(lab):
    problem = problem_of(lab)
    for name in variant_names(problem):
        given = variant(problem, name).given
        assert all(datum.measured.hold(given[datum.key]) for datum in measured_data(problem)), name


def test_supplied_readings_give_back_the_rigs_true_conductivity():
    problem = problem_of("insulation-conductivity")
    for name in variant_names(problem):
        solution = solve(problem, name)
        assert solution.answers["lam"] == pytest.approx(solution.variant.given["true_lam"], rel=0.1), name


@pytest.mark.parametrize(
    ("lab", "key", "reading"),
    [("pressures", "h_bar", "1013"), ("adiabatic-exponent", "h_4_2", "15"), ("free-convection", "I", "7")],
)
def test_an_implausible_reading_is_questioned(lab, key, reading):
    assert list(marked(lab, f"{key}={reading}").doubts) == [key]


@pytest.mark.parametrize(
    ("lab", "readings", "reason"),
    [
        ("pressures", "h_vac=-85", "cannot be negative"),
        ("adiabatic-exponent", "h_4_2=600", "run 2 are impossible"),
        ("insulation-conductivity", "t_5=155 t_7=156 t_8=154", "Heat flows outward"),
        ("free-convection", "t_1=18 t_2=18 t_3=18", "warmer than the air"),
        ("free-convection", "I=0.1", "radiate more than the heater gives"),
    ],
)
def test_impossible_readings_are_refused_with_the_reason(lab, readings, reason):
    with pytest.raises(UnsolvableError, match=reason):
        marked(lab, readings)


def test_the_books_own_diameter_of_the_insulation_costs_nothing():
    steps = marked("insulation-conductivity", "lam=0.0645 alpha=12.78").steps
    assert [steps[key].verdict for key in ("lam", "alpha")] == [Verdict.BOOK_ERROR] * 2
