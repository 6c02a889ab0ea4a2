"""`/api/dossiers/N/versions/K/withdraw/`"""

from typing import Any

from django.shortcuts import get_object_or_404
from django.utils.translation import gettext as _
from drf_spectacular.utils import extend_schema
from rest_framework import exceptions, status
from rest_framework.request import Request
from rest_framework.response import Response

from dossiers.api.access import DossierView
from dossiers.history.withdrawing import withdraw_versions
from dossiers.models.dossier import edits_everything


class Withdraw(DossierView):
    @extend_schema(request=None, responses={204: None})
    def post(self, request: Request, number: int, version: int) -> Response:
        """Take an earlier version off the site, for good."""
        if not edits_everything(request.user):
            raise exceptions.PermissionDenied(_("Only an editor may do that."))
        get_object_or_404(self.dossier.versions.only("pk"), number=version)
        if self.dossier.is_published and version == self.dossier.version:
            cause = _("Readers see this version now. Edit or unpublish the dossier first.")
            return Response({"detail": cause}, status.HTTP_409_CONFLICT)
        user: Any = request.user
        withdraw_versions(self.dossier, [version], user)
        return Response(status=status.HTTP_204_NO_CONTENT)
