"""Administrators can hand a class to another teacher, or delete it. They do not see its work."""

from typing import Any

from django.contrib import admin
from django.http import HttpRequest

from teaching.models import Classroom


@admin.register(Classroom)
class ClassroomAdmin(admin.ModelAdmin[Classroom]):
    fields = ["name", "teachers"]
    autocomplete_fields = ["teachers"]

    def has_module_permission(self, request: HttpRequest) -> bool:
        return self.has_view_or_change_permission(request)

    def has_add_permission(self, request: HttpRequest) -> bool:
        return False

    def get_deleted_objects(self, objs: Any, request: HttpRequest) -> Any:
        """Counts alone: the full list would show the students' answers."""
        _listed, counts, needed, protected = super().get_deleted_objects(objs, request)
        return [str(each) for each in objs], counts, needed, protected
