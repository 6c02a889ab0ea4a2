"""Each change to a dossier is kept as its TEI."""

import re
from typing import Any
from urllib.parse import unquote

from django.conf import settings
from django.db.models import Max
from django.dispatch import receiver
from lxml import etree

from dossiers.editing.changes import Change
from dossiers.markup.tei import TEI_NAMESPACE, safe_parser
from dossiers.markup.xml import detach
from dossiers.models import Contributor, Dossier, Image, Version
from dossiers.models.reviews import name_of
from dossiers.signals import dossier_changed
from exports.tei import export_tei, serialised

_OWN_ROUTES = r"(?=/(dossiers/[0-9]|contributors/|vocabularies/|iiif/images/[0-9a-f]{32}/))"


@receiver(dossier_changed)
def keep_version(change: Change, **kwargs: Any) -> None:
    dossier, author = change.dossier, change.author
    version = Version(
        dossier=dossier,
        number=dossier.version,
        author=author,
        author_name=name_of(author),
        made_at=dossier.updated_at,
        by_hand=change.by_hand,
        is_own_work=change.is_own_work,
        was_public=change.after.is_published,
        differences=_what_changed(change),
        restores=change.restores,
    )
    if change.after.related:
        related = dossier.related.values_list("number").annotate(Max("versions__pk"))
        version.related_versions = dict(related)
    version.tei = export_tei(change.after, own_templates=True, new_version=version)
    version.save()
    if version.was_public and change.after.credits:
        slugs = [each.person.slug for each in change.after.credits]
        Contributor.objects.filter(slug__in=slugs, was_public=False).update(was_public=True)
    if version.was_public and any(page.digest for page in change.after.pages):
        shown = Image.objects.filter(pages__dossier=dossier)
        version.disclosed.add(*shown.exclude(versions__in=dossier.versions.filter(was_public=True)))


def _what_changed(change: Change) -> list[str]:
    """The names of the changed fields, less the marks that only followed an edit of their text."""
    names = change.differences if change.before.number else ()
    is_an_edit = (
        change.by_hand and not change.restores and {"transcription", "translation"} & {*names}
    )
    return [
        name
        for name in names
        if not (is_an_edit and name in ("pages", "speech_parts", "alignments"))
    ]


def public_tei(version: Version) -> bytes:
    """The version's TEI at the site's present address, without drafts and removed e-mails."""
    document = version.tei
    has_moved = f'<idno type="URI">{settings.ADELE_SITE_URL}/dossiers/'.encode() not in document
    if not has_moved and b"<relatedItem" not in document and b"email" not in document:
        return document
    root = etree.fromstring(document, safe_parser())
    if has_moved:
        _readdress(root)
    for item in list(root.iter(f"{{{TEI_NAMESPACE}}}relatedItem")):
        if not Dossier.objects.published().filter(number=int(item.get("n", 0))).exists():
            notes = item.getparent()
            detach(item if notes is None or len(notes) > 1 else notes)
    public = set(Contributor.objects.exclude(email="").values_list("email", flat=True))
    for path in ("{*}email", "{*}respStmt/{*}note[@type='email']"):
        for address in root.findall(f"{{*}}teiHeader//{path}"):
            if address.text not in public:
                detach(address)
    for name in root.findall("{*}teiHeader//*[@ref]"):
        scheme, _colon, email = name.get("ref", "").partition(":")
        if scheme == "mailto" and unquote(email) not in public:
            del name.attrib["ref"]
    return serialised(root)


def _readdress(root: etree._Element) -> None:
    """Rewrite the album's own addresses. Others on its old host are left alone."""
    uri = root.findtext("{*}teiHeader/{*}fileDesc/{*}publicationStmt/{*}idno[@type='URI']", "")
    old = re.compile(re.escape(uri.rpartition("/dossiers/")[0]) + _OWN_ROUTES)
    for element in root.xpath("*[1]//* | //*[local-name()='graphic']") if uri else ():
        element.text = element.text and old.sub(settings.ADELE_SITE_URL, element.text)
        for name, value in element.items():
            element.set(name, old.sub(settings.ADELE_SITE_URL, value))
