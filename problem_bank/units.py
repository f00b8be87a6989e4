"""Units as problems declare them (`kJ/(kg*K)`), their size inside formulas, and how they are printed.

Formulas work in coherent SI units, with two habits of thermal engineering kept: amounts are in kilomoles, and a
temperature declared in `degC` stays in degrees Celsius.
"""

import re
from functools import cache, lru_cache
from typing import TYPE_CHECKING, Any

from problem_bank.errors import DefinitionError
from problem_bank.text import SUPERSCRIPTS, Text

if TYPE_CHECKING:
    from pint import UnitRegistry

CELSIUS = "degC"
KELVIN = "K"
MOLES_IN_KILOMOLE = 1000.0
MAX_UNIT_LENGTH = 40

_UKRAINIAN = {
    "m": "м", "mm": "мм", "cm": "см", "dm": "дм", "km": "км", "um": "мкм", "L": "л", "mL": "мл",
    "kg": "кг", "g": "г", "mg": "мг", "t": "т", "mol": "моль", "kmol": "кмоль",
    "s": "с", "min": "хв", "h": "год", "day": "доба", "year": "рік", "Hz": "Гц",
    "K": "К", "N": "Н", "kN": "кН", "kgf": "кгс", "V": "В", "mV": "мВ", "A": "А", "mA": "мА", "ohm": "Ом",
    "Pa": "Па", "hPa": "гПа", "kPa": "кПа", "MPa": "МПа", "uPa": "мкПа", "mPa": "мПа", "bar": "бар", "mbar": "мбар",
    "at": "ат", "atm": "атм", "J": "Дж", "kJ": "кДж", "MJ": "МДж", "GJ": "ГДж",
    "cal": "кал", "kcal": "ккал", "Gcal": "Гкал", "W": "Вт", "kW": "кВт", "MW": "МВт", "rad": "рад",
}  # fmt: skip
_LABELS = {name: Text(ukrainian, name.replace("u", "μ")) for name, ukrainian in _UKRAINIAN.items()} | {
    CELSIUS: Text.same("°C"),
    "degF": Text.same("°F"),
    "deg": Text.same("°"),
    "%": Text.same("%"),
    "ohm": Text("Ом", "Ω"),
    "mmHg": Text("мм рт. ст.", "mm Hg"),
    "mmH2O": Text("мм вод. ст.", "mm H₂O"),
    "mH2O": Text("м вод. ст.", "m H₂O"),
}
_NAME = re.compile(r"[A-Za-z][A-Za-z0-9]*|%")
_POWER = re.compile(r"\^(-?\d)")
_FACTOR = rf"(?:{_NAME.pattern})(?:{_POWER.pattern})?"
_PRODUCT = rf"{_FACTOR}(?:\*{_FACTOR})*"
_UNIT = re.compile(rf"(?:1|{_PRODUCT})(?:/(?:{_FACTOR}|\({_PRODUCT}\)))?")


@cache
def registry() -> "UnitRegistry[Any]":
    """Pint takes most of a second to load, so nothing touches it until a unit is converted."""
    import pint

    units: UnitRegistry[Any] = pint.UnitRegistry(on_redefinition="ignore")
    units.define("calorie = 4.1868 * joule = cal")  # the steam-table calorie, which the books use
    units.define("mmH2O = 9.80665 * pascal")
    units.define("mH2O = 9806.65 * pascal")
    return units


def check(unit: str) -> str:
    """Refuse a unit that is not written as `W/(m^2*K)` is, or that holds a name with no label."""
    if not unit:
        return unit
    well_formed = len(unit) <= MAX_UNIT_LENGTH and _UNIT.fullmatch(unit)
    if not well_formed or not all(name in _LABELS for name in _NAME.findall(unit)):
        raise DefinitionError(
            Text(
                "Невідома одиниця «{unit}». Пишіть її як W/(m^2*K), з таких назв: {names}.",
                "Unknown unit “{unit}”. Write it like W/(m^2*K), from these names: {names}.",
            ).format(unit=unit[:MAX_UNIT_LENGTH], names=", ".join(_LABELS))
        )
    return unit


@lru_cache(maxsize=1024)
def si_factor(unit: str) -> float:
    """What one `unit` is inside a formula: 1e6 for `MPa`, 0.01 for `%`, 1 for `kg/kmol` and for `degC`."""
    if unit in ("", CELSIUS, KELVIN, "degF"):
        return 1.0
    base = registry().Quantity(1.0, unit.replace(CELSIUS, KELVIN)).to_base_units()
    moles: Any = base.dimensionality["[substance]"]
    factor = base.magnitude / MOLES_IN_KILOMOLE**moles
    return float(f"{factor:.14g}")


@lru_cache(maxsize=1024)
def label(unit: str) -> Text:
    """The unit in print: `Вт/(м²·К)` and `W/(m²·K)`."""

    def written(language: str) -> str:
        named = _NAME.sub(lambda name: _LABELS[name[0]].get(language), unit)
        return _POWER.sub(lambda power: power[1].translate(SUPERSCRIPTS), named).replace("*", "·")

    return Text(written("uk"), written("en"))
