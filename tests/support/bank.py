"""Puts just the problems that a test needs into the database. All need the `db` fixture."""

from problem_bank.definitions.library import shipped_books
from problem_bank.definitions.loading import parse_problem
from problem_bank.models import Book
from problem_bank.store import shipped
from problem_bank.store.books import replace_files
from problem_bank.store.own import new_book
from problem_bank.store.versions import publish
from problem_bank.text import Text

# Variant 1 gives R = 0.5 and q = 80; variant 2 gives R = 0.25 and q = 120; variant 3 is unsolvable.
WALL = """\
title: [Стіна, A wall]
topic: conduction
source: {place: [Задача 1, Problem 1]}
statement:
  - uk: Стіна має товщину {delta}, теплопровідність {lam} і перепад температур {dt}.
    en: A wall has a thickness {delta}, a conductivity {lam} and a temperature drop {dt}.
variants:
  scheme: row
  tables:
    - table:
        csv: |
          n;delta;dt
          1;400;40
          2;200;30
          3;300;-5
given:
  - {key: delta, name: [Товщина, Thickness], unit: mm}
  - {key: dt, name: [Перепад температур, Temperature drop], unit: K, difference: true}
  - {key: lam, name: [Теплопровідність, Conductivity], unit: W/(m*K), value: 0.8}
steps:
  - {key: R, name: [Термічний опір, Thermal resistance], unit: m^2*K/W, formula: delta / lam}
  - {key: q, name: [Густина теплового потоку, Heat flux], unit: W/m^2, formula: dt / R}
requires:
  - {that: dt > 0, reason: [Теплота йшла б у приміщення., Heat would flow into the room.]}
"""
LAB = WALL.replace("difference: true}", "difference: true, measured: {min: 5, max: 60}}")


def store_problem(problem_id):
    """The current `ProblemVersion` of a shipped problem, such as `foundations/dryer`."""
    book, _, name = problem_id.partition("/")
    return shipped.store_problems(shipped_books()[book], [name])[0]


def store_problems(*problem_ids):
    return [store_problem(problem_id) for problem_id in problem_ids]


def own_problem(owner, source=WALL, name="wall"):
    """A version of an instructor's private problem. The same name with another source makes its next version."""
    book, new = Book.objects.get_or_create(
        slug=f"own-{owner.pk}", owner=owner, defaults={"title": {"uk": "Мої задачі", "en": "My problems"}}
    )
    if new:
        replace_files(book, {"book.yaml": "title: [Мої задачі, My problems]\ncredit: Own\n"})
    find_table = shipped_books()["foundations"].find_table
    return publish(book, parse_problem(source, f"{book.slug}/{name}", Text.same("Own"), find_table), source, owner)


def own_book(owner, files=None):
    """A private book made as the pages make one, with these files by path."""
    return new_book(owner, {"book.yaml": "title: Own\ncredit: Own\n", **(files or {})}, "own")


def in_this_process(seconds, work, *arguments):
    """In place of `isolated`, which spends seconds on starting."""
    return work(*arguments)
