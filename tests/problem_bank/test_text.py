import pytest

from problem_bank import units
from problem_bank.errors import DefinitionError
from problem_bank.text import Text, format_number


@pytest.mark.parametrize(
    ("value", "ukrainian", "english"),
    [
        (0.0174, "0,0174", "0.0174"),
        (-12.5, "−12,5", "−12.5"),
        (1234.567, "1235", "1235"),
        (98283.9, "98\u00a0284", "98\u00a0284"),
        (9999.6, "10\u00a0000", "10\u00a0000"),
        (2.49e-7, "2,49·10⁻⁷", "2.49·10⁻⁷"),
        (0.0, "0", "0"),
    ],
)
def test_numbers_are_written_as_each_language_does(value, ukrainian, english):
    assert (format_number(value, "uk"), format_number(value, "en")) == (ukrainian, english)


def test_a_text_is_filled_in_its_own_language():
    filled = Text("{what}: {value}", "{what} is {value}").format(what=Text("тиск", "pressure"), value=0.5)
    assert filled == Text("тиск: 0,5", "pressure is 0.5")


@pytest.mark.parametrize(
    ("unit", "factor"),
    [
        ("MPa", 1e6),
        ("%", 0.01),
        ("g/kg", 1e-3),
        ("kg/kmol", 1),
        ("kJ/(kmol*K)", 1e3),
        ("degC", 1),
        ("at", 98066.5),
        ("mmHg", 101325 / 760),
        ("kcal/kg", 4186.8),
        ("t/h", 1 / 3.6),
    ],
)
def test_a_unit_has_its_size_inside_formulas(unit, factor):
    assert units.si_factor(units.check(unit)) == pytest.approx(factor, rel=1e-6)


def test_a_unit_is_printed_in_both_languages():
    assert units.label("W/(m^2*K)") == Text("Вт/(м²·К)", "W/(m²·K)")


@pytest.mark.parametrize("unit", ["furlong", "W/m^2*K", "m**9**9**9", "2*m", "m^99"])
def test_a_unit_outside_the_notation_is_refused(unit):
    with pytest.raises(DefinitionError, match="Unknown unit"):
        units.check(unit)
