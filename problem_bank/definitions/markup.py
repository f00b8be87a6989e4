"""The little markup of statements and symbols: `t_1`, `t_{wall}`, `m^2`, and `{key}` for a datum."""

import re
from dataclasses import dataclass
from enum import Enum
from functools import lru_cache

# `{d}` is "d = 20 mm", `{d:value}` is "20 mm", `{d:number}` is "20" and `{d:symbol}` is "d".
PLACEHOLDER = re.compile(r"(?<![_^])\{([A-Za-z]\w*)(?::(value|number|symbol))?\}")
_SCRIPT = re.compile(r"([_^])(?:\{([^{}]*)\}|([^\W_]+))")
_GREEK = {
    "alpha": "α", "beta": "β", "gamma": "γ", "delta": "δ", "eps": "ε", "zeta": "ζ", "eta": "η", "theta": "θ",
    "kappa": "κ", "lambda": "λ", "lam": "λ", "mu": "μ", "nu": "ν", "xi": "ξ", "rho": "ρ", "sigma": "σ", "tau": "τ",
    "phi": "φ", "psi": "ψ", "omega": "ω",
}  # fmt: skip
_NUMBERED = re.compile(r"([A-Za-z]+)(\d+)")
_CHANGE = re.compile(r"d([tTpuhisvUHISV])")


class Level(Enum):
    BASE = "base"
    SUB = "sub"
    SUPER = "super"


@dataclass(frozen=True, slots=True)
class Run:
    text: str
    level: Level = Level.BASE


@lru_cache(maxsize=8192)
def runs(marked: str) -> tuple[Run, ...]:
    """Split marked-up text into plain runs. The text is never interpreted beyond its scripts."""
    found = []
    position = 0
    for script in _SCRIPT.finditer(marked):
        found.append(Run(marked[position : script.start()]))
        found.append(Run(script[2] or script[3] or "", Level.SUB if script[1] == "_" else Level.SUPER))
        position = script.end()
    found.append(Run(marked[position:]))
    return tuple(run for run in found if run.text)


def plain(marked: str) -> str:
    """For places with no scripts, such as a terminal or a spreadsheet cell."""
    marks = {Level.BASE: "", Level.SUB: "_", Level.SUPER: "^"}
    return "".join(marks[run.level] + run.text for run in runs(marked))


def symbol_for(key: str) -> str:
    """`alpha_1` is α_{1}, `T2` is T_{2} and `dt` is Δt."""
    base, *subscripts = key.split("_")
    if numbered := _NUMBERED.fullmatch(base):
        base, subscripts = numbered[1], [numbered[2], *subscripts]
    base = "Δ" + base[1:] if _CHANGE.fullmatch(base) else _GREEK.get(base, base)
    return f"{base}_{{{','.join(subscripts)}}}" if subscripts else base
