from contextlib import closing

import pytest

from tests.support.site import Site


@pytest.fixture(scope="session", params=["postgresql", "sqlite"])
def bare_site(request, tmp_path_factory):
    """A migrated database with no server or worker, shared by the tests of races."""
    on_postgres = request.param == "postgresql"
    services = {"DATABASE_URL": request.getfixturevalue("postgres").create_database()} if on_postgres else {}
    with closing(Site(tmp_path_factory.mktemp(request.param), **services)) as site:
        site.run("migrate", "--skip-checks")
        yield site
