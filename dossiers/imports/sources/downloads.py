"""Fetches what a user names, without letting them reach the server's own network."""

import email.utils
import ipaddress
import socket
import threading
import time
from collections.abc import Collection
from contextlib import suppress
from dataclasses import dataclass

import httpx

from dossiers import limits
from dossiers.messages import InputError
from dossiers.messages import gettext_noop as _

MAX_REDIRECTS = 4
MAX_SECONDS = 20
_MOST_RETRIES = 2
_NAT64 = ipaddress.ip_network("64:ff9b::/96")


class UnreachableError(InputError):
    """The host itself is at fault, so its other addresses are not worth trying."""


def is_public(address: str) -> bool:
    ip = ipaddress.ip_address(address)
    if isinstance(ip, ipaddress.IPv6Address):  # which has several ways to hold an IPv4 address
        if inner := ip.ipv4_mapped or ip.sixtofour:
            return is_public(str(inner))
        if ip in _NAT64 or int(ip) < 2**32:
            return is_public(str(ipaddress.IPv4Address(int(ip) % 2**32)))
        if ip.is_site_local:
            return False
    return ip.is_global and not (ip.is_multicast or ip.is_reserved)


def may_connect(host: str, port: int, address: str, allowed: Collection[str]) -> bool:
    """Whether the address is public, or `allowed` by name or address, with or without a port."""
    names = {
        name
        for each in (host, address)
        for name in (each, f"{each}:{port}", f"[{each}]", f"[{each}]:{port}")
    }
    return is_public(address) or any(each.strip().lower() in names for each in allowed)


@dataclass(frozen=True)
class Fetcher:
    allowed_hosts: Collection[str] = ()
    longest_wait: float = 10  # for a server that asks us to come back

    def get(self, url: str, limit: int = limits.DOCUMENT.most) -> bytes:
        """The body at this URL. Raises `InputError`, with the cause."""
        redirects = retries = 0
        target = _parsed(url.strip())
        while True:
            response, body = self._once(target, limit)
            if response.has_redirect_location:
                if (redirects := redirects + 1) > MAX_REDIRECTS:
                    raise InputError(
                        _("It redirects more than %(limit)s times."), limit=MAX_REDIRECTS
                    )
                target = _parsed(response.headers["Location"], target)
            elif (
                response.status_code in (429, 503) and (wait := _retry_after(response)) is not None
            ):
                if (retries := retries + 1) > _MOST_RETRIES or wait > self.longest_wait:
                    raise UnreachableError(
                        _("The server is busy, and asks to wait %(seconds)s s."),
                        seconds=round(wait),
                    )
                time.sleep(wait)
            elif response.is_success:
                return body
            else:
                raise InputError(
                    _("The server answered with the error %(status)s."), status=response.status_code
                )

    def _once(self, url: httpx.URL, limit: int) -> tuple[httpx.Response, bytes]:
        cause: Exception | None = None
        for address in self._addresses(url)[:3]:
            try:
                return _download(url, address, limit)
            except (httpx.ConnectError, httpx.ConnectTimeout) as error:
                cause = error
            except (httpx.HTTPError, httpx.InvalidURL, OSError) as error:
                cause = error
                break
        raise UnreachableError(
            _("%(host)s did not answer (%(cause)s)."), host=url.host, cause=cause
        )

    def _addresses(self, url: httpx.URL) -> list[str]:
        port = url.port or (443 if url.scheme == "https" else 80)
        try:
            found = socket.getaddrinfo(url.raw_host, port, type=socket.SOCK_STREAM)
        except (OSError, ValueError, OverflowError) as error:
            raise UnreachableError(
                _("There is no server named %(host)s."), host=url.host
            ) from error
        addresses = dict.fromkeys(str(each[4][0]) for each in found)
        if usable := [
            each for each in addresses if may_connect(url.host, port, each, self.allowed_hosts)
        ]:
            return usable
        raise UnreachableError(
            _("%(host)s is a private address. To allow it, add it to ADELE_FETCH_ALLOWED_HOSTS."),
            host=url.host,
        )


def _parsed(address: str, base: httpx.URL | None = None) -> httpx.URL:
    with suppress(httpx.InvalidURL, ValueError):
        url = base.join(address) if base else httpx.URL(address)
        if url.scheme in ("http", "https") and url.host and (url.port or 0) < 2**16:
            return url
    raise InputError(_("“%(address)s” is not an http or https address."), address=address[:200])


def _download(url: httpx.URL, address: str, limit: int) -> tuple[httpx.Response, bytes]:
    """Request the URL from the IP address that was checked, without a second DNS lookup."""
    headers = {"Host": url.netloc.decode(), "User-Agent": "ADELE", "Accept-Encoding": "identity"}
    with httpx.Client(timeout=httpx.Timeout(10, connect=5), trust_env=False) as client:
        watchdog = threading.Timer(MAX_SECONDS, client.close)  # for a server that drips its reply
        watchdog.start()
        try:
            pinned = url.copy_with(host=address)
            extensions = {"sni_hostname": url.raw_host.decode()}
            with client.stream("GET", pinned, headers=headers, extensions=extensions) as response:
                return response, _body(response, limit) if response.is_success else b""
        except httpx.TransportError as error:
            if watchdog.finished.is_set() or client.is_closed:
                raise UnreachableError(
                    _("The reply took more than %(limit)s s."), limit=MAX_SECONDS
                ) from error
            raise
        finally:
            watchdog.cancel()


def _body(response: httpx.Response, limit: int) -> bytes:
    body = bytearray()
    for chunk in response.iter_bytes():
        body += chunk
        if len(body) > limit:
            raise InputError(_("A file may weigh %(limit)s MB at most."), limit=limit // 10**6)
    return bytes(body)


def _retry_after(response: httpx.Response) -> float | None:
    value = response.headers.get("Retry-After", "").strip()
    with suppress(ValueError, OverflowError):
        if value.isdecimal():
            return float(value[:9])
        return max(email.utils.parsedate_to_datetime(value).timestamp() - time.time(), 0)
    return None
