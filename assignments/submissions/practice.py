"""Which problems a student may practise, and on which variants: never on data that anyone near them must hand in."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from random import sample

from django.db.models import Q, QuerySet
from django.utils import timezone

from assignments.accounts.models import User
from assignments.courses.models import Course, Enrollment
from assignments.issuing.allocation import allocate
from assignments.issuing.catalogue import Catalogue, catalogue
from assignments.issuing.models import Item, Sheet, Task
from assignments.issuing.release import released_solutions
from assignments.submissions.access import own_tasks
from problem_bank import models as bank
from problem_bank.definitions.formula import Value
from problem_bank.definitions.problem import Problem, Scheme
from problem_bank.definitions.variants import Variant, variant_for
from problem_bank.errors import UserError
from problem_bank.marking.rule import mark
from problem_bank.marking.verdicts import Marking
from problem_bank.store.versions import definition

Fingerprint = frozenset[tuple[str, Value]]


def practice_problems(student: User, course: Course) -> QuerySet[bank.Problem]:
    issued = own_tasks(student).filter(item__assignment__course=course).values("version__problem")
    return bank.Problem.objects.filter(Q(book__owner=None, archived=False, current__isnull=False) | Q(pk__in=issued))


def practice_version(student: User, problem: bank.Problem) -> int:
    """An instructor's own problem is practised as it was issued: a later version may be next week's test."""
    if problem.book.owner_id is None and problem.current_id:
        return problem.current_id
    return own_tasks(student).filter(version__problem=problem).latest("version").version_id


def mark_practice(problem: Problem, variant: Variant, typed: Mapping[str, str]) -> Marking:
    """Without the hint about another variant's data, which would confirm answers to an issued neighbour."""
    marking = mark(problem, variant, typed)
    steps = {
        key: replace(step, diagnosis=None, hint=None) if step.diagnosis == "other-variant" else step
        for key, step in marking.steps.items()
    }
    return replace(marking, steps=steps)


class FreeVariants:
    """Looks at every course that the student is or was in, at drafts too, and at instructors' copies of the problem."""

    def __init__(self, student: User, version_id: int) -> None:
        self.student, self.variants = student, catalogue(version_id)
        problem = self.variants.problem
        self.own = list(Enrollment.objects.filter(user=student))
        courses = [enrollment.course_id for enrollment in self.own]
        self.classmates = list(Enrollment.objects.filter(course__in=courses).active().in_list_order())
        items = Item.objects.filter(assignment__course__in=courses).select_related("assignment")
        self.items = [item for item in items if _alike(definition(item.version_id), problem)]
        self._taken = {mark for item in self.items for mark in self._taken_by(item)}
        # The student's own variant is kept back even before anything is set, and so is each half of its data.
        self._own_names = {self._by_rule(enrollment) for enrollment in self.own}
        self._own_names.update(self._own_tasks().values_list("variant", flat=True))
        self._taken.update(mark for name in self._own_names for mark in _fingerprints(self.variants, name))

    def __contains__(self, name: str) -> bool:
        if name not in self.variants.names or self._shares_a_row(name) or not self.variants.solution(name).solvable:
            return False
        return self._taken.isdisjoint(_fingerprints(self.variants, name))

    def pick(self, other_than: str = "") -> str | None:
        """Where it can, one that the book's rule would give to no classmate either."""
        likely = {self._by_rule(enrollment) for enrollment in self.classmates}
        shuffled = sample(self.variants.names, len(self.variants.names))
        preferred = sorted(shuffled, key=lambda name: (name == other_than, name in likely))
        return next((name for name in preferred if name in self), None)

    def solution_allowed(self) -> bool:
        """A worked solution gives away the method and the values that all variants share, so it waits for one's own."""
        tasks = list(self._own_tasks())
        released = released_solutions(tasks, timezone.now())
        return {task.item_id for task in tasks if task.pk in released} >= {item.pk for item in self.items}

    def _own_tasks(self) -> QuerySet[Task]:
        return Task.objects.filter(item__in=self.items, sheet__enrollment__in=self.own)

    def _by_rule(self, enrollment: Enrollment) -> str:
        return variant_for(self.variants.problem, enrollment.code, enrollment.list_number)

    def _shares_a_row(self, name: str) -> bool:
        """Each digit of a code picks a row of its own table, and the steps that use one row come out the same."""
        if self.variants.problem.variants.scheme is not Scheme.TWO_DIGITS:
            return False
        return any(name[0] == own[0] or name[-1] == own[-1] for own in self._own_names)

    def _taken_by(self, item: Item) -> Iterator[Fingerprint]:
        variants = catalogue(item.version_id)
        roster = [each for each in self.classmates if each.course_id == item.assignment.course_id]
        names = set()
        for name, givens, answers in item.tasks.values_list("variant", "givens", "answers").distinct():
            names.add(name)
            yield from (_fingerprint(givens), _fingerprint(answers))
        unpinned = Sheet.objects.filter(assignment=item.assignment, tasks=None).values_list("variants", flat=True)
        names.update(name for chosen in unpinned for name in chosen.get(str(item.pk), ()))
        if item.assignment.is_draft:
            with suppress(UserError):  # a problem with no solvable variant cannot be issued
                for distinct in {False, item.assignment.distinct_variants}:
                    names.update(allotment.given for allotment in allocate(variants, roster, distinct))
        for name in names:
            yield from _fingerprints(variants, name)
            if variants.problem.id == self.variants.problem.id:  # another version of it, with mended data
                yield from _fingerprints(self.variants, name)


def _alike(first: Problem, second: Problem) -> bool:
    """The same problem, or an adapted copy, which keeps most of its keys."""
    shared = first.quantities.keys() & second.quantities.keys()
    return first.id == second.id or 4 * len(shared) >= 3 * max(len(first.quantities), len(second.quantities))


def _fingerprints(variants: Catalogue, name: str) -> list[Fingerprint]:
    """Of the data, and of the answers, which can be the same where the data differ in what does not matter."""
    if name not in variants.names:
        return []
    solution = variants.solution(name)
    return [_fingerprint(solution.variant.given), _fingerprint(solution.answers)]


def _fingerprint(values: Mapping[str, Value]) -> Fingerprint:
    return frozenset((key, value if isinstance(value, str) else f"{value:.9g}") for key, value in values.items())
