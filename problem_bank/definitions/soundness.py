"""Whether a solved variant makes physical sense: its balances, its cautions and its correlations' ranges."""

from dataclasses import dataclass

from problem_bank.definitions.chain import Solution
from problem_bank.definitions.formula import Call, formula
from problem_bank.definitions.problem import Caution
from problem_bank.definitions.quantities import Step
from problem_bank.errors import UnsolvableError


@dataclass(frozen=True, slots=True)
class OutOfRange:
    step: Step
    solver: str
    parameter: str
    value: float
    valid: tuple[float, float]


def failed_checks(solution: Solution) -> list[str]:
    return [check for check in solution.problem.checks if not _holds(check, solution)]


def raised_cautions(solution: Solution) -> list[Caution]:
    return [caution for caution in solution.problem.cautions if _holds(caution.when, solution)]


def solver_calls(solution: Solution, step: Step) -> list[Call]:
    trace = solution.trace
    return trace.formulas[step.key].calls(trace.values, trace.source) if step.key in trace.own else []


def out_of_range(solution: Solution) -> list[OutOfRange]:
    return [
        OutOfRange(step, call.solver.name, parameter, call.arguments[parameter], (least, most))
        for step in solution.steps
        if any(solver.valid for solver in formula(step.formula).solvers)
        for call in solver_calls(solution, step)
        for parameter, (least, most) in call.solver.valid.items()
        if not least <= call.arguments[parameter] <= most
    ]


def _holds(condition: str, solution: Solution) -> bool:
    try:
        return bool(formula(condition)(solution.trace.values, solution.trace.source))
    except UnsolvableError:
        return False
