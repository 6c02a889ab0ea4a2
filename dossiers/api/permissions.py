from typing import Any

from rest_framework import permissions
from rest_framework.request import Request


class StaffWrite(permissions.BasePermission):
    """Anyone reads. What staff may write is then decided for each dossier."""

    def has_permission(self, request: Request, view: Any) -> bool:
        return request.method in permissions.SAFE_METHODS or request.user.is_staff
