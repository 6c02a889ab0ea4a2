import time

import pytest

from dossiers.imports.sources import downloads
from dossiers.imports.sources.downloads import Fetcher, is_public, may_connect
from dossiers.messages import InputError
from tests.fake_server import running


@pytest.mark.parametrize(
    "address",
    [
        "127.0.0.1",
        "10.1.2.3",
        "172.16.0.1",
        "192.168.1.1",
        "169.254.1.1",
        "100.64.0.1",
        "0.0.0.0",
        "224.0.0.1",
        "::1",
        "::",
        "fe80::1",
        "fd00::1",
        "::ffff:10.0.0.1",
        "2002:a00:1::",
        "64:ff9b::a00:1",
    ],
)
def test_an_address_of_the_sites_own_network_is_not_public(address):
    assert not is_public(address)


def test_a_private_address_is_allowed_only_if_it_is_listed():
    assert may_connect("a.example", 80, "1.2.3.4", [])
    assert may_connect("iiif.lan", 80, "10.0.0.1", ["IIIF.lan"])
    assert not may_connect("iiif.lan", 81, "10.0.0.1", ["iiif.lan:80"])


@pytest.fixture
def get(remote):
    return Fetcher([remote.host]).get


def test_loopback_is_refused_unless_it_is_listed(remote):
    with pytest.raises(InputError, match="private address"):
        Fetcher().get(remote.serve("/a", b"a"))
    assert remote.asked == []


def test_the_rule_holds_at_each_redirect(remote, get):
    with running() as other:
        url = remote.serve("/a", lambda: (302, {"Location": other.serve("/b", b"b")}, b""))
        with pytest.raises(InputError, match="private address"):
            get(url)
        assert other.asked == []


@pytest.mark.parametrize(
    ("answer", "cause"),
    [
        ((302, {"Location": "/a"}, b""), "redirects more than"),
        ((302, {"Location": "file:///a"}, b""), "not an http"),
        ((500, {}, b""), "error 500"),
        ((429, {"Retry-After": "3600"}, b""), "wait 3600"),
        ((200, {}, b"x" * 2_000_001), "2 MB at most"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_failure_names_its_cause(remote, get, answer, cause):
    with pytest.raises(InputError, match=cause):
        get(remote.serve("/a", lambda: answer), 2_000_000)


def test_retry_after_is_honoured(remote, get, monkeypatch):
    answers, waits = iter([(503, {"Retry-After": "7"}, b""), (200, {}, b"ok")]), []
    monkeypatch.setattr(time, "sleep", waits.append)
    assert (get(remote.serve("/a", lambda: next(answers))), waits) == (b"ok", [7])


def test_a_reply_that_drips_is_cut_off(remote, get, monkeypatch):
    monkeypatch.setattr(downloads, "MAX_SECONDS", 0.2)
    drips = (time.sleep(0.05) or b"x" for _drop in range(400))
    with pytest.raises(InputError, match="took more than"):
        get(remote.serve("/a", lambda: (200, {}, drips)))
