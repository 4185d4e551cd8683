"""Every test can import `rockhead`; those that ask for `qgis_app` or `run` get a real QGIS."""

import pytest
from hypothesis import HealthCheck, settings

from headless import import_rockhead, start_qgis

import_rockhead()

settings.register_profile(
    "seeded", derandomize=True, deadline=None, max_examples=25, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def qgis_app():
    return start_qgis()[0]


@pytest.fixture
def run(qgis_app, tmp_path):
    """Runs an algorithm by id: see support.toolbox.run_algorithm."""
    from support.toolbox import run_algorithm

    return lambda name, **parameters: run_algorithm(name, tmp_path, **parameters)
