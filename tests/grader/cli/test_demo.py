import os

from grader.cli import demo, main


def test_the_demo_never_touches_a_real_sites_data(monkeypatch, tmp_path):
    for name in demo.PRODUCTION_VARIABLES:
        monkeypatch.setenv(name, "of the real site")
    monkeypatch.setenv("THERMOGRADER_HOME", str(tmp_path))
    monkeypatch.setattr(demo, "serve", lambda args, introduce: 0)
    assert main(["demo"]) == 0
    assert os.environ["THERMOGRADER_HOME"] == str(tmp_path / "demo")
    assert not {"DATABASE_URL", "REDIS_URL"} & set(os.environ)
