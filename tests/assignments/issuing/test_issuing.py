"""Issuing through the real jobs, and what happens to issued work when things change."""

from dataclasses import replace
from datetime import UTC, datetime, timedelta

import pytest
from django.core.management import CommandError, call_command
from django.forms import model_to_dict
from django.urls import reverse

from assignments.courses import roster
from assignments.courses.forms import CourseForm
from assignments.courses.lifecycle import copy_course
from assignments.courses.models import Course
from assignments.courses.roster_plan import Line
from assignments.issuing import building, drafts, extensions, printing, services
from assignments.issuing.models import Assignment, Task
from assignments.issuing.pinning import pinned_variant, posed
from assignments.issuing.progress import Progress, progress_of
from assignments.jobs.models import Job
from problem_bank.marking.rule import mark
from problem_bank.store.versions import definition
from tests.support.assignments import draft_assignment, issued_assignment, page_of, sheet_text, task_of
from tests.support.bank import WALL, own_problem
from tests.support.factories import enroll


def pinned(assignment):
    return list(Task.objects.filter(item__assignment=assignment).order_by("pk").values())


def test_each_student_gets_their_own_data_and_answers(issued, students):
    first, second, third = (task_of(issued, student) for student in students)
    assert (second.variant, second.givens) == ("2", {"delta": 200, "dt": 30, "lam": 0.8})
    assert (first.answers, second.answers) == (pytest.approx({"R": 0.5, "q": 80}), pytest.approx({"R": 0.25, "q": 120}))
    assert (third.variant, third.nominal_variant) == ("1", "3")
    assert "200 mm" in sheet_text(issued, students[1])
    assert "Variant 3 has no solution. Heat would flow into the room." in sheet_text(issued, students[2])


def test_the_request_does_no_work_for_each_student_and_a_second_click_none(draft, django_assert_max_num_queries):
    enroll(draft.course, 300)
    stale = Assignment.objects.get(pk=draft.pk)
    with django_assert_max_num_queries(14):
        assert services.issue(draft, draft.course.lead)
    assert not services.issue(stale, draft.course.lead)
    assert (Job.objects.count(), draft.sheets.count()) == (1, 0)


def test_sheets_are_built_in_batches(draft, run_jobs):
    enroll(draft.course, building.BATCH)
    services.issue(draft, draft.course.lead)
    run_jobs()
    batches = Job.objects.filter(kind=services.BUILD_SHEETS, lane="bulk").order_by("pk")
    assert [len(job.payload["sheet_ids"]) for job in batches] == [building.BATCH, 3]
    assert progress_of(draft) == Progress(total=building.BATCH + 3, ready=building.BATCH + 3, failed=0)


def test_one_bad_sheet_stops_no_other_and_can_be_retried(draft, students, instructor, run_jobs, monkeypatch):
    real = printing.sheet_pdf
    services.issue(draft, draft.course.lead)
    with monkeypatch.context() as patch:
        patch.setattr(printing, "sheet_pdf", lambda sheet: 1 / 0 if sheet.student.code.endswith("2") else real(sheet))
        run_jobs()
    assert progress_of(draft) == Progress(total=3, ready=2, failed=1)
    assert "ZeroDivisionError" in instructor.get(page_of(draft, "detail"), {"state": "failed"}).text
    before = pinned(draft)
    instructor.post(page_of(draft, "retry"))
    run_jobs()
    assert progress_of(draft).ready == len(before) == 3
    assert pinned(draft) == before


@pytest.mark.parametrize("broken", ["plan_sheets", "Printer"])
def test_a_failed_job_is_shown_and_can_be_retried(draft, instructor, run_jobs, monkeypatch, broken):
    services.issue(draft, draft.course.lead)
    with monkeypatch.context() as patch:
        patch.setattr(building, broken, lambda assignment: 1 / 0)
        run_jobs(may_fail=True)
    assert "ZeroDivisionError" in instructor.get(page_of(draft, "detail")).text
    instructor.post(page_of(draft, "retry"))
    run_jobs()
    assert progress_of(draft).ready == 3
    assert not Job.objects.failed().exists()


def test_a_pdf_built_before_a_change_is_never_saved(draft, students, run_jobs):
    services.issue(draft, draft.course.lead)
    building.prepare(draft.pk)()
    save_stale = building.build(draft.pk, list(draft.sheets.values_list("pk", flat=True)))
    services.change_rules(draft, {"title": "Renamed"}, draft.course.lead)
    save_stale()
    assert progress_of(draft).ready == 0
    run_jobs()
    assert "Renamed" in sheet_text(draft, students[0])


def test_two_workers_at_the_same_work_do_it_once(draft):
    services.issue(draft, draft.course.lead)
    for save in [building.prepare(draft.pk), building.prepare(draft.pk)]:
        save()
    ids = list(draft.sheets.values_list("pk", flat=True))
    for save in [building.build(draft.pk, ids), building.build(draft.pk, ids)]:
        save()
    assert len(ids) == len(pinned(draft)) == progress_of(draft).ready == 3


def test_new_rules_reach_the_sheets_and_the_grades_but_not_the_variants(issued, students, run_jobs, announced):
    before, by = pinned(issued), issued.course.lead
    rules = {"deadline": datetime(2099, 4, 1, 20, 59, tzinfo=UTC), "readings_supplied": True}
    services.change_rules(issued, rules, by)
    services.change_rules(issued, {"carried_credit_percent": 0}, by)
    services.change_rules(issued, {"carried_credit_percent": 0, "max_attempts": 5}, by)
    run_jobs()
    assert "1 April 2099, 23:59" in sheet_text(issued, students[0])
    assert announced == [(None, False), (None, True)]
    assert pinned(issued) == before
    assert not Assignment.objects.get().readings_supplied


def test_an_extension_is_printed_only_for_whom_it_is_given(issued, students, run_jobs, announced):
    until = datetime(2099, 1, 5, 10, tzinfo=UTC)
    extension = extensions.grant(issued, students[0], until, issued.course.lead)
    run_jobs()
    assert ["5 January 2099, 12:00" in sheet_text(issued, student) for student in students] == [True, False, False]
    extensions.withdraw(extension, issued.course.lead)
    run_jobs()
    assert "2099" not in sheet_text(issued, students[0])
    assert announced == [([students[0].pk], False)] * 2


def test_a_variant_that_lacks_the_chosen_steps_prints_those_that_are_marked(course, students, run_jobs):
    saving = "  - {key: S, name: [Заощадження, Saving], unit: W/m^2, formula: q / 2, when: dt < 35}\nrequires:"
    version = own_problem(course.lead, WALL.replace("requires:", saving))
    assignment = draft_assignment(course, version, item={"weights": {"S": 1}})
    services.issue(assignment, course.lead)
    run_jobs()
    texts = [sheet_text(assignment, student) for student in students[:2]]
    assert [("Heat flux" in text, "Saving" in text) for text in texts] == [(True, False), (False, True)]


def test_issued_problems_cannot_change(issued):
    item = issued.items.get()
    changes = [
        lambda: drafts.remove_item(item),
        lambda: drafts.choose_steps(item, {"q": 1}),
        lambda: drafts.use_current_version(item, issued.course.lead),
        lambda: drafts.add_problems(issued, []),
        lambda: drafts.delete_draft(issued),
    ]
    for change in changes:
        with pytest.raises(services.IssuingError, match="already issued"):
            change()


def test_a_joiner_gets_a_sheet_and_a_correction_keeps_the_variant(issued, course, students, run_jobs, announced):
    before = pinned(issued)
    extensions.grant(issued, students[0].group, issued.deadline + timedelta(1), course.lead)
    corrected = replace(Line.of(students[1]), surname="Виправлена", code="9977", group="ТЕ-99")
    roster.save_student(course, corrected, students[1], course.lead)
    assert announced[-1] == ([students[1].pk], False)
    roster.save_student(course, Line("Пізня", "Ія", "", "0555", "ТЕ-21"), None, course.lead)
    roster.remove_student(students[0], course.lead)
    run_jobs()
    assert pinned(issued)[:3] == before
    assert "Виправлена" in sheet_text(issued, students[1])
    assert "Пізня" in sheet_text(issued, course.enrollments.get(code="0555"))
    assert progress_of(issued) == Progress(total=3, ready=3, failed=0)


def test_sheets_follow_the_courses_language(issued, course, students, instructor, run_jobs):
    settings = model_to_dict(course, CourseForm.Meta.fields) | {"language": "uk"}
    instructor.post(reverse("courses:edit", args=[course.pk]), settings)
    run_jobs()
    assert "Стіна має товщину" in sheet_text(issued, students[0])


def test_marking_uses_the_pinned_data_and_the_instructors_policy(course, students):
    assignment = issued_assignment(course, carried_credit_percent=25, item={"weights": {"R": 1, "q": 3}})
    task = task_of(assignment, students[0])
    problem, variant, policy = posed(task)
    assert mark(problem, variant, {"R": "0.8", "q": "50"}, policy).score == pytest.approx(3 * 0.25 / 4)
    edited = own_problem(course.lead, WALL.replace("1;400;40", "1;900;40"))
    assert pinned_variant(definition(edited.pk), task).given["delta"] == 400


def test_a_copied_course_has_drafts_a_year_on(course, students):
    leap_day = datetime(2028, 2, 29, 18, tzinfo=course.zone)
    summer_next_year = datetime(2028, 3, 25, 18, tzinfo=course.zone)  # the clocks change on the 26th, then the 25th
    issued_assignment(course, opens_at=leap_day, deadline=summer_next_year, item={"points": 7, "weights": {"q": 2}})
    newer = own_problem(course.lead, WALL.replace("A wall]", "A new wall]"))
    copy = copy_course(course, Course(title="Next", year=course.year + 1), course.lead).assignments.get()
    assert copy.is_draft
    assert copy.opens_at == datetime(2029, 2, 28, 16, tzinfo=UTC)
    assert copy.deadline == datetime(2029, 3, 25, 15, tzinfo=UTC)
    assert list(copy.items.values_list("version", "points", "weights")) == [(newer.pk, 7, {"q": 2})]
    assert course.assignments.get().items.get().version != newer


def test_the_command_issues_a_new_assignment(course, students, capsys):
    key = own_problem(course.lead).problem.key
    options = ["--title", "Wall", "--deadline", "2099-04-01 23:59", "--points", "7,5", "--build"]
    call_command("issue", course.pk, "--problems", key, *options)
    call_command("list_courses")
    assignment, printed = course.assignments.get(), capsys.readouterr().out
    assert "3 ready, 0 waiting, 0 failed" in printed
    assert f"\t{assignment.pk}\tWall\tissued\t2099-04-01 23:59" in printed
    assert (assignment.deadline, assignment.items.get().points) == (datetime(2099, 4, 1, 20, 59, tzinfo=UTC), 7.5)


def test_the_command_issues_a_draft_once(course, students, capsys):
    draft = draft_assignment(course)
    for _ in range(2):
        call_command("issue", course.pk, "--draft", str(draft.pk), "--distinct")
    assert "was already issued" in capsys.readouterr().out
    assert (Job.objects.count(), course.assignments.get().distinct_variants) == (1, True)


@pytest.mark.parametrize(
    ("deadline", "message"), [("2099-01-01 10:00", "no problem own/nothing"), ("soon", "--deadline: Enter a date")]
)
def test_the_command_saves_nothing_on_bad_input(course, students, deadline, message):
    with pytest.raises(CommandError, match=message):
        call_command("issue", course.pk, "--problems", "own/nothing", "--title", "T", "--deadline", deadline)
    assert not course.assignments.exists()
