"""What is common to the dossiers: the API's root, vocabularies and contributors. All read-only."""

from typing import Any

from django.db.models import QuerySet
from django.http import Http404
from django.urls import reverse
from drf_spectacular.utils import OpenApiParameter, extend_schema, extend_schema_view
from rest_framework import serializers, viewsets
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from dossiers.api.paging import Paging
from dossiers.models import Contributor, Credit, Dossier
from dossiers.search.criteria import Criteria
from dossiers.search.facets import FACETS
from dossiers.search.selection import Selection
from vocabularies.models import Authority

_VOCABULARIES = {facet.model.vocabulary: facet.model for facet in FACETS if facet.model}
_LINKS = {"type": "object", "additionalProperties": {"type": "string"}}


class Root(APIView):
    @extend_schema(operation_id="root", responses={200: _LINKS})
    def get(self, request: Request) -> Response:
        names = ("dossiers", "facets", "vocabularies", "contributor-list", "schema", "docs")
        paths = {name.replace("-list", "s"): reverse(f"api:{name}") for name in names}
        return Response(
            {
                name: request.build_absolute_uri(path)
                for name, path in (paths | {"dts": "dts/"}).items()
            }
        )


class Vocabularies(APIView):
    @extend_schema(operation_id="vocabularies", responses={200: _LINKS})
    def get(self, request: Request) -> Response:
        return Response({name: request.build_absolute_uri(f"{name}/") for name in _VOCABULARIES})


class EntrySerializer(serializers.Serializer[Any]):
    code = serializers.CharField()
    label_fr = serializers.CharField()
    label_en = serializers.CharField(allow_blank=True)
    definition = serializers.CharField(required=False, allow_blank=True)
    model_written = serializers.BooleanField(required=False)
    vid_url = serializers.CharField(required=False, allow_blank=True)
    section = serializers.CharField(required=False, allow_blank=True)
    kind = serializers.CharField(required=False)
    uri = serializers.CharField(required=False, allow_blank=True)


@extend_schema(parameters=[OpenApiParameter("vocabulary", str, "path", enum=list(_VOCABULARIES))])
@extend_schema_view(retrieve=extend_schema(parameters=[OpenApiParameter("code", str, "path")]))
class EntryViewSet(viewsets.ReadOnlyModelViewSet[Any]):
    serializer_class = EntrySerializer
    pagination_class = Paging
    lookup_field = "code"
    lookup_value_regex = "[A-Za-z0-9_-]+"

    def get_queryset(self) -> QuerySet[Any]:
        if (model := _VOCABULARIES.get(self.kwargs.get("vocabulary", "languages"))) is None:
            raise Http404
        if self.request.user.is_staff or not issubclass(model, Authority):
            return model.objects.all()
        # A name that only a draft uses is not public.
        album = Selection(Criteria())
        used = {
            code for facet in FACETS if facet.model is model for code in album.counts(facet.name)
        }
        return model.objects.filter(code__in=used)


class ContributorSerializer(serializers.ModelSerializer[Contributor]):
    email = serializers.CharField(read_only=True, help_text="Their public address; often empty.")
    uri = serializers.CharField(read_only=True)

    class Meta:
        model = Contributor
        fields = read_only_fields = [
            "slug",
            "forename",
            "surname",
            "affiliation",
            "orcid",
            "viaf",
            "uri",
            "email",
        ]


class ContributorViewSet(viewsets.ReadOnlyModelViewSet[Contributor]):
    serializer_class = ContributorSerializer
    pagination_class = Paging
    lookup_field = "slug"
    lookup_value_regex = "[a-z0-9_-]+"

    def get_object(self) -> Contributor:
        if renamed := Contributor.with_slug(self.kwargs["slug"]):
            self.kwargs["slug"] = renamed.slug
        return super().get_object()

    def get_queryset(self) -> QuerySet[Contributor]:
        if self.request.user.is_staff:
            return Contributor.objects.all()
        credits = Credit.objects.filter(dossier__in=Dossier.objects.published())
        return Contributor.objects.filter(pk__in=credits.values("contributor"))
