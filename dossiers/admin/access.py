"""Who may do what to a dossier in the admin. The API asks the same questions of the model."""

from django.contrib import admin
from django.http import HttpRequest

from dossiers.models import Dossier


class DossierAccess(admin.ModelAdmin[Dossier]):
    def has_view_permission(self, request: HttpRequest, obj: Dossier | None = None) -> bool:
        """A contributor may read the published dossiers, and their own drafts."""
        is_public = obj is not None and obj.is_published
        return request.user.has_perm("dossiers.view_dossier") or self.has_change_permission(
            request, None if is_public else obj
        )

    def has_change_permission(self, request: HttpRequest, obj: Dossier | None = None) -> bool:
        return obj.is_revisable_by(request.user) if obj else super().has_change_permission(request)

    def has_delete_permission(self, request: HttpRequest, obj: Dossier | None = None) -> bool:
        return super().has_delete_permission(request) and (
            not obj or obj.is_editable_by(request.user)
        )

    def has_publish_permission(self, request: HttpRequest) -> bool:
        return request.user.has_perm("dossiers.publish_dossier")
