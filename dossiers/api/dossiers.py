"""`/api/dossiers/`: the list with its search and facets, and each dossier's notice."""

from typing import Any

from django.core.exceptions import ValidationError
from django.db.models import QuerySet
from drf_spectacular.utils import OpenApiExample, OpenApiParameter, extend_schema, inline_serializer
from rest_framework import exceptions, serializers, status
from rest_framework.generics import GenericAPIView
from rest_framework.request import Request
from rest_framework.response import Response

from dossiers.api.access import DossierView, receive_body
from dossiers.api.notices import DossierSerializer, SummarySerializer
from dossiers.api.paging import Paging
from dossiers.editing.changes import changing
from dossiers.i18n import explain
from dossiers.models import Dossier
from dossiers.models.dossier import edits_everything
from dossiers.search.criteria import SORTS, Criteria
from dossiers.search.facets import FACETS
from dossiers.search.scopes import Scope
from dossiers.search.selection import Selection
from dossiers.storage.fetching import TERM_FIELDS, in_batches

_CRITERIA = [
    OpenApiParameter(
        "q",
        str,
        description='Words, "phrases", prefix* and -excluded.',
        examples=[OpenApiExample("A phrase", '"presentes litteras"')],
    ),
    OpenApiParameter(
        "forms", int, enum=[1], description="Also the other forms of Latin words, in Latin acts."
    ),
    OpenApiParameter("in", str, enum=Scope.values),
    *(
        OpenApiParameter(
            facet.name, str, many=True, explode=True, description="Any of these codes."
        )
        for facet in FACETS
    ),
    *(OpenApiParameter(name, int, description="A year.") for name in ("from", "to")),
    OpenApiParameter("dated", str, enum=["copy", "witness"]),
    OpenApiParameter("sort", str, enum=SORTS),
]
_NEW = OpenApiExample(
    "An invented charter",
    {"title": "Don d’un pré", "date": "1248, 11 mai", "languages": ["la"]},
    request_only=True,
)


def _selection(request: Request) -> Selection:
    selection = Selection(Criteria.of(request.query_params))
    if selection.fault:
        raise serializers.ValidationError({"detail": explain(selection.fault)})
    return selection


def save_notice(
    request: Request, dossier: Dossier, serializer: type[DossierSerializer], *, partial: bool
) -> list[str]:
    """Validate and save, inside `changing()`. Return notices of markup that was dropped."""
    notices: list[str] = []
    given = serializer(
        dossier, request.data, partial=partial, context={"notices": notices, "user": request.user}
    )
    given.is_valid(raise_exception=True)
    try:
        given.save()
    except ValidationError as error:
        raise serializers.ValidationError(error.message_dict) from error
    return notices


def _serialised(
    request: Request, dossier: Dossier, notices: list[str] | None = None
) -> dict[str, Any]:
    data = DossierSerializer(
        Dossier.objects.get(pk=dossier.pk), context={"user": request.user}
    ).data
    return {**data, "notices": notices} if notices else data


class DossierList(GenericAPIView[Dossier]):
    serializer_class = SummarySerializer
    pagination_class = Paging

    def get_queryset(self) -> QuerySet[Dossier]:
        return Dossier.objects.visible_to(self.request.user).prefetch_related(*TERM_FIELDS[:3])

    @extend_schema(
        operation_id="dossiers_list",
        parameters=[
            *_CRITERIA,
            OpenApiParameter("drafts", bool, description="The drafts that you may edit, instead."),
        ],
        responses=SummarySerializer(many=True),
    )
    def get(self, request: Request) -> Response:
        drafts = Dossier.objects.editable_by(request.user).filter(is_published=False)
        if request.user.is_authenticated:
            self.headers["Cache-Control"] = "private, no-store"
        keys: Any = (
            drafts.values_list("pk", flat=True)
            if request.query_params.get("drafts") == "true"
            else _selection(request)
        )
        page: Any = self.paginate_queryset(keys)
        return self.get_paginated_response(
            SummarySerializer(in_batches(page, self.get_queryset()), many=True).data
        )

    @extend_schema(request=DossierSerializer, responses={201: DossierSerializer}, examples=[_NEW])
    def post(self, request: Request) -> Response:
        user: Any = request.user
        if not user.has_perm("dossiers.add_dossier"):
            raise exceptions.PermissionDenied
        receive_body(request)
        with changing(dossier := Dossier(), author=user):
            notices = save_notice(request, dossier, DossierSerializer, partial=False)
            if not edits_everything(user):
                dossier.assignees.add(user)
        headers = {"ETag": f'"{dossier.version}"', "Location": f"{request.path}{dossier.number}/"}
        return Response(
            _serialised(request, dossier, notices), status.HTTP_201_CREATED, headers=headers
        )


class DossierDetail(DossierView):
    serializer_class = DossierSerializer

    def get(self, request: Request, number: int) -> Response:
        return Response(_serialised(request, self.dossier))

    def put(self, request: Request, number: int) -> Response:
        """A field that is left out stays as it is."""
        with self.changing():
            notices = save_notice(request, self.dossier, DossierSerializer, partial=True)
        return Response(_serialised(request, self.dossier, notices))

    def patch(self, request: Request, number: int) -> Response:
        return self.put(request, number)


class Facets(GenericAPIView[Dossier]):
    @extend_schema(
        parameters=_CRITERIA,
        responses=inline_serializer(
            "Facets",
            {
                facet.name: inline_serializer(
                    f"{facet.name.title()}Count",
                    {
                        "code": serializers.CharField(),
                        "label": serializers.CharField(),
                        "count": serializers.IntegerField(),
                    },
                    many=True,
                )
                for facet in FACETS
            },
        ),
    )
    def get(self, request: Request) -> Response:
        """For each value, how many dossiers there would be if it were its facet's only one."""
        selection, facets = _selection(request), {}
        for facet in FACETS:
            labels, counts = selection.catalogue.labels(facet), selection.counts(facet.name)
            facets[facet.name] = [
                {"code": code, "label": labels.get(code, code), "count": count}
                for code, count in counts.items()
            ]
        return Response(facets)
