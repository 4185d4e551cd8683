import numpy as np
import pytest
from qgis.core import QgsApplication, QgsProcessingAlgRunnerTask, QgsProcessingContext, QgsProject
from qgis.PyQt.QtCore import QEventLoop

from rockhead.refraction.core.survey import Survey
from support.ground import crossing_lines, over_plane, spread, with_noise
from support.toolbox import Log, column, features, save_rows

PLANE = ([600, 2600], 9, 6, 140)
EXACT = over_plane(crossing_lines(shots=np.arange(-60, 61, 12)), *PLANE)
GROUND = with_noise(EXACT, 0.0003, blunders=0.01)


@pytest.fixture
def survey(qgis_app, tmp_path):
    return save_rows(GROUND, tmp_path / "survey.gpkg")


@pytest.mark.parametrize(
    ("position", "method", "tolerance"),
    [
        (0, "fitlayers", 0.02),
        (1, "timeterm", 0.02),
        (2, "plusminus", 0.03),
        (3, "reverseddip", 0.01),
        (4, "tomography", 0.15),
    ],
)
def test_every_method_gives_depths_dips_and_a_map(run, survey, position, method, tolerance):
    result = run("interpretsite", SURVEY=survey, METHOD=position)
    (dip,) = features(result["TRUE_DIPS"])
    assert {row["method"] for row in features(result["POINTS"])} == {method}
    assert dip["depth_m"] == pytest.approx(9, rel=tolerance)
    assert dip["dip_deg"] == pytest.approx(6, abs=30 * tolerance)
    assert len(features(result["DIPS"])) == 2
    assert len(set(column(features(result["DEPTH_CONTOURS"]), "level"))) > 3
    assert sum("misfit" in text for text in result.info) >= 2


def test_blunders_are_set_aside_unless_the_check_is_off(run, survey):
    for check, expected in ((True, GROUND.time - EXACT.time > 0.003), (False, np.zeros(len(GROUND), dtype=bool))):
        picks = features(run("interpretsite", SURVEY=survey, METHOD=1, CHECK=check)["PICKS"])
        assert np.count_nonzero(column(picks, "enabled") == expected) <= 2
        assert column(picks, "time_ms") == pytest.approx(1000 * GROUND.time)


def test_a_line_that_cannot_be_interpreted_is_named(run, tmp_path):
    one_way = over_plane(spread([-1], np.arange(0, 60, 2), "Spur", origin=(0, 70)), *PLANE)
    result = run("interpretsite", SURVEY=save_rows(Survey.joined([GROUND, one_way]), tmp_path / "more.gpkg"))
    assert {row["line"] for row in features(result["POINTS"])} == {"A", "B"}
    assert len(features(result["PICKS"])) == len(GROUND) + 30
    assert any("Line Spur was left out" in text and "reverse shot" in text for text in result.warnings)


def test_a_dozen_runs_as_background_tasks(survey):
    """The toolbox runs algorithms so, and some libraries crash QGIS only then."""
    algorithm = QgsApplication.processingRegistry().algorithmById("rockhead:interpretsite")
    outputs = {own.name(): "TEMPORARY_OUTPUT" for own in algorithm.destinationParameterDefinitions()}
    depths = []
    for _ in range(12):
        context, log, loop, answers = QgsProcessingContext(), Log(), QEventLoop(), []
        context.setProject(QgsProject.instance())
        task = QgsProcessingAlgRunnerTask(algorithm, {"SURVEY": survey, **outputs}, context, log)
        task.executed.connect(lambda *answer, answers=answers, loop=loop: (answers.extend(answer), loop.quit()))
        QgsApplication.taskManager().addTask(task)
        loop.exec()
        assert answers[0], log.textLog()
        depths.append(next(context.getMapLayer(answers[1]["TRUE_DIPS"]).getFeatures())["depth_m"])
    assert depths == [pytest.approx(9, rel=0.02)] * 12
    assert len(set(depths)) == 1
