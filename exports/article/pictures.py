from dossiers.images.rendering import render
from dossiers.images.requests import read_request
from dossiers.models import Image
from dossiers.records import DossierRecord


def pictures_of(record: DossierRecord, side: int) -> dict[int, bytes]:
    """Its local images as JPEG, no larger than `side`, by the key of their page."""
    images = Image.objects.in_bulk([page.digest for page in record.pages], field_name="digest")
    return {
        page.key: render(
            image,
            read_request(
                (image.width, image.height), "full", f"!{side},{side}", "0", "default", "jpg"
            ),
        )
        for page in record.pages
        if (image := images.get(page.digest))
    }
