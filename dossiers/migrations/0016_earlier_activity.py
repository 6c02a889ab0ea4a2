"""Groups the existing versions into entries of the history, and notes whose address is public."""

import re
import zlib
from collections.abc import Iterator
from datetime import timedelta
from typing import Any

from django.apps.registry import Apps
from django.db import migrations

STATUS = ("is_published", "published_on")


def kind_of(version: Any, is_first: bool) -> str:
    if version.restores:
        return "restored"
    if not version.by_hand:
        is_import = is_first or {*version.differences} - {"related"}
        return "imported" if is_import else "reworded"
    if "is_published" in version.differences or (is_first and version.was_public):
        return "published" if version.was_public or version.withdrawn_at else "unpublished"
    return "edited"


def activities(apps: Apps) -> Iterator[Any]:
    activity, last = apps.get_model("dossiers", "Activity"), None
    versions = apps.get_model("dossiers", "Version").objects.defer("compressed")
    for version in versions.order_by("dossier", "deletion", "number").iterator():
        owner = version.dossier_id, version.deletion_id
        is_first = last is None or owner != (last.dossier_id, last.deletion_id)
        kind = kind_of(version, is_first)
        goes_on = (
            last
            and not is_first
            and kind in ("edited", "reworded")
            and (kind, version.author_name) == (last.kind, last.author_name)
            and version.made_at - last.made_at < timedelta(hours=4)
        )
        if not (last and goes_on):
            if last:
                yield last
            last = activity(
                dossier_id=version.dossier_id,
                deletion_id=version.deletion_id,
                kind=kind,
                author_id=version.author_id,
                author_name=version.author_name,
                first_version=version.number,
                summary={"created": [True]} if is_first else {},
            )
        last.made_at, last.last_version = version.made_at, version.number
        if version.restores:
            last.summary = {"restored": [version.restores]}
        elif names := [name for name in version.differences if name not in STATUS]:
            last.summary["fields"] = list(dict.fromkeys([*last.summary.get("fields", ()), *names]))
    if last:
        yield last


def fill(apps: Apps, schema_editor: Any) -> None:
    apps.get_model("dossiers", "Activity").objects.bulk_create(activities(apps), batch_size=200)
    public = apps.get_model("dossiers", "Version").objects.filter(was_public=True)
    slugs = set()
    for compressed in public.values_list("compressed", flat=True).iterator(100):
        header = zlib.decompress(compressed).decode().partition("</teiHeader>")[0]
        slugs.update(re.findall(r' key="([^"]+)"', header))
    for contributor in apps.get_model("dossiers", "Contributor").objects.all():
        if contributor.slug in slugs:
            contributor.was_public = True
            contributor.save(update_fields=["was_public"])


class Migration(migrations.Migration):
    dependencies = [("dossiers", "0015_reviews")]

    operations = [migrations.RunPython(fill, migrations.RunPython.noop)]
