"""The files in deploy/, run for real as far as one machine with no container engine allows."""

import http.client
import re
import ssl
import subprocess
from urllib.parse import urlencode

import pytest
import yaml
from axes.models import AccessAttempt
from django.urls import reverse

from assignments.jobs.models import Lane
from grader.cli import COMMANDS
from grader.cli.worker import LANES
from tests.support.processes import ROOT, Process, free_port, is_listening, require_program

DEPLOY = ROOT / "deploy"
NAME = "grader.example.edu"


@pytest.fixture
def production(embedded_site):
    example = (DEPLOY / "thermograder.env.example").read_text()
    embedded_site.environment |= dict(re.findall(r"^(THERMOGRADER_\w+)=(.*)$", example, re.MULTILINE))
    return embedded_site


@pytest.fixture
def https_port(production, tmp_path):
    """deploy/nginx.conf in front of the site, changed only in its ports and its certificate's folder."""
    nginx, openssl, port = require_program("nginx"), require_program("openssl"), free_port()
    certificate = f"req -x509 -newkey rsa:2048 -nodes -subj /CN={NAME} -keyout privkey.pem -out fullchain.pem"
    subprocess.run([openssl, *certificate.split()], cwd=tmp_path, check=True, capture_output=True)
    servers = (
        (DEPLOY / "nginx.conf")
        .read_text()
        .replace("127.0.0.1:8000", f"127.0.0.1:{production.port}")
        .replace("listen 80", f"listen 127.0.0.1:{free_port()}")
        .replace("listen 443", f"listen 127.0.0.1:{port}")
        .replace("/etc/ssl/thermograder", str(tmp_path))
    )
    folders = "".join(f"{kind}_temp_path {kind};" for kind in ("client_body", "proxy", "fastcgi", "uwsgi", "scgi"))
    main = "daemon off; master_process off; pid nginx.pid; error_log stderr; events {}"
    (tmp_path / "nginx.conf").write_text(f"{main} http {{ access_log off; {folders}\n{servers} }}")
    process = Process([nginx, "-p", tmp_path, "-c", "nginx.conf", "-e", "stderr"], tmp_path / "nginx.log")
    production.processes.append(process)
    process.wait_for(lambda: is_listening(port), "nginx listens")
    return port


def addresses_that_failed_to_sign_in():
    return list(AccessAttempt.objects.values_list("ip_address", flat=True))


def test_the_example_environment_passes_the_deployment_checks(production):
    assert "no issues" in production.run("check", "--deploy", "--fail-level=WARNING").stdout


def test_the_site_works_behind_nginx(production, https_port, tmp_path):
    context = ssl.create_default_context(cafile=tmp_path / "fullchain.pem")
    context.check_hostname = False

    def request(path, body=None, **headers):
        connection = http.client.HTTPSConnection("127.0.0.1", https_port, context=context)
        connection.request("POST" if body else "GET", path, body, {"Host": NAME, **headers})
        response = connection.getresponse()
        text = response.read().decode()
        connection.close()
        return response, text

    response, page = request("/my/", "answer=1")
    assert (response.status, response.headers.get_content_charset()) == (503, "utf-8")
    assert "Сайт тимчасово недоступний" in page
    response, page = request("/my/", bytes(26 * 2**20))
    assert (response.status, "Файл завеликий" in page) == (413, True)

    production.environment["EMPTY_BANK"] = "1"
    assert f"https://{NAME}/" in production.serve().output
    assert request("/health/")[0].status == 200
    assert request("/static/site/site.css")[0].status == 200
    assert request("/health/", Host="elsewhere.example.edu")[0].status == 400

    login = reverse("accounts:login")
    response, page = request(login)
    assert "max-age" in response.headers["Strict-Transport-Security"]
    assert "Secure" in response.headers["Set-Cookie"]
    token = re.search(r'name="csrfmiddlewaretoken" value="(\w+)"', page)[1]
    headers = {
        "Content-Type": "application/x-www-form-urlencoded",
        "Cookie": response.headers["Set-Cookie"].split(";")[0],
        "Origin": f"https://{NAME}",
        "X-Forwarded-For": "192.0.2.1",
    }
    form = urlencode({"csrfmiddlewaretoken": token, "username": "nobody", "password": "wrong"})
    assert request(login, form, **headers)[0].status == 200
    assert production.call(addresses_that_failed_to_sign_in) == ["127.0.0.1"]


def test_systemd_accepts_the_units(tmp_path):
    analyze = require_program("systemd-analyze")
    for unit in (DEPLOY / "systemd").iterdir():
        text = unit.read_text().replace("/opt/thermograder/bin/thermograder", str(ROOT / "manage.py"))
        (tmp_path / unit.name).write_text(text)
    instances = re.findall(r"thermograder@(\w+)\.service", (tmp_path / "thermograder.target").read_text())
    assert set(instances) <= set(COMMANDS)
    units = [tmp_path / "thermograder.target", *(tmp_path / f"thermograder@{name}.service" for name in instances)]
    result = subprocess.run([analyze, "verify", *units], capture_output=True, text=True)
    assert (result.returncode, "thermograder" in result.stderr) == (0, False), result.stderr


def test_compose_runs_a_worker_for_every_lane():
    services = yaml.safe_load((DEPLOY / "compose.yaml").read_text())["services"]
    commands = [service["command"] for service in services.values() if "build" in service and "command" in service]
    assert {command[0] for command in commands} <= set(COMMANDS)
    assert {command[2] for command in commands if command[0] == "worker"} == set(Lane.values) == set(LANES)
