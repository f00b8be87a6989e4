"""Checks of the data that a book hands out: variants that are impossible or unsound, and mended statements."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from hashlib import sha256

from problem_bank.audit.findings import Affected, Finding, Kind
from problem_bank.audit.proofs import number
from problem_bank.definitions.chain import Solution, solve, step_erratum
from problem_bank.definitions.markup import symbol_for
from problem_bank.definitions.problem import Problem, Scheme
from problem_bank.definitions.soundness import out_of_range, raised_cautions
from problem_bank.definitions.variants import BOOK, given_erratum, variant_names
from problem_bank.properties.figures import Erratum, figure
from problem_bank.text import Text, join

ID_LENGTH = 8
OUT_OF_RANGE = Text(
    "{name}: формула чинна для {symbol} {valid}, а тут {symbol} = {met}.",
    "{name}: the correlation holds for {symbol} {valid}, and here {symbol} = {met}.",
)
BEYOND_TABLE = Text(
    "Потрібне значення лежить поза таблицею «{table}», тож її доводиться екстраполювати.",
    "A value that is needed lies beyond the table “{table}”, which has to be extrapolated.",
)
VARIANTS = Text("Варіанти: {names}.", "Variants: {names}.")


@dataclass(frozen=True, slots=True)
class _Cause:
    kind: Kind
    name: str


class Variants:
    """The variants that are the book's own. Generated ones are not its fault."""

    def __init__(self, problem: Problem) -> None:
        self.problem = problem

    @cached_property
    def solutions(self) -> list[Solution]:
        problem = self.problem
        if problem.variants.scheme is Scheme.GENERATED:
            return [solve(problem, BOOK)]
        return [solve(problem, name) for name in variant_names(problem)]

    def meeting(self, erratum_id: str) -> tuple[str, ...]:
        """All the variants, generated ones too, in whose way an erratum lies."""
        return tuple(self._by_erratum.get(erratum_id, ()))

    @cached_property
    def _by_erratum(self) -> dict[str, list[str]]:
        problem = self.problem
        generated = problem.variants.scheme is Scheme.GENERATED
        found = defaultdict(list)
        for solution in [solve(problem, name) for name in variant_names(problem)] if generated else self.solutions:
            for erratum in solution.errata:
                found[erratum.id].append(solution.variant.name)
        return found

    def flaws(self) -> Iterator[Finding]:
        names: dict[_Cause, list[str]] = defaultdict(list)
        reasons: dict[_Cause, Text] = {}
        for solution in self.solutions:
            for cause, reason in dict(self._causes(solution)).items():
                names[cause].append(solution.variant.name)
                reasons.setdefault(cause, reason)
        for cause, variants in names.items():
            listed = [] if variants == [BOOK] else [VARIANTS.format(names=", ".join(variants))]
            yield Finding(
                id=f"{self.problem.id}:{cause.kind}-{short_hash(cause.name)}",
                book=self.problem.book,
                where=self.problem.source.place,
                kind=cause.kind,
                explanation=join([reasons[cause], *listed]),
                affected=(Affected(problem=self.problem.id, variants=tuple(variants)),),
            )

    def mended_statements(self) -> Iterator[Finding]:
        """What the book gets wrong in a datum or an instruction: with nothing to compute it from, the data say so."""
        problem = self.problem
        for datum in problem.given:
            if datum.printed:
                yield self._statement(given_erratum(problem, datum), datum.unit)
        for part in problem.variants.tables:
            for (_, key), erratum in part.table.cell_errata.items():
                yield self._statement(erratum, problem.quantities[key].unit if key in problem.quantities else "")
        for step in problem.steps:
            if step.printed:
                yield self._statement(step_erratum(problem, step), step.unit)

    def _statement(self, erratum: Erratum, unit: str) -> Finding:
        return Finding(
            id=erratum.id,
            book=self.problem.book,
            where=erratum.where,
            kind=Kind.STATEMENT,
            explanation=erratum.reason,
            printed=figure(erratum.printed or ""),
            expected=figure(erratum.corrected or ""),
            unit=unit,
            figure=erratum.printed,
            mending=erratum.corrected,
            affected=(Affected(problem=self.problem.id, variants=self.meeting(erratum.id)),),
            recorded=True,
        )

    def _causes(self, solution: Solution) -> Iterator[tuple[_Cause, Text]]:
        if solution.reason is not None:
            without_numbers = "".join(filter(str.isalpha, solution.reason.en))
            yield _Cause(Kind.IMPOSSIBLE_VARIANT, without_numbers), solution.reason
            return
        for caution in raised_cautions(solution):
            yield _Cause(Kind.UNSOUND_VARIANT, caution.when), caution.note
        for each in out_of_range(solution):
            least, most = each.valid
            valid = Text.same("≥ {end}" if each.value < least else "≤ {end}")
            reason = OUT_OF_RANGE.format(
                name=each.step.name,
                symbol=symbol_for(each.parameter),
                valid=valid.format(end=number(least if each.value < least else most)),
                met=number(each.value, 3),
            )
            yield _Cause(Kind.OUT_OF_RANGE, f"{each.solver} {each.parameter} {each.value < least}"), reason
        for table in solution.trace.source.extrapolated:
            yield _Cause(Kind.BEYOND_TABLE, table.id), BEYOND_TABLE.format(table=table.title or table.name)


def short_hash(words: str) -> str:
    """Names a finding by its content, so that its id outlives changes to the list around it."""
    return sha256(words.encode()).hexdigest()[:ID_LENGTH]
