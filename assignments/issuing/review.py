"""What an instructor should know before issuing: shared data, impossible variants, and the book's errors."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from assignments.courses.models import Enrollment
from assignments.issuing.allocation import allocate
from assignments.issuing.catalogue import Catalogue, catalogue
from assignments.issuing.corrections import dismissed_findings, without
from assignments.issuing.models import Assignment, Item
from assignments.issuing.pinning import roster_of
from problem_bank.errors import UnsolvableError
from problem_bank.store.findings import findings_touching
from problem_bank.text import Text

FINDING = Text.same("{kind}. {where}: {explanation}")


class Holder(NamedTuple):
    student: Enrollment
    own: str
    given: str


class Remark(NamedTuple):
    words: Text
    holders: list[Holder]


@dataclass(slots=True)
class ItemReview:
    item: Item
    title: Text
    choices: int = 0  # different sets of data that can be solved
    fault: Text | None = None  # why the problem cannot be issued at all
    clashes: list[list[Holder]] = field(default_factory=list)
    moved: list[Holder] = field(default_factory=list)  # off a possible variant, to make it distinct
    impossible: list[Remark] = field(default_factory=list)
    errata: list[Remark] = field(default_factory=list)

    @property
    def clashing(self) -> int:
        return sum(map(len, self.clashes))


def review(assignment: Assignment) -> list[ItemReview]:
    """Of a draft, for the roster as it stands."""
    students, dismissed = roster_of(assignment), dismissed_findings(assignment)
    reviews = []
    for item in assignment.items.all():
        variants = catalogue(item.version_id)
        found = ItemReview(item, variants.problem.title)
        try:
            _fill(found, variants, _holders(item, students), dismissed)
        except UnsolvableError as error:
            found.fault = error.message
        reviews.append(found)
    return reviews


def other_findings(item: Item) -> list[Remark]:
    """What the audit finds in the students' variants beyond the recorded corrections. Its first run takes seconds.

    The key does not follow these, and they reach the sheets only once an instructor confirms them.
    """
    assignment, variants = item.assignment, catalogue(item.version_id)
    holders = _holders(item, roster_of(assignment))
    names = {holder.given for holder in holders}
    left_out = dismissed_findings(assignment) | {each.id for name in names for each in variants.solution(name).errata}
    touching = findings_touching(item.version, names, assignment.course.lead)
    remarks = {
        name: [
            FINDING.format(kind=finding.kind.label, where=finding.where, explanation=finding.explanation)
            for finding in findings
            if finding.id not in left_out
        ]
        for name, findings in touching.items()
    }
    return _gather((words, holder) for holder in holders for words in remarks.get(holder.given, ()))


def _holders(item: Item, students: list[Enrollment]) -> list[Holder]:
    allotments = allocate(catalogue(item.version_id), students, item.assignment.distinct_variants)
    return [Holder(student, *allotment) for student, allotment in zip(students, allotments, strict=True)]


def _fill(found: ItemReview, variants: Catalogue, holders: list[Holder], dismissed: frozenset[str]) -> None:
    by_data = defaultdict(list)
    for holder in holders:
        by_data[variants.data_hash(holder.given)].append(holder)
    found.choices = len({variants.data_hash(name) for name in variants.solvable_names()})
    found.clashes = [sharing for sharing in by_data.values() if len(sharing) > 1]
    found.moved = [each for each in holders if each.own != each.given and variants.solution(each.own).solvable]
    found.impossible = _gather((why, each) for each in holders if (why := variants.solution(each.own).reason))
    explanations = {
        name: [erratum.explanation for erratum in without(variants.solution(name), dismissed).errata]
        for name in {holder.given for holder in holders}
    }
    found.errata = _gather((words, holder) for holder in holders for words in explanations[holder.given])


def _gather(pairs: Iterable[tuple[Text, Holder]]) -> list[Remark]:
    gathered = defaultdict(list)
    for words, holder in pairs:
        gathered[words].append(holder)
    return [Remark(*entry) for entry in gathered.items()]
