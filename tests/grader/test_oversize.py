import socket
import threading
import tracemalloc
from contextlib import closing
from http.client import HTTPConnection

import pytest
from django.urls import reverse

from grader.web_server import web_server

MEGABYTE = 2**20


@pytest.fixture
def port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        server = web_server(listener, threads=1)
        loop = threading.Thread(target=server.run)
        loop.start()
        yield listener.getsockname()[1]
        server.task_dispatcher.shutdown()
        server.trigger.pull_trigger(lambda: server.asyncore.close_all(server._map))
        loop.join()


def upload(port, megabytes):
    headers = {"Content-Length": megabytes * MEGABYTE, "Content-Type": "multipart/form-data; boundary=x"}
    with closing(HTTPConnection("127.0.0.1", port, timeout=60)) as connection:
        body = (bytes(MEGABYTE) for _ in range(megabytes))
        connection.request("POST", reverse("submissions:upload_drawing", args=[1]), body, headers)
        response = connection.getresponse()
        return response.status, response.read().decode()


def test_an_oversized_upload_is_heard_out_without_being_kept_and_gets_a_page(port, monkeypatch):
    monkeypatch.delattr("tempfile.TemporaryFile")
    status, page = upload(port, 26)
    assert status == 413
    assert "щонайбільше 20 МБ" in page
    assert "Поверніться назад" in page

    tracemalloc.start()
    try:
        assert upload(port, 60)[0] == 413
        assert tracemalloc.get_traced_memory()[1] < 10 * MEGABYTE
    finally:
        tracemalloc.stop()
