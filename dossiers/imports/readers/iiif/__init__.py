"""IIIF manifests, as files. `imports/remote.py` handles those given by their address."""

from collections.abc import Iterator

from dossiers.imports.readers.findings import Finding, FoundManifest, Unusable
from dossiers.imports.readers.iiif.manifests import is_collection, is_manifest, parse_json
from dossiers.imports.sources.files import Format
from dossiers.imports.sources.opening import OpenFile
from dossiers.messages import gettext_noop as _


def find(file: OpenFile) -> Iterator[Finding]:
    if file.format is Format.JSON and (file.is_expected or "iiif" in file.source.opening().lower()):
        document = file.parsed(parse_json)
        if is_manifest(document):
            yield FoundManifest()
        elif is_collection(document):
            yield Unusable(
                _("Importing files never uses the network: give this collection's address instead.")
            )
