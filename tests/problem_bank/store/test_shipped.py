import pytest

from problem_bank import models
from problem_bank.definitions.library import BookFolder, shipped_problem, shipped_problem_ids
from problem_bank.errors import DefinitionError
from problem_bank.store.shipped import load_books
from problem_bank.store.versions import definition
from tests.support.bank import WALL, store_problem


@pytest.fixture
def load(tmp_path):
    folder = tmp_path / "walls"
    folder.mkdir()
    (folder / "book.yaml").write_text("title: Walls\ncredit: Walls\n")

    def with_problems(**sources):
        for path in set(folder.iterdir()) - {folder / "book.yaml"}:
            path.unlink()
        for name, source in sources.items():
            (folder / f"{name}.yaml").write_text(source, "utf-8")
        return load_books([BookFolder(folder)])

    return with_problems


def test_every_shipped_problem_reads_back_as_it_was_and_loading_again_costs_one_query(django_assert_num_queries):
    assert load_books() == len(shipped_problem_ids())
    for row in models.Problem.objects.all():
        assert definition(row.current_id).model_dump_json() == shipped_problem(row.key).model_dump_json()
    with django_assert_num_queries(1):
        assert load_books() == 0


def test_only_a_changed_problem_gets_a_version_and_the_old_one_stays(load):
    load(a=WALL, b=WALL)
    old = models.Problem.objects.get(key="walls/a").current
    assert load(a=WALL.replace("0.8", "0.9"), b=WALL) == 1
    new = models.Problem.objects.get(key="walls/a").current
    assert [(each.number, definition(each.pk).quantities["lam"].value) for each in (old, new)] == [(1, 0.8), (2, 0.9)]


def test_a_withdrawn_problem_is_archived_and_may_return(load):
    load(a=WALL, b=WALL)
    load(a=WALL)
    assert models.Problem.objects.get(archived=True).key == "walls/b"
    assert load(a=WALL, b=WALL) == 0
    assert not models.Problem.objects.filter(archived=True).exists()


def test_a_broken_file_leaves_the_bank_as_it_was(load):
    load(a=WALL)
    with pytest.raises(DefinitionError, match=r"b\.yaml"):
        load(a=WALL.replace("0.8", "0.9"), b="title: [")
    assert models.ProblemVersion.objects.count() == 1


def test_problems_keep_the_books_order(load):
    load(a=WALL.replace("Problem 1", "Problem 10"), b=WALL.replace("Problem 1", "Problem 2"))
    assert [row.name for row in models.Problem.objects.all()] == ["b", "a"]


def test_a_definition_is_read_once(django_assert_num_queries):
    version = store_problem("foundations/dryer")
    with django_assert_num_queries(1):
        assert definition(version.pk) is definition(version.pk)
