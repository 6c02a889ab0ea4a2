"""Throttled logins, and password reset by e-mail."""

import hashlib
from collections.abc import Iterator
from ipaddress import IPv6Address, ip_address
from typing import Any
from urllib.parse import urlsplit

from axes.backends import AxesStandaloneBackend
from django.conf import settings
from django.contrib import admin
from django.contrib.auth import views
from django.contrib.auth.forms import PasswordResetForm
from django.core.cache import cache
from django.http import HttpRequest
from django.urls import path
from rest_framework.throttling import BaseThrottle

_BETWEEN_MESSAGES = 300  # seconds


class ThrottleBackend(AxesStandaloneBackend):
    def authenticate(self, request: HttpRequest | None, **credentials: Any) -> None:
        """Skip the throttle when there is no request, which django-axes would refuse."""
        if request is not None:
            super().authenticate(request, **credentials)


def client_address(request: Any) -> str:
    """The client's address, found as the API's rate limit finds it."""
    try:
        address = ip_address(BaseThrottle().get_ident(request))
    except ValueError:
        return "0.0.0.0"
    if address.version == 6 and not address.ipv4_mapped:  # one subscriber has a whole /64
        return str(IPv6Address(int(address) >> 64 << 64))
    return str(address)


class ResetForm(PasswordResetForm):
    def get_users(self, email: str) -> Iterator[Any]:
        """Send one e-mail at most in a few minutes, so that nobody can flood a mailbox."""
        key = f"reset:{hashlib.sha256(email.casefold().encode()).hexdigest()}"
        if cache.add(key, True, _BETWEEN_MESSAGES):
            yield from super().get_users(email)


_site = urlsplit(settings.ADELE_SITE_URL)
_named = {
    "extra_context": {"site_header": admin.site.site_header, "site_title": admin.site.site_title}
}
_link = {"protocol": _site.scheme, "domain": _site.netloc, "site_name": settings.ADELE_SERIES}

urlpatterns = [
    path(
        "password-reset/",
        views.PasswordResetView.as_view(form_class=ResetForm, extra_email_context=_link, **_named),
        name="admin_password_reset",
    ),
    path(
        "password-reset/sent/",
        views.PasswordResetDoneView.as_view(**_named),
        name="password_reset_done",
    ),
    path(
        "password-reset/<uidb64>/<token>/",
        views.PasswordResetConfirmView.as_view(**_named),
        name="password_reset_confirm",
    ),
    path(
        "password-reset/done/",
        views.PasswordResetCompleteView.as_view(**_named),
        name="password_reset_complete",
    ),
]
