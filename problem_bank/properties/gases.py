"""Molar masses and atom counts of gases, from their chemical formulas."""

import re
from functools import lru_cache

from problem_bank.errors import UnsolvableError
from problem_bank.text import Text

AIR = "air"
AIR_MOLAR_MASS = 28.97
ATOMIC_MASSES = {
    "H": 1.00794, "He": 4.0026, "C": 12.0107, "N": 14.0067, "O": 15.9994, "F": 18.9984, "Ne": 20.1797,
    "S": 32.065, "Cl": 35.453, "Ar": 39.948, "Kr": 83.798, "Xe": 131.293,
}  # fmt: skip
_ELEMENT = re.compile(r"([A-Z][a-z]?)([1-9]\d?)?")


@lru_cache(maxsize=256)
def atoms(gas: str) -> dict[str, int]:
    """`CO2` gives {"C": 1, "O": 2}."""
    counts: dict[str, int] = {}
    for element, count in _ELEMENT.findall(gas):
        counts[element] = counts.get(element, 0) + int(count or 1)
    if not counts or _ELEMENT.sub("", gas) or not counts.keys() <= ATOMIC_MASSES.keys():
        raise UnsolvableError(
            Text(
                "Невідомий газ «{gas}»: потрібна формула, як-от CO2, або air.",
                "Unknown gas “{gas}”: a formula such as CO2, or air, is wanted.",
            ).format(gas=gas)
        )
    return counts


def molar_mass(gas: str, *, whole: bool) -> float:
    """[kg/kmol]. Textbooks round each atomic mass to a whole number, and air's to 29."""
    if gas == AIR:
        return float(round(AIR_MOLAR_MASS)) if whole else AIR_MOLAR_MASS
    masses = ((ATOMIC_MASSES[element], count) for element, count in atoms(gas).items())
    return float(sum((round(mass) if whole else mass) * count for mass, count in masses))
