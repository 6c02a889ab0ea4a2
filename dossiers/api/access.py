"""Permissions and version checks for the routes under one dossier."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cached_property
from typing import Any

from django.contrib.auth.models import User
from django.shortcuts import get_object_or_404
from django.utils.cache import add_never_cache_headers, get_conditional_response, patch_vary_headers
from django.utils.translation import gettext_lazy as _
from rest_framework import exceptions, permissions, status
from rest_framework.generics import GenericAPIView
from rest_framework.request import Request
from rest_framework.response import Response

from dossiers.editing.changes import Change, changing
from dossiers.models import Dossier, Revision


class PreconditionFailed(exceptions.APIException):
    status_code = status.HTTP_412_PRECONDITION_FAILED
    default_detail = _("Someone has changed this dossier since you read it. Nothing was saved.")
    default_code = "stale"


def receive_body(request: Request) -> None:
    """Read and parse the body now. Under the write lock, a slow client would hold up everyone."""
    parser = request.negotiator and request.negotiator.select_parser(request, request.parsers or ())
    if parser and request.method != "DELETE":
        _parsed = request.data


class DossierView(GenericAPIView[Any]):
    """A route under `/api/dossiers/N/`. Its `ETag` is the dossier's version.

    The same view under `/api/dossiers/N/revision/` works on the open revision's copy instead.
    """

    pagination_class = None

    @cached_property
    def original(self) -> Dossier:
        dossiers = Dossier.objects.visible_to(self.request.user)
        return get_object_or_404(dossiers, number=self.kwargs["number"])

    @cached_property
    def dossier(self) -> Dossier:
        return self.revision.copy if self.is_under_revision else self.original

    @cached_property
    def revision(self) -> Revision:
        self.check_revisable()
        return get_object_or_404(self.original.revisions.open())

    @property
    def tag(self) -> str:
        """Each revision counts its own versions, so its tag also says which revision it is."""
        dossier = self.dossier
        return f"{dossier.pk}.{dossier.version}" if dossier.is_revision else str(dossier.version)

    @property
    def is_under_revision(self) -> bool:
        match = self.request.resolver_match
        return bool(match and "revision" in match.namespaces)

    def check_revisable(self) -> None:
        if not Dossier.objects.revisable_by(self.request.user).contains(self.original):
            self.permission_denied(self.request, str(_("You may not edit this dossier.")))

    def check_version(self) -> None:
        """Raise 412 unless `If-Match` is absent, or names the version that `dossier` is at."""
        expected = self.request.headers.get("If-Match", "*").strip()
        # A proxy that compresses a reply makes its tag weak.
        tags = re.findall(r"[^\s\",W/]+", expected)
        if expected != "*" and self.tag not in tags:
            raise PreconditionFailed

    def handle_exception(self, exc: Exception) -> Response:
        is_gone = isinstance(exc, Dossier.DoesNotExist)  # while we waited for the lock
        return super().handle_exception(exceptions.NotFound() if is_gone else exc)

    def initial(self, request: Request, *args: Any, **kwargs: Any) -> None:
        super().initial(request, *args, **kwargs)
        if request.method in permissions.SAFE_METHODS:
            _found = self.dossier
        else:
            self._check_editable()

    def _check_editable(self) -> None:
        if not self.dossier.is_editable_by(self.request.user):
            raise exceptions.PermissionDenied(_("You may not edit this dossier."))

    @contextmanager
    def changing(self) -> Iterator[Change]:
        """Validate the request's data inside the block: passages are checked against the text."""
        receive_body(self.request)
        assert isinstance(self.request.user, User)
        with changing(self.dossier, author=self.request.user) as change:
            self._check_editable()  # it may have been published while we waited for the lock
            self.check_version()
            yield change

    def finalize_response(self, request: Request, response: Any, *args: Any, **kwargs: Any) -> Any:
        response = super().finalize_response(request, response, *args, **kwargs)
        patch_vary_headers(response, ["Authorization"])
        if not status.is_success(response.status_code):
            return response
        response["ETag"] = f'"{self.tag}"'
        if self.is_under_revision or not self.dossier.is_published:
            add_never_cache_headers(response)
        if self.is_under_revision:  # its conflicts and changes also depend on the dossier
            return response
        if request.method in permissions.SAFE_METHODS and "If-None-Match" in request.headers:
            return get_conditional_response(request._request, response["ETag"], response=response)
        return response
