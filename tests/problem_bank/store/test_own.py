import pytest

from problem_bank import models
from problem_bank.authoring.archive import pack, unpack
from problem_bank.definitions.chain import solve
from problem_bank.definitions.library import shipped_books, shipped_problem
from problem_bank.errors import UserError
from problem_bank.store import own
from problem_bank.store.books import all_files
from problem_bank.store.versions import definition
from tests.support.bank import WALL, own_book, store_problem, store_problems
from tests.support.factories import make_instructor

FROM_TABLE = WALL.replace("delta / lam", "\"delta / table('brick', 'lam', 50)\"") + "tables: [brick]\n"


def flux(version):
    return solve(definition(version.pk), "1").answers["q"]


def test_books_of_one_name_get_ids_of_their_own():
    first = own_book(make_instructor(), {"wall.yaml": WALL})
    copy = own.new_book(make_instructor(), all_files(first), first.slug)
    posing = own.new_book(make_instructor(), all_files(first), "foundations")
    assert len({first.slug, copy.slug, posing.slug, "foundations"}) == 4
    assert own.new_book(make_instructor(), all_files(first), "elsewhere-0a1b2c").slug == "elsewhere-0a1b2c"


def test_a_changed_table_makes_versions_of_just_the_problems_that_use_it():
    files = {"a.yaml": FROM_TABLE, "b.yaml": WALL, "tables/brick.csv": "t;lam\n0;0,6\n100;1,0\n"}
    book = own_book(make_instructor(), files)
    own.change(book, {"tables/brick.csv": "t;lam\n0;0,2\n100;0,6\n"})
    a, b = book.problems.all()
    assert [flux(version) for version in a.versions.order_by("number")] == pytest.approx([80, 40])
    assert b.versions.count() == 1
    with pytest.raises(UserError, match="no table"):
        own.change(book, {}, removed=["tables/brick.csv"])


@pytest.mark.parametrize(
    ("source", "said"),
    [
        (WALL.replace("dt / R", "dt / S"), r"z\.yaml: Line 22"),
        (WALL.replace("dt > 0", "dt > 100"), "no variant can be solved"),
        (WALL + "checks: [q < 100]\n", "fails in the variants 2"),
    ],
)
def test_one_bad_problem_keeps_the_whole_book_out(source, said):
    with pytest.raises(UserError, match=said):
        own_book(make_instructor(), {"a.yaml": WALL, "z.yaml": source})
    assert not models.Book.objects.exists()


def test_a_change_made_meanwhile_is_not_overwritten():
    book = own_book(make_instructor())
    stale = models.Book.objects.get()
    own.change(book, {"tables/a.csv": "t;x\n1;2\n"})
    with pytest.raises(UserError, match="another window"):
        own.change(stale, {"tables/b.csv": "t;x\n1;2\n"})


def test_an_adapted_problem_brings_its_tables_and_never_overwrites_one():
    original, book = store_problem("foundations/condenser"), own_book(make_instructor())
    copy = own.adapt(original, book, "mine")
    assert solve(definition(copy.current_id), "04").answers == solve(definition(original.pk), "04").answers
    other = own_book(book.owner, {"tables/water.csv": "t;x\n1;2\n"})
    with pytest.raises(UserError, match=r"different tables/water\.csv"):
        own.adapt(original, other, "mine")


def test_an_exported_shipped_book_imports_with_the_same_answers():
    names = shipped_books()["foundations"].problem_names
    shipped = store_problems(*(f"foundations/{name}" for name in names))[0].problem.book
    name, files = unpack("foundations.zip", pack(shipped.slug, all_files(shipped)))
    copy = own.new_book(make_instructor(), files, name)
    assert all_files(copy) == all_files(shipped)
    for row in copy.problems.all():
        original = shipped_problem(f"foundations/{row.name}")
        assert solve(definition(row.current_id), "37").answers == solve(original, "37").answers
