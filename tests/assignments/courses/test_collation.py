from itertools import pairwise

import pytest

from assignments.courses.collation import sort_key


@pytest.mark.parametrize(
    "ordered",
    [
        ["Гуць", "Ґава", "Дяк", "Ейсмонт", "Євтух", "Жук", "Зуб", "Ильїн", "Іщук", "Їжак", "Йосип", "Яр", "Adams"],
        ["Мартин", "Марʼюк", "Мар’ян", "Мар'яна", "Марянич"],
        ["Коваль Яна", "Коваль-Яр Ян", "ковальов Ян", "КОВАЛЬЧУК Ада"],
        ["Зуб", "Iваненко", "Іщук"],  # a Latin I
        ["КН-9", "КН-10", "ТЕ-1"],
        ["Muller", "Müllerin", "Mullers"],
    ],
)
def test_names_sort_by_the_ukrainian_alphabet(ordered):
    assert all(sort_key(first) < sort_key(second) for first, second in pairwise(ordered))
