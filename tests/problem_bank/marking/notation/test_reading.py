import math
import subprocess
import sys
from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from problem_bank.marking.notation import MAX_ANSWER_LENGTH, Number, UnreadableError, fold, read_number
from problem_bank.text import format_number

seeded = settings(derandomize=True, database=None, deadline=None, max_examples=200)

SPELLINGS = {
    12.5: ["12,5", "12.5", " 12,5 ", "+12,5", "12,5.", "12,5;", "１２，５", "١٢٫٥", "\u200e12,5\u200b",
           "'12,5", "«12,5»", "Q = m·c·Δt = 12,5",
           "=12,5", "≈12,5", "~ 12.5", "T₂ = 12,5", "α1=12,5", "Δt_ср ≈ 12,5", "∆t=12,5", "d″ = 12,5", "q1-2 = 12,5",
           "Відповідь: 12,5", "p2/p1 = 12,5", "t(ст.1) = 12,5", "q1,2=12,5", "приблизно 12,5", "012,50", "$12{,}5$"],
    -12.5: [f"{dash}12,5" for dash in "-‐‑‒–—―−﹣－"] + ["− 12,5", "t = –12,5"],
    1500: ["1,5e3", "1.5E+03", "1,5е3", "1,5Е+3", "1,5 e 3", "1,5·10^3", "1,5*10**3", "1,5 х 10³", "1,5x10^(3)",
           "1,5×10^+3", "1,5 10^3", "1,5∙10 ^ 3", "1,5⋅10³", r"1.5\cdot10^{3}", "15.e2", "1 500", "1'500", "1’500",
           "1\u00a0500", "1\u202f500", "1\u2009500", "1.500,0", "1,500.0", "1,5 тис.", "1500·10⁰"],
    2.49e-7: ["2,49×10⁻⁷", "2,49·10^(-7)", "2,49·10^−7", "2,49e–7", "2,49·10-7", "2,49·10-⁷", "0,000 000 249"],
    1e5: ["10⁵", "10^5", "10**5", "100 000"],
    -1e-3: ["-10⁻³"],
    1.234: ["1,234", "1.234"],
    1234567: ["1,234,567", "1.234.567", "1 234 567"],
    98283.9: ["98 283,9", "98'283.9", "98.283,9"],
    0.46: [",46", ".46", "η = 46 %", "46%", "46 відсотків", "460 ‰", "46 об.%", "46 % мас.", "0,46 кг/кг", "0,46 в.о."],
    3: ["3 шт.", "3 секції", "3 ступені", "у = 3 рази", "3 R·T1", "3 [-]"],
}  # fmt: skip


@pytest.mark.parametrize(("typed", "value"), [(typed, value) for value, row in SPELLINGS.items() for typed in row])
def test_a_number_reads_the_same_however_it_is_written(typed, value):
    assert read_number(typed, "").value == value


REFUSALS = {
    "One number is wanted, not a range": ["10–12", "10 - 12", "1-2", "10...12", "10…12", "10; 12", "10, 12", "10 12",
        "10 або 12", "від 10 до 12", "12,5 ± 0,1", "1%-2%", "1 % - 2 %", "t1 = 20, t2 = 30", "10-3", "1,5 2,5"],
    "not a fraction or an expression": ["1/3", "½", "1½", "=1+1", "2*3", "2^3", "1,5·103", "9**9**9", "5.10^3", "12·5"],
    "unclear where the decimals": ["12,5,3", "1.2.3", "1,23.4", "0,123,456", "1,234,56", "12'5", "20.12.2026"],
    "does not read as a number": ["nan", "inf", "-", "abc", "--5", "<5", ">=5", "(12)", "__import__('os')", "e5"],
    "too large or too small": ["1e999", "1e-999", "0e999", "10^400", "1e" + "9" * 100],
    "not recognised": ["5 папуг", "5e", "5 % %", "12₅", "0x", "5*", "5 м/", "5 м)"],
    "after the number": ["η, % = 46", "η (%) = 46"],
    "too long": ["1" * (MAX_ANSWER_LENGTH + 1)],
}  # fmt: skip


@pytest.mark.parametrize(("typed", "cause"), [(typed, cause) for cause, row in REFUSALS.items() for typed in row])
def test_a_refusal_names_its_cause(typed, cause):
    with pytest.raises(UnreadableError, match=cause) as refusal:
        read_number(typed, "")
    assert refusal.value.message.uk != refusal.value.message.en


@pytest.mark.parametrize(
    "typed", ["p·10^-5 = 1,2", "p, 10^5 Па = 1,2", "p кПа = 98", "1_000", "0x10", "1,5e3,5", "10^2,5"]
)
def test_a_scale_is_never_dropped(typed):
    with pytest.raises(UnreadableError):
        read_number(typed, "Pa")


@pytest.mark.parametrize("typed", ["", " ", "\u00a0\t\n", "\u200b", " " * 500])
def test_a_blank_is_no_answer(typed):
    assert read_number(typed, "Pa") is None


@pytest.mark.parametrize(
    ("typed", "unit", "number"),
    [
        ("1500", "", Number(1500, 4)),
        ("0,050", "", Number(0.05, 2)),
        ("=0,050", "", Number(0.05, 2)),
        ("0", "", Number(0, 1)),
        ("1,50e3", "", Number(1500, 3)),
        ("10⁵", "", Number(1e5, 1)),
        ("98,28 кПа", "Pa", Number(98280, 4)),
        ("298,15 К", "degC", Number(25, 5)),
    ],
)
def test_precision_is_kept_in_the_keys_unit(typed, unit, number):
    assert read_number(typed, unit) == number


def test_a_plain_number_and_the_keys_own_unit_need_no_pint():
    script = (
        "import sys; from problem_bank.marking.notation import read_number as read\n"
        "print(read('1,5·10³', 'Pa').value, read('5 кДж/кг', 'kJ/kg').value, 'pint' in sys.modules)"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True).split() == ["1500.0", "5.0", "False"]


def test_fold_ignores_case_look_alikes_spaces_and_apostrophes():
    assert fold("  ПЕРЕГРІТА\u00a0 пара ") == fold("пeрeгрiтa пapa")
    assert fold("Об’єм") == fold("об`єм") == fold("обʼєм")
    assert fold("суха") != fold("волога")


@seeded
@given(st.floats(-1e30, 1e30).filter(lambda x: abs(x) > 1e-30), st.sampled_from(["uk", "en"]))
def test_whatever_the_site_prints_reads_back(value, language):
    assert read_number(format_number(value, language, 6), "").value == pytest.approx(value, rel=1e-5, abs=0)


@seeded
@given(
    st.integers(0, 10**12),
    st.text("0123456789", min_size=1, max_size=6),
    st.sampled_from([(" ", ","), ("\u00a0", "."), ("'", "."), (",", "."), (".", ","), ("", ",")]),
    st.sampled_from(["e{}", "Е{}", "·10^{}", " × 10^({})", "х10**{}"]),
    st.integers(-20, 20),
)
def test_any_grouping_and_exponent_give_the_exact_value(whole, decimals, marks, power, exponent):
    typed = f"{whole:,}".replace(",", marks[0]) + marks[1] + decimals + power.format(exponent)
    assert read_number(typed, "").value == float(Decimal(f"{whole}.{decimals}e{exponent}"))


PIECES = [*"0159.,-+ eх*^/()=%°²⁻'İß", "10", "кг", "м", "К", "Па", "на", "кв", "град", "e299", "ГПа"]


@settings(seeded, max_examples=600)
@given(
    st.text(max_size=30) | st.lists(st.sampled_from(PIECES), max_size=12).map(lambda parts: "1" + "".join(parts)),
    st.sampled_from(["", "Pa", "degC", "g/kg", "W/(m^2*K)"]),
)
def test_any_text_is_a_finite_number_a_blank_or_a_refusal(typed, unit):
    try:
        number = read_number(typed, unit)
    except UnreadableError:
        return
    assert number is None or (math.isfinite(number.value) and number.digits >= 1)
