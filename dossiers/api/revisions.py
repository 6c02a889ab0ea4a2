"""`/api/dossiers/N/revision/`: a published dossier's private changes, and what becomes of them."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from django.db import transaction
from django.shortcuts import get_object_or_404
from django.utils.translation import gettext as _
from drf_spectacular.utils import extend_schema
from rest_framework import exceptions, serializers, status
from rest_framework.request import Request
from rest_framework.response import Response

from dossiers.api.access import DossierView, receive_body
from dossiers.api.dossiers import save_notice
from dossiers.api.notices import DossierSerializer
from dossiers.editing.changes import lock
from dossiers.history import revisions
from dossiers.history.comparing import differences
from dossiers.models import Dossier
from dossiers.models.dossier import edits_everything
from dossiers.storage.snapshots import snapshot


class RevisionSerializer(DossierSerializer):
    """The notice of the working copy. Its number and status are the dossier's to change."""

    number = serializers.IntegerField(source="public_number", read_only=True)
    is_published = serializers.BooleanField(read_only=True)
    started_from = serializers.IntegerField(source="as_revision.started_from", read_only=True)
    conflicts = serializers.SerializerMethodField()

    def get_conflicts(self, copy: Dossier) -> list[str]:
        return revisions.conflicts_of(copy.as_revision)


class _StretchSerializer(serializers.Serializer[Any]):
    kind = serializers.CharField()
    text = serializers.CharField()


class DifferenceSerializer(serializers.Serializer[Any]):
    """`removed` stretches are the public dossier's, and `added` ones the revision's."""

    label = serializers.CharField()  # type: ignore[assignment]
    stretches = _StretchSerializer(many=True)


class ConflictSerializer(serializers.Serializer[Any]):
    field = serializers.CharField()
    keep = serializers.ChoiceField(["public", "revision"], write_only=True)
    differences = DifferenceSerializer(many=True, read_only=True)


class DiscardedSerializer(serializers.Serializer[Any]):
    id = serializers.IntegerField(source="pk")
    opened_at = serializers.DateTimeField()
    discarded_at = serializers.DateTimeField()


class RevisionView(DossierView):
    serializer_class: Any = RevisionSerializer
    without_a_revision: tuple[str, ...] = ()  # the methods that need none to be open

    def initial(self, request: Request, *args: Any, **kwargs: Any) -> None:
        if request.method in self.without_a_revision:
            self.perform_authentication(request)
            self.check_revisable()
            super(DossierView, self).initial(request, *args, **kwargs)
            self.dossier = self.original
        else:
            super().initial(request, *args, **kwargs)

    def handle_exception(self, exc: Exception) -> Response:
        if not isinstance(exc, revisions.RevisionError):
            return super().handle_exception(exc)
        names = {"fields": exc.names} if isinstance(exc, revisions.ConflictError) else {}
        return Response({"detail": str(exc), **names}, status.HTTP_409_CONFLICT)

    @contextmanager
    def locked(self) -> Iterator[Any]:
        """Take the write lock and check `If-Match`. Yields the user."""
        receive_body(self.request)
        with transaction.atomic():
            self.dossier = lock(self.dossier)
            self.check_version()
            yield self.request.user

    def notice(self, copy: Dossier, **more: object) -> dict[str, Any]:
        """The reply's body. Its `ETag` is then the copy's version."""
        self.dossier = Dossier.with_revisions.get(pk=copy.pk)
        return {**RevisionSerializer(self.dossier).data, **more}


class RevisionDetail(RevisionView):
    without_a_revision = ("POST",)

    @extend_schema(request=None, responses={200: RevisionSerializer, 201: RevisionSerializer})
    def post(self, request: Request, number: int) -> Response:
        """Open a revision, or return the one that is open."""
        user: Any = request.user
        revision, is_new = revisions.open_revision(self.original, user)
        code = status.HTTP_201_CREATED if is_new else status.HTTP_200_OK
        return Response(self.notice(revision.copy), code)

    def get(self, request: Request, number: int) -> Response:
        return Response(self.notice(self.dossier))

    def patch(self, request: Request, number: int) -> Response:
        with self.changing():
            notices = save_notice(request, self.dossier, RevisionSerializer, partial=True)
        return Response(self.notice(self.dossier, **{"notices": notices} if notices else {}))

    def delete(self, request: Request, number: int) -> Response:
        """Discard the revision. It can be recovered."""
        with self.locked() as user:
            revisions.discard(self.revision, user)
            self.dossier = self.original
        return Response(status=status.HTTP_204_NO_CONTENT)


class Changes(RevisionView):
    @extend_schema(responses=DifferenceSerializer(many=True))
    def get(self, request: Request, number: int) -> Response:
        """What publishing the revision would change, word by word."""
        found = revisions.changes_in(self.revision)
        return Response(DifferenceSerializer(found, many=True).data)


class Conflicts(RevisionView):
    serializer_class = ConflictSerializer

    @extend_schema(responses=ConflictSerializer(many=True))
    def get(self, request: Request, number: int) -> Response:
        """Each field that both the dossier and the revision have changed, with both values."""
        mine, conflicts = snapshot(self.dossier), []
        for name in revisions.conflicts_of(self.revision):
            theirs = revisions.with_public_side(self.revision, [name])
            conflicts.append({"field": name, "differences": differences(theirs, mine)})
        return Response(ConflictSerializer(conflicts, many=True).data)

    @extend_schema(responses=RevisionSerializer)
    def post(self, request: Request, number: int) -> Response:
        """Settle one conflict."""
        (given := ConflictSerializer(data=request.data)).is_valid(raise_exception=True)
        name, keep = given.validated_data["field"], given.validated_data["keep"]
        with self.locked() as user:
            revisions.settle(self.revision, name, keep_public=keep == "public", author=user)
        return Response(self.notice(self.dossier))


class Publish(RevisionView):
    @extend_schema(request=None, responses=DossierSerializer)
    def post(self, request: Request, number: int) -> Response:
        """Make the revision one version of the dossier. 409 names the fields in conflict."""
        if not edits_everything(request.user):
            raise exceptions.PermissionDenied(_("Only an editor may do that."))
        with self.locked() as user:
            if missing := revisions.publish_revision(self.revision, user):
                cause = _("To complete: %(fields)s.") % {"fields": ", ".join(missing)}
                raise serializers.ValidationError({"detail": cause})
            self.dossier = lock(self.original)
        return Response(DossierSerializer(self.dossier).data)


class Discarded(RevisionView):
    without_a_revision = ("GET", "HEAD")

    @extend_schema(responses=DiscardedSerializer(many=True))
    def get(self, request: Request, number: int) -> Response:
        return Response(DiscardedSerializer(self.original.revisions.discarded(), many=True).data)


class Recover(RevisionView):
    without_a_revision = ("POST",)

    @extend_schema(request=None)
    def post(self, request: Request, number: int, id: int) -> Response:
        """Open a discarded revision again."""
        revision = get_object_or_404(self.original.revisions.discarded(), pk=id)
        user: Any = request.user
        revisions.recover_revision(revision, user)
        return Response(self.notice(self.original.working_copy()))
