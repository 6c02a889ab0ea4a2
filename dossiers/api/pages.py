"""`/api/dossiers/N/pages/`: images, and the lines that were recognised on them."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from django.db.models import QuerySet
from django.utils.translation import gettext_lazy as _
from drf_spectacular.utils import OpenApiParameter, extend_schema, inline_serializer
from rest_framework import parsers, serializers, status
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from dossiers.api.detection import lines_of_page
from dossiers.api.fields import LineField
from dossiers.api.parsers import JsonParser
from dossiers.api.rows import RowSerializer, RowViewSet, with_id
from dossiers.i18n import explain, translate
from dossiers.images import pyramids, scans
from dossiers.images.ingest import ingest
from dossiers.imports.readers.recognition import read_recognition, with_lines
from dossiers.imports.sources.files import SourceFile
from dossiers.markup import xml
from dossiers.messages import InputError, Notices
from dossiers.models import Image, Page, Zone
from dossiers.records.shapes import MAX_COORDINATE
from dossiers.storage.loader import store


@contextmanager
def _as_validation_error(field: str) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise serializers.ValidationError({field: [explain(error)]}) from error


class PageSerializer(RowSerializer):
    id = serializers.IntegerField(source="key", read_only=True)
    position = serializers.IntegerField(min_value=1, max_value=10**6, required=False)
    kind = serializers.ChoiceField(Page.Kind.values, required=False)
    label = LineField(300)  # type: ignore[assignment]
    rights = LineField(1000)
    attribution = LineField(2000)
    width = serializers.IntegerField(min_value=1, max_value=MAX_COORDINATE, required=False)
    height = serializers.IntegerField(min_value=1, max_value=MAX_COORDINATE, required=False)
    provisional = serializers.BooleanField(read_only=True)
    url = serializers.CharField(source="full_url", read_only=True)
    service = serializers.CharField(read_only=True)
    thumbnail = serializers.CharField(source="thumbnail_url", read_only=True)

    def blank(self) -> Page:
        return Page(dossier=self.context["dossier"])

    def store(self, row: Page, values: dict[str, Any]) -> Page:
        """Save the page. A given size counts only for a remote image whose size was a guess."""
        width, height = values.pop("width", None), values.pop("height", None)
        if width and height and row.provisional and row.image_url:
            row.width, row.height, row.provisional = width, height, False
        if image := values.pop("image", None):
            row.show(image)
        super().store(row, values)
        if "position" in values:
            pages = list(row.dossier.pages.exclude(pk=row.pk))
            pages.insert(row.position - 1, row)
            for position, page in enumerate(pages, 1):
                page.position = position
            Page.objects.bulk_update(pages, ["position"], batch_size=100)
        return row


class UploadSerializer(serializers.Serializer[Any]):
    file = serializers.FileField(required=False)
    digest = serializers.RegexField("^[0-9a-f]{32}$", required=False)
    scale_zones = serializers.BooleanField(required=False, allow_null=True, default=None)
    replace = serializers.BooleanField(required=False, default=False)

    def content(self) -> bytes:
        self.is_valid(raise_exception=True)
        if "file" not in self.validated_data:
            raise serializers.ValidationError({"file": [_("Send a file.")]})
        return SourceFile.uploaded(self.validated_data["file"]).read()

    def image(self) -> Image:
        """The stored image. Call it before the lock is taken: decoding may be slow."""
        return next(self.images())

    def images(self) -> Iterator[Image]:
        """One for each page of the file."""
        self.is_valid(raise_exception=True)
        # A withdrawn image's hash has been public, so knowing it proves nothing.
        images = Image.objects.exclude(versions__withdrawn_at__isnull=False)
        digest = self.validated_data.get("digest", "")
        if known := images.filter(digest=digest).first() or Image.objects.public(digest):
            yield known
            return
        with _as_validation_error("file"):
            for page in scans.pages_in(self.content()):
                pyramids.build(image := ingest(page))
                yield image


class OutlineSerializer(serializers.Serializer[Any]):
    shape = serializers.CharField()
    coordinates = serializers.ListField(child=serializers.IntegerField())


class PageViewSet(RowViewSet):
    serializer_class = PageSerializer
    lookup_field = "key"
    parser_classes = [JsonParser, parsers.MultiPartParser]

    def get_queryset(self) -> QuerySet[Page]:
        return self.dossier.pages.select_related("image")

    @extend_schema(
        request={"multipart/form-data": UploadSerializer}, responses={201: PageSerializer}
    )
    def create(self, request: Request, *args: Any, **kwargs: Any) -> Response:
        """A PDF, TIFF or HEIC file of several pages adds them all. The reply is the first."""
        self._images = list(UploadSerializer(data=request.data).images())
        return super().create(request, *args, **kwargs)

    def perform_create(self, serializer: Any) -> None:
        first, *others = self._images
        serializer.save(image=first)
        for rank, image in enumerate(others, 1):
            place = {
                "position": serializer.instance.position + rank,
                "kind": serializer.instance.kind,
            }
            (following := self.get_serializer(data=place)).is_valid(raise_exception=True)
            following.save(image=image)

    @with_id
    @extend_schema(
        parameters=[OpenApiParameter("box", str, description="x1,y1,x2,y2: only this block.")],
        responses=OutlineSerializer(many=True),
    )
    @action(detail=True, url_path="detected-lines")
    def detected_lines(self, request: Request, **kwargs: Any) -> Response:
        """The page's written lines, in reading order. For staff; it stores nothing."""
        self.check_staff()
        with _as_validation_error("detail"):
            found = lines_of_page(self.get_object(), request.query_params.get("box", ""))
        return Response(OutlineSerializer(found, many=True).data)

    @with_id
    @extend_schema(request=UploadSerializer)
    @action(detail=True, methods=["put"])
    def image(self, request: Request, **kwargs: Any) -> Response:
        """Replace the image. If its zones might be scaled, 409 asks for `scale_zones`."""
        upload = UploadSerializer(data=request.data)
        image, scale = upload.image(), upload.validated_data["scale_zones"]
        with self.changing():
            page = self.get_object()
            size = page.width, page.height
            is_resized = size != (image.width, image.height) and not page.provisional
            if is_resized and scale is None and page.zones.exists():
                question = {
                    "detail": _("The new image has another size. Say whether to scale the zones."),
                    "digest": image.digest,
                    "same_framing": abs(size[0] * image.height / (size[1] * image.width) - 1)
                    < 0.02,
                }
                return Response(question, status.HTTP_409_CONFLICT)
            page.show(image)
            page.save()
            if is_resized and scale:
                page.scale_zones(*size)
        return Response(self.get_serializer(page).data)

    @with_id
    @extend_schema(
        request={"multipart/form-data": UploadSerializer},
        responses=inline_serializer("Lines", {"lines": serializers.IntegerField()}),
    )
    @action(detail=True, methods=["put"])
    def lines(self, request: Request, **kwargs: Any) -> Response:
        """From an ALTO or PAGE file. If the page has lines, 409 asks for `replace`."""
        upload, notices = UploadSerializer(data=request.data), Notices()
        with _as_validation_error("file"):
            found = read_recognition(xml.parse(upload.content()))
        with _as_validation_error("file"), self.changing() as change:
            page = self.get_object()
            if (
                page.zones.filter(kind=Zone.Kind.LINE).exists()
                and not upload.validated_data["replace"]
            ):
                return Response(
                    {"detail": _("This page already has lines.")}, status.HTTP_409_CONFLICT
                )
            store(self.dossier, with_lines(change.before, page.key, found, notices), notices)
        return Response({"lines": len(found.lines), "notices": list(map(translate, notices))})
