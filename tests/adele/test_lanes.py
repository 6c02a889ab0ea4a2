import threading
from concurrent.futures import ThreadPoolExecutor
from types import SimpleNamespace
from unittest.mock import Mock

import pytest
from django.http import HttpResponse
from django.urls import reverse

from adele import server
from adele.lanes import Lanes

SLOW = [
    "/dossiers/1.pdf",
    "/dossiers.zip",
    "/api/dossiers/1/pages/1/detected-lines/",
    f"/iiif/images/{'a' * 32}/0,0,512,512/512,/0/default.jpg",
]


def get(application, path):
    sent = []
    left = application({"PATH_INFO": path}, lambda status, headers: sent.append)
    return b"".join([*sent, *left])


@pytest.mark.parametrize("path", SLOW)
def test_a_page_is_served_while_a_crowd_waits_for_something_slow(path):
    started, may_end = threading.Event(), threading.Event()

    def application(environ, start_response):
        if environ["PATH_INFO"] == path:
            started.set()
            may_end.wait(60)
        start_response("200 OK", [])
        return [b"one", b"two"]

    lanes = Lanes(application)
    with ThreadPoolExecutor(30) as crowd:
        slow = [crowd.submit(get, lanes, path) for _each in range(30)]
        started.wait(60)
        assert get(lanes, reverse("dossiers:detail", args=[1])) == b"onetwo"
        assert (lanes.is_busy, any(each.done() for each in slow)) == (True, False)
        may_end.set()
    assert ({each.result() for each in slow}, lanes.is_busy) == ({b"onetwo"}, False)


def test_a_whole_body_is_left_to_the_servers_thread():
    lanes = Lanes(lambda environ, start_response: HttpResponse(b"%PDF"))
    assert lanes({"PATH_INFO": "/dossiers/1.pdf"}, None) == [b"%PDF"]


def test_a_streamed_body_is_made_and_closed_in_the_thread_of_its_view():
    threads = []

    class Body:
        def __iter__(self):
            threads.append(threading.current_thread())
            raise BrokenPipeError

        def close(self):
            threads.append(threading.current_thread())

    def application(environ, start_response):
        threads.append(threading.current_thread())
        return Body()

    with pytest.raises(BrokenPipeError):
        get(Lanes(application), "/dossiers.csv")
    assert threads == [threads[0]] * 3


@pytest.mark.parametrize(("is_busy", "closed"), [(True, 1), (False, 0)])
def test_only_a_busy_process_lets_a_client_go_and_one_at_a_time(is_busy, closed, monkeypatch):
    message = pytest.importorskip("gunicorn.http.message")
    monkeypatch.setattr(server, "_BETWEEN_CLOSINGS", 600)
    hook, request = server._share_the_load(), Mock(message.Request)
    for _each in range(3):
        hook(SimpleNamespace(wsgi=SimpleNamespace(is_busy=is_busy)), request)
    assert request.force_close.call_count == closed
