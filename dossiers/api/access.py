"""Permissions and version checks for the routes under one dossier."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cached_property
from typing import Any

from django.contrib.auth.models import User
from django.db import transaction
from django.shortcuts import get_object_or_404
from django.utils.cache import add_never_cache_headers, get_conditional_response, patch_vary_headers
from django.utils.translation import gettext_lazy as _
from rest_framework import exceptions, permissions, status
from rest_framework.generics import GenericAPIView
from rest_framework.request import Request
from rest_framework.response import Response

from dossiers.editing.changes import Change, changing, lock
from dossiers.history.revisions import copy_to_edit
from dossiers.models import Dossier, Revision

WORKING_COPY = "X-Working-Copy"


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
    With the header `X-Working-Copy`, which the admin's scripts send, it works on the revision if
    there is one, and the first write to a published dossier opens it.
    """

    pagination_class = None
    has_working_copy = False  # whether the route heeds that header
    depends_on_others = False  # whether its reply can change while the dossier does not

    @cached_property
    def original(self) -> Dossier:
        dossiers = Dossier.objects.visible_to(self.request.user)
        return get_object_or_404(dossiers, number=self.kwargs["number"])

    @cached_property
    def dossier(self) -> Dossier:
        if self.is_under_revision:
            return self.revision.copy
        if self.wants_working_copy:
            self.check_revisable()
            return self.original.working_copy()
        return self.original

    @property
    def wants_working_copy(self) -> bool:
        return (
            self.has_working_copy
            and WORKING_COPY in self.request.headers
            and not self.is_under_revision
        )

    @cached_property
    def revision(self) -> Revision:
        self.check_revisable()
        return get_object_or_404(self.original.revisions.open())

    @property
    def is_under_revision(self) -> bool:
        match = self.request.resolver_match
        return bool(match and "revision" in match.namespaces)

    def check_staff(self) -> None:
        """For a reading that is too costly to offer to everyone."""
        self.headers["Cache-Control"] = "private, no-store"
        if not self.request.user.is_staff:
            self.permission_denied(self.request)

    def check_revisable(self) -> None:
        if not Dossier.objects.revisable_by(self.request.user).contains(self.original):
            self.permission_denied(self.request, str(_("You may not edit this dossier.")))

    def check_version(self) -> None:
        """Raise 412 unless `If-Match` is absent, or names the version that `dossier` is at."""
        expected = self.request.headers.get("If-Match", "*").strip()
        # A proxy that compresses a reply makes its tag weak.
        tags = re.findall(r"[^\s\",W/]+", expected)
        if expected != "*" and self.dossier.tag not in tags:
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
        may = (
            self.dossier.is_revisable_by if self.wants_working_copy else self.dossier.is_editable_by
        )
        if not may(self.request.user):
            raise exceptions.PermissionDenied(_("You may not edit this dossier."))

    @contextmanager
    def changing(self) -> Iterator[Change]:
        """Validate the request's data inside the block: passages are checked against the text."""
        receive_body(self.request)
        assert isinstance(self.request.user, User)
        with transaction.atomic():
            if self.wants_working_copy:
                self.dossier = lock(self.original).working_copy()
                self.check_version()
                self.move_to(copy_to_edit(self.dossier.original, self.request.user))
            with changing(self.dossier, author=self.request.user) as change:
                self._check_editable()  # it may have been published while we waited for the lock
                if not self.wants_working_copy:
                    self.check_version()
                yield change

    def move_to(self, copy: Dossier) -> None:
        """Go on with the request on a copy that says the same as `dossier`."""
        self.dossier = copy

    def finalize_response(self, request: Request, response: Any, *args: Any, **kwargs: Any) -> Any:
        response = super().finalize_response(request, response, *args, **kwargs)
        patch_vary_headers(response, ["Authorization", WORKING_COPY])
        if not status.is_success(response.status_code):
            return response
        response["ETag"] = f'"{self.dossier.tag}"'
        if self.is_under_revision or self.wants_working_copy or not self.dossier.is_published:
            add_never_cache_headers(response)
        # A revision's conflicts and changes also depend on its dossier.
        if self.is_under_revision or self.depends_on_others:
            return response
        if request.method in permissions.SAFE_METHODS and "If-None-Match" in request.headers:
            return get_conditional_response(request._request, response["ETag"], response=response)
        return response
