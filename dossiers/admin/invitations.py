"""The page from which editors invite people, and the one on which a newcomer accepts."""

from typing import Any
from uuid import UUID

from django import forms
from django.contrib import admin, messages
from django.contrib.auth import login
from django.contrib.auth.decorators import permission_required
from django.contrib.auth.forms import UserCreationForm
from django.contrib.auth.models import Group, User
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext_lazy as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from dossiers.admin.editors import module_script
from dossiers.admin.pages import admin_page
from dossiers.admin.requests import author_of
from dossiers.models import Invitation
from dossiers.team import invitations
from vocabularies.spelling import one_line

for_editors = permission_required(
    ["dossiers.change_dossier", "dossiers.publish_dossier"], raise_exception=True
)


class RoleField(forms.ModelChoiceField[Group]):
    def label_from_instance(self, obj: Group) -> str:
        return str(invitations.ROLES[obj.name])


class InvitationForm(forms.ModelForm[Invitation]):
    role = RoleField(
        Group.objects.filter(name__in=invitations.ROLES).order_by("name"),
        label=_("Role"),
        empty_label=None,
        help_text=_(
            "A contributor writes and submits. An editor also publishes, invites and may teach."
            " A teacher only has classes."
        ),
    )

    class Meta:
        model = Invitation
        fields = ["name", "role", "email"]
        help_texts = {"email": _("Optional: you can also copy the link, and send it yourself.")}

    class Media:
        js = [module_script("admin/copying.js")]


class AccountForm(UserCreationForm[User]):
    first_name = forms.CharField(label=_("Forename"), max_length=150, required=False)
    last_name = forms.CharField(
        label=_("Surname"), max_length=150, help_text=_("Readers see this name beside your work.")
    )

    class Meta:
        model = User
        fields = ["first_name", "last_name", "username"]
        help_texts = {"username": _("To log in with. It is never public.")}

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, label_suffix="", **kwargs)
        self.fields["password1"].help_text = _("At least eight characters, and not a common one.")
        self.fields["password2"].help_text = ""

    def clean_last_name(self) -> str:
        if not (name := one_line(self.cleaned_data["last_name"])):
            raise forms.ValidationError(self.fields["last_name"].error_messages["required"])
        return name


@for_editors
def invite(request: HttpRequest) -> HttpResponse:
    data = request.POST if request.method == "POST" else None
    form = InvitationForm(data, label_suffix="")
    if form.is_valid():
        same = Invitation.objects.usable().filter(**form.cleaned_data).first()  # a second click
        form.instance.invited_by = author_of(request)
        invitation = same or form.save()
        if invitations.send_invitation(invitation):
            messages.success(
                request, _("The link is being sent to %(name)s.") % {"name": invitation.email}
            )
        else:
            messages.success(
                request, _("Copy the link below, and send it to %(name)s.") % {"name": invitation}
            )
        return redirect(request.path)
    pending = [
        {
            "invitation": each,
            "role": invitations.ROLES.get(each.role.name, each.role.name),
            "link": request.build_absolute_uri(invitations.path_of(each)),
        }
        for each in Invitation.objects.usable().select_related("role")
    ]
    return admin_page(request, "invitations", _("Invitations"), form=form, pending=pending)


@require_POST
@for_editors
def cancel(request: HttpRequest, key: UUID) -> HttpResponse:
    Invitation.objects.filter(pk=key).delete()
    messages.success(request, _("That link no longer works."))
    return redirect("admin:dossiers_dossier_invitations")


@never_cache
def accept(request: HttpRequest, token: str) -> HttpResponse:
    """It needs no login: the link is the proof."""
    context = {**admin.site.each_context(request), "title": _("Open your account")}
    if invitation := invitations.invitation_with(token):
        forename, _space, surname = invitation.name.rpartition(" ")
        names = {"first_name": forename, "last_name": surname}
        form = AccountForm(request.POST if request.method == "POST" else None, initial=names)
        if not form.is_valid():
            return render(request, "admin/accept_invitation.html", {**context, "form": form})
        if invitations.accept(invitation, account := form.save(commit=False)):
            login(request, account, "django.contrib.auth.backends.ModelBackend")
            messages.success(request, _("Welcome. Your account is open."))
            return redirect("admin:index" if account.is_staff else "teaching:index")
    return render(request, "admin/accept_invitation.html", context, status=404)
