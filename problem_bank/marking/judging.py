"""The verdict on each written step, in the chain's order, with what each value rests on."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from problem_bank.definitions.formula import Formula, Value
from problem_bank.definitions.quantities import Step
from problem_bank.marking.nearness import is_impossible, is_near
from problem_bank.marking.slack import is_within_slack
from problem_bank.marking.verdicts import Verdict
from problem_bank.marking.working import BOOK, SOUND_WAYS, Route, Way, Working
from problem_bank.properties.figures import Erratum

ANSWERS_THAT_MAKE_A_PATTERN = 3


@dataclass(frozen=True, slots=True)
class Judgement:
    verdict: Verdict
    errata: tuple[Erratum, ...] = ()
    baseless: bool = False  # it is, or it rests on, a degenerate or impossible value


SOUND = Judgement(Verdict.CORRECT)
_BEST_FIRST = (Verdict.CORRECT, Verdict.BOOK_ERROR, Verdict.CARRIED)


class Judge:
    def __init__(self, working: Working) -> None:
        self.working = working
        self.flawed: dict[str, Judgement] = {}
        numbers = [answer.value for answer in working.answers.values() if isinstance(answer.value, float)]
        self.one_number_throughout = len(numbers) >= ANSWERS_THAT_MAKE_A_PATTERN and len(set(numbers)) == 1
        self.all_zeros = len(numbers) > 1 and not any(numbers)

    def judge(self, step: Step) -> Judgement:
        """Call it for each written step, from the first to the last."""
        value = self.working.written[step.key]
        judgement = self._accepted(step, value) or Judgement(Verdict.WRONG)
        if judgement.verdict in (Verdict.CARRIED, Verdict.WRONG):
            reference = self.working.reference(BOOK).own.get(step.key)
            # Carrying on from nonsense earns nothing; the first impossible value may itself be fairly carried.
            impossible = judgement.baseless or is_impossible(step, value, reference)
            self.flawed[step.key] = Judgement(judgement.verdict, judgement.errata, impossible)
        elif judgement.verdict is Verdict.BOOK_ERROR:
            self.flawed[step.key] = judgement
        return judgement

    def _accepted(self, step: Step, value: Value) -> Judgement | None:
        working = self.working
        if self.all_zeros and value == 0:
            return SOUND if working.reference(BOOK).own[step.key] == 0 else None
        if any(is_near(step, value, working.reference(way).own.get(step.key)) for way in SOUND_WAYS):
            return SOUND
        own = _best(self._by_routes(step, value, SOUND_WAYS))
        if own and own.verdict is not Verdict.CARRIED:
            return own
        # A slip carried on can land on a printed value by chance, and the book is not to blame for that.
        by_chance = own is not None and not own.errata and not working.printed_ways_to(step)
        for way in () if by_chance else working.printed_ways:
            if is_near(step, value, working.reference(way).own.get(step.key)):
                return Judgement(Verdict.BOOK_ERROR, working.errata_behind(step.key, working.reference(way)))
        if own is None:
            printed = working.printed_ways_to(step)
            own = _best(self._by_routes(step, value, printed)) or _best(
                self._by_routes(step, value, (*SOUND_WAYS, *printed), with_slack=True)
            )
        return None if own and own.baseless and value == 0 else own

    def _by_routes(
        self, step: Step, value: Value, ways: Sequence[Way], *, with_slack: bool = False
    ) -> Iterator[Judgement]:
        for way in ways:
            for route in self.working.routes(step, way):
                if (
                    is_within_slack(self.working, step, value, route)
                    if with_slack
                    else is_near(step, value, route.value)
                ):
                    yield self._resting_on(step, route)

    def _resting_on(self, step: Step, route: Route) -> Judgement:
        """The verdict on a value that follows by this route from what the student wrote."""
        flaws = [self.flawed[key] for key in self._written_inputs(route.formula, route.way) if key in self.flawed]
        followed = self.working.errata_behind(step.key, self.working.own(route.way), route.formula)
        errata = tuple(dict.fromkeys((*(erratum for flaw in flaws for erratum in flaw.errata), *followed)))
        if any(flaw.verdict is not Verdict.BOOK_ERROR for flaw in flaws):
            baseless = self.one_number_throughout or any(flaw.baseless for flaw in flaws)
            return Judgement(Verdict.CARRIED, errata, baseless)
        return Judgement(Verdict.BOOK_ERROR, errata) if errata else SOUND

    def _written_inputs(self, rule: Formula, way: Way) -> list[str]:
        """The written steps that a formula reads, directly or through blank ones."""
        if not self.flawed:
            return []
        trace, written = self.working.own(way), self.working.written
        wanted = rule.reads(trace.values, trace.source)
        for key in reversed(trace.formulas):
            if key in wanted and key not in written:
                wanted |= trace.formulas[key].reads(trace.values, trace.source)
        return [key for key in written if key in wanted]


def _best(judgements: Iterator[Judgement]) -> Judgement | None:
    return min(judgements, key=lambda each: (_BEST_FIRST.index(each.verdict), each.baseless), default=None)
