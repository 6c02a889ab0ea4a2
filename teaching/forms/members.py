"""Classes, and those who belong to them."""

from typing import Any

from django import forms
from django.contrib.auth import forms as auth_forms
from django.contrib.auth.models import User
from django.contrib.auth.password_validation import validate_password
from django.utils.translation import gettext_lazy as _

from teaching import members
from teaching.forms.base import PlainForm
from teaching.models import Classroom, Student
from vocabularies.spelling import fold

NAME_IS_TAKEN = _(
    "Someone in this class has that name. If it is you, log in; if not, add an initial to it."
)


def _password(label: Any, autocomplete: str, **options: Any) -> forms.CharField:
    widget = forms.PasswordInput({"autocomplete": autocomplete})
    return forms.CharField(label=label, strip=False, max_length=200, widget=widget, **options)


def _new_password(label: Any, **options: Any) -> forms.CharField:
    options.setdefault("help_text", _("At least eight characters, and not a common one."))
    return _password(label, "new-password", validators=[validate_password], **options)


class ClassroomForm(PlainForm, forms.ModelForm[Classroom]):
    class Meta:
        model = Classroom
        fields = ["name"]


class CodeForm(PlainForm, forms.Form):
    code = forms.CharField(
        label=_("Your class’s code"),
        max_length=30,
        widget=forms.TextInput(
            {"autocomplete": "off", "autocapitalize": "characters", "placeholder": "····-····"}
        ),
    )

    def clean_code(self) -> Classroom:
        if not (classroom := members.classroom_with(self.cleaned_data["code"])):
            raise forms.ValidationError(_("No class has this code. Check it with your teacher."))
        return classroom


class StudentForm(PlainForm, forms.ModelForm[Student]):
    """For a teacher. Give it an instance that has its class."""

    password = _new_password(
        _("New password"), required=False, help_text=_("Leave it empty to keep the present one.")
    )

    class Meta:
        model = Student
        fields = ["name", "identifier"]

    def clean_name(self) -> str:
        name: str = self.cleaned_data["name"]
        if not fold(name):
            raise forms.ValidationError(self.fields["name"].error_messages["required"])
        others = self.instance.classroom.students.exclude(pk=self.instance.pk)
        if others.filter(folded_name=fold(name)).exists():
            raise forms.ValidationError(NAME_IS_TAKEN)
        return name

    def clean_identifier(self) -> str:
        identifier: str = self.cleaned_data["identifier"]
        others = self.instance.classroom.students.exclude(pk=self.instance.pk)
        if identifier and others.filter(identifier__iexact=identifier).exists():
            raise forms.ValidationError(_("Someone in this class has that number."))
        return identifier


class JoinForm(StudentForm):
    prefix = "join"
    password = _new_password(_("Choose a password"))
    field_order = ["name", "password"]

    def clean(self) -> None:
        classroom = self.instance.classroom
        if not classroom.is_open or classroom.students.count() >= members.MOST_STUDENTS:
            raise forms.ValidationError(_("This class takes no newcomers. Ask your teacher."))


class StudentLoginForm(PlainForm, forms.Form):
    name = forms.CharField(
        label=_("Forename and surname"),
        max_length=120,
        widget=forms.TextInput({"autocomplete": "username"}),
    )
    password = _password(_("Password"), "current-password")


class TeacherLoginForm(PlainForm, auth_forms.AuthenticationForm):
    pass


class PasswordForm(PlainForm, auth_forms.PasswordChangeForm):
    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["new_password1"].help_text = _(
            "At least eight characters, and not a common one."
        )


class ColleagueForm(PlainForm, forms.Form):
    colleague = forms.CharField(label=_("A colleague’s login"), max_length=150)

    def clean_colleague(self) -> User:
        account = User.objects.filter(username=self.cleaned_data["colleague"]).first()
        if not (account and account.has_perm("teaching.add_classroom")):
            raise forms.ValidationError(_("No teacher has this login. An editor can invite them."))
        return account
