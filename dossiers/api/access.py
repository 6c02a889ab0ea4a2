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

from dossiers.editing.changes import Change, changing
from dossiers.models import Dossier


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
    """A route under `/api/dossiers/N/`. Its `ETag` is the dossier's version."""

    pagination_class = None

    @cached_property
    def dossier(self) -> Dossier:
        dossiers = Dossier.objects.visible_to(self.request.user)
        return get_object_or_404(dossiers, number=self.kwargs["number"])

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
            expected = self.request.headers.get("If-Match", "*").strip()
            # A proxy that compresses a reply makes its tag weak.
            if expected != "*" and str(self.dossier.version) not in re.findall(
                r"[^\s\",W/]+", expected
            ):
                raise PreconditionFailed
            yield change

    def finalize_response(self, request: Request, response: Any, *args: Any, **kwargs: Any) -> Any:
        response = super().finalize_response(request, response, *args, **kwargs)
        patch_vary_headers(response, ["Authorization"])
        if not status.is_success(response.status_code):
            return response
        response["ETag"] = f'"{self.dossier.version}"'
        if not self.dossier.is_published:
            add_never_cache_headers(response)
        if request.method in permissions.SAFE_METHODS and "If-None-Match" in request.headers:
            return get_conditional_response(request._request, response["ETag"], response=response)
        return response
