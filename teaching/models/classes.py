from typing import Any

from django.conf import settings
from django.contrib.auth.models import User
from django.db import models
from django.db.models.signals import post_delete
from django.dispatch import receiver
from django.urls import reverse
from django.utils.crypto import get_random_string
from django.utils.translation import gettext_lazy as _

from vocabularies.fields import LineField
from vocabularies.spelling import fold

_CODE_SIGNS = "ABCDEFGHJKMNPQRSTUVWXYZ23456789"  # none that is read for another


def new_code() -> str:
    return get_random_string(8, _CODE_SIGNS)


class Classroom(models.Model):
    name = LineField(_("name of the class"), max_length=120)
    teachers = models.ManyToManyField(
        settings.AUTH_USER_MODEL, "classrooms", verbose_name=_("teachers")
    )
    # Students log in with it too, so closing it only stops newcomers.
    code = models.CharField(max_length=8, unique=True, default=new_code, editable=False)
    is_open = models.BooleanField(default=True)

    class Meta:
        verbose_name = _("class")
        verbose_name_plural = _("classes")
        ordering = ["-pk"]

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("teaching:class", args=[self.pk])

    @property
    def spaced_code(self) -> str:
        return f"{self.code[:4]}-{self.code[4:]}"

    @property
    def join_url(self) -> str:
        return reverse("teaching:join", args=[self.spaced_code])


class Student(models.Model):
    """One member of one class. Its account is for that class alone, whose teachers can reset it."""

    classroom = models.ForeignKey(Classroom, models.CASCADE, related_name="students")
    account = models.OneToOneField(settings.AUTH_USER_MODEL, models.CASCADE, related_name="student")
    name = LineField(_("forename and surname"), max_length=120)
    folded_name = models.CharField(max_length=400, editable=False)
    identifier = LineField(
        _("student number"),
        max_length=100,
        blank=True,
        help_text=_("Optional. The school’s gradebook knows each student by it."),
    )

    class Meta:
        verbose_name = _("student")
        verbose_name_plural = _("students")
        ordering = ["folded_name"]
        default_permissions = ()
        constraints = [
            models.UniqueConstraint(name="student_is_unique", fields=["classroom", "folded_name"])
        ]

    def __str__(self) -> str:
        return self.name

    def save(self, *args: Any, **kwargs: Any) -> None:
        self.folded_name = fold(self.name)[:400]
        super().save(*args, **kwargs)


@receiver(post_delete, sender=Student)
def delete_account(instance: Student, **kwargs: Any) -> None:
    User.objects.filter(pk=instance.account_id).delete()
