from django.conf import settings
from django.contrib import admin
from django.urls import include, path
from django.views.decorators.csrf import csrf_exempt
from django.views.generic import RedirectView
from django.views.i18n import JavaScriptCatalog, set_language

from adele import errors, probes
from dossiers.admin import invitations

handler400, handler500 = errors.bad_request, errors.server_error

urlpatterns = [
    path("health/", probes.health, name="health"),
    path("ready/", probes.ready, name="ready"),
    path("admin/", include("adele.logins")),
    path("admin/invitation/<str:token>/", invitations.accept, name="invitation"),
    path("admin/", admin.site.urls),
    # Without a token, public pages set no cookie and are the same for everyone.
    path("language/", csrf_exempt(set_language), name="language"),
    path("messages.js", JavaScriptCatalog.as_view(packages=["dossiers"]), name="messages"),
    path("favicon.ico", RedirectView.as_view(url=f"{settings.STATIC_URL}img/icon.svg")),
    path("api/", include("dossiers.api.urls")),
    path("classes/", include("teaching.urls")),
    path("vocabularies/", include("vocabularies.urls")),
    path("", include("dossiers.urls")),
    path("", include("exports.urls")),
]
