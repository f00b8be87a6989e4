from xml.etree import ElementTree

import pytest
from reportlab.graphics.shapes import String

from problem_bank.definitions.chain import solve
from problem_bank.presentation.pictures.diagrams import diagrams
from problem_bank.presentation.pictures.paths import path_between, stream_path
from problem_bank.presentation.pictures.plot import Axis
from problem_bank.presentation.pictures.schematics import schematic
from problem_bank.presentation.pictures.steam_lines import saturation_line
from problem_bank.presentation.pictures.svg import svg
from tests.support.problems import problem_with

STEPS = [{"key": "y", "formula": "2 * d"}]
DATA = [{"key": "d", "unit": "mm", "value": 2.5}]


def labels(picture):
    return {shape.text.replace("\u00a0", " "): shape for shape in picture.drawing.contents if isinstance(shape, String)}


def diagram(kind, *points):
    document = {"kind": kind, "points": [{"label": label, "x": str(x), "y": str(y)} for label, x, y in points]}
    return diagrams(solve(problem_with(STEPS, DATA, diagrams=[document]), "book"), "en")


@pytest.mark.parametrize("shape", ["plane", "cylinder"])
def test_a_wall_shows_the_layers_that_the_variant_has(shape):
    layers = [{"name": "brick", "label": "{d}"}, {"name": "wool", "when": "d > 1"}]
    problem = problem_with(STEPS, DATA, schematic={"walls": [{"shape": shape, "layers": layers}]})
    thin, thick = (" ".join(labels(schematic(problem, {"d": d}, "uk"))) for d in (2.5, 1500.0))
    assert "d = 2,5 мм" in thin
    assert "wool" not in thin
    assert "wool" in thick


def test_svg_is_safe_inline_and_holds_labels_that_overhang():
    shapes = [{"rect": [0, 0, 10, 10]}, {"text": '"><script>t_1', "at": [-30, 5], "anchor": "end"}]
    problem = problem_with(STEPS, DATA, title='"<i>', schematic={"size": [10, 10], "shapes": shapes})
    root = ElementTree.fromstring(svg(schematic(problem, {"d": 1.0}, "en")))
    assert {element.tag.partition("}")[2] for element in root.iter()} == {"svg", "title", "path", "text", "tspan"}
    assert not {"style", "id", "class"} & {name for element in root.iter() for name in element.attrib}
    assert float(root.get("viewBox").split()[0]) < -40


def test_points_stand_where_the_ticks_say():
    (picture,) = diagram("p-v", ("A", 0.2, 3e6), ("B", 0.6, 1e6))
    found = labels(picture)
    assert {"p, MPa", "v, m³/kg"} <= found.keys()
    for name, volume, pressure in (("A", "0.2", "3"), ("B", "0.6", "1")):
        assert found[name].x == pytest.approx(found[volume].x, abs=3)
        assert found[name].y == pytest.approx(found[pressure].y, abs=3.5)


@pytest.mark.parametrize("kind", ["p-v", "T-s", "h-s", "h-d", "profile", "exchanger"])
def test_one_point_is_enough_and_an_undefined_one_leaves_the_diagram_out(kind):
    assert "A" in labels(diagram(kind, ("A", 0, 0))[0])
    assert diagram(kind, ("A", "1 / (d - d)", 0)) == []


def test_an_axis_has_round_ticks_beyond_its_values():
    assert Axis.linear("", 1000, [2430e3, 3310e3]).ticks == pytest.approx(range(2200_000, 3400_001, 200_000))


def test_an_adiabat_keeps_p_v_to_the_k():
    for volume, pressure in path_between("p-v", "power", (1.0, 1e5), (0.1, 1e5 * 10**1.4)):
        assert pressure * volume**1.4 == pytest.approx(1e5)


def test_a_steam_isobar_is_level_while_the_water_boils():
    # At 1 MPa water boils at 453.0 K, from s′ = 2138 to s″ = 6585 J/(kg·K).
    path = path_between("T-s", "isobar", (1306.0, 373.15), (7124.0, 573.15))
    boiling = [point for point in path if point[1] == pytest.approx(453.0, abs=0.3)]
    assert (boiling[0][0], boiling[-1][0]) == pytest.approx((2138, 6585), rel=0.002)
    assert max(temperature for _, temperature in saturation_line("T-s")) == pytest.approx(647.1, abs=0.1)


def test_the_difference_between_two_streams_is_halfway_the_geometric_mean_of_its_ends():
    hot, cold = ((0.0, 100.0), (1.0, 40.0)), ((0.0, 10.0), (1.0, 30.0))
    assert dict(stream_path(*hot, cold))[0.5] - dict(stream_path(*cold, hot))[0.5] == pytest.approx(30)
