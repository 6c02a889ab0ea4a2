"""Administrators can hand a class to another teacher, or delete it. They do not see its work."""

from typing import Any

from django.contrib import admin
from django.contrib.auth.models import User
from django.http import HttpRequest

from teaching.models import Classroom


@admin.register(Classroom)
class ClassroomAdmin(admin.ModelAdmin[Classroom]):
    fields = ["name", "teachers"]
    filter_horizontal = ["teachers"]

    def formfield_for_manytomany(self, db_field: Any, request: HttpRequest, **kwargs: Any) -> Any:
        kwargs["queryset"] = User.objects.filter(student=None)
        return super().formfield_for_manytomany(db_field, request, **kwargs)

    def has_module_permission(self, request: HttpRequest) -> bool:
        return self.has_view_or_change_permission(request)

    def has_add_permission(self, request: HttpRequest) -> bool:
        return False

    def get_deleted_objects(self, objs: Any, request: HttpRequest) -> Any:
        """Counts alone: the full list would show the students' answers."""
        _listed, counts, needed, protected = super().get_deleted_objects(objs, request)
        return [str(each) for each in objs], counts, needed, protected
