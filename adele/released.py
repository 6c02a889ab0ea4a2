"""Keeps the modules and names of earlier releases importable, as the same objects.

When a public name moves or is renamed, add a row here. `tests/releases/` fails until you do.
`dossiers` loads this module before anything else, so it must import nothing of the project.
"""

import sys
from collections import defaultdict
from collections.abc import Sequence
from importlib import import_module
from importlib.abc import Loader, MetaPathFinder
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from pkgutil import resolve_name
from types import ModuleType

# Old module: new module.
MODULES = {
    "dossiers.admin.queue": "dossiers.admin.untyped_parts",
    "dossiers.admin.services": "dossiers.admin.json_views",
    "dossiers.changes": "dossiers.editing.changes",
    "dossiers.citations": "dossiers.history.citations",
    "dossiers.crediting": "dossiers.editing.credits",
    "dossiers.events": "dossiers.storage.events",
    "dossiers.images.remote": "dossiers.records.remote_images",
    "dossiers.imports.acts": "dossiers.imports.readers.tei.acts",
    "dossiers.imports.anchors": "dossiers.imports.readers.tei.anchors",
    "dossiers.imports.archives": "dossiers.imports.sources.archives",
    "dossiers.imports.charters": "dossiers.imports.readers.tei.charters",
    "dossiers.imports.charters.cei": "dossiers.imports.readers.tei.charters.cei",
    "dossiers.imports.charters.dates": "dossiers.imports.readers.tei.charters.dates",
    "dossiers.imports.charters.fields": "dossiers.imports.readers.tei.charters.fields",
    "dossiers.imports.charters.remains": "dossiers.imports.readers.tei.charters.remains",
    "dossiers.imports.charters.speech": "dossiers.imports.readers.tei.charters.speech",
    "dossiers.imports.charters.tei": "dossiers.imports.readers.tei.charters.tei",
    "dossiers.imports.datings": "dossiers.records.datings",
    "dossiers.imports.fetching": "dossiers.imports.sources.downloads",
    "dossiers.imports.files": "dossiers.imports.sources.files",
    "dossiers.imports.geometry": "dossiers.records.geometry",
    "dossiers.imports.legacy": "dossiers.imports.readers.tei.legacy",
    "dossiers.imports.legacy.header": "dossiers.imports.readers.tei.legacy.header",
    "dossiers.imports.legacy.repairs": "dossiers.imports.readers.tei.legacy.repairs",
    "dossiers.imports.legacy.sections": "dossiers.records.tei.sections",
    "dossiers.imports.legacy.speech": "dossiers.records.tei.speech",
    "dossiers.imports.legacy.titles": "dossiers.imports.readers.tei.legacy.titles",
    "dossiers.imports.legacy.zones": "dossiers.imports.readers.tei.legacy.zones",
    "dossiers.imports.loader": "dossiers.storage.loader",
    "dossiers.imports.manifests": "dossiers.imports.readers.iiif.manifests",
    "dossiers.imports.native": "dossiers.records.tei",
    "dossiers.imports.native.body": "dossiers.records.tei.body",
    "dossiers.imports.native.header": "dossiers.records.tei.header",
    "dossiers.imports.native.standoff": "dossiers.records.tei.standoff",
    "dossiers.imports.people": "dossiers.records.people",
    "dossiers.imports.readings": "dossiers.imports.readers.tei.readings",
    "dossiers.imports.recognition": "dossiers.imports.readers.recognition",
    "dossiers.imports.sizes": "dossiers.imports.readers.iiif.sizes",
    "dossiers.imports.spacing": "dossiers.imports.readers.tei.spacing",
    "dossiers.imports.table": "dossiers.imports.readers.tables.rows",
    "dossiers.imports.table_files": "dossiers.imports.readers.tables.files",
    "dossiers.imports.tei": "dossiers.imports.readers.tei",
    "dossiers.imports.terms": "dossiers.storage.terms",
    "dossiers.imports.workbooks": "dossiers.imports.readers.tables.workbooks",
    "dossiers.imports.xml": "dossiers.markup.xml",
    "dossiers.imports.xml_text": "dossiers.markup.xml_text",
    "dossiers.labels": "dossiers.models.labels",
    "dossiers.marking": "dossiers.editing.marks",
    "dossiers.names": "dossiers.search.names",
    "dossiers.pointers": "dossiers.editing.pointers",
    "dossiers.practice.marking": "dossiers.practice.grading",
    "dossiers.practice.views": "dossiers.views.practice",
    "dossiers.prepared": "dossiers.storage.prepared",
    "dossiers.publishing": "dossiers.editing.publishing",
    "dossiers.rewording": "dossiers.editing.rewording",
    "dossiers.shapes": "dossiers.records.shapes",
    "dossiers.snapshots": "dossiers.storage.snapshots",
    "dossiers.texts": "dossiers.editing.texts",
    "dossiers.translation": "dossiers.i18n",
    "dossiers.views.findable": "dossiers.views.sitemaps",
    "dossiers.wholes": "dossiers.storage.fetching",
}

# Old module: {old name: its new name there, or its whole new path}.
NAMES = {
    "dossiers.admin.desk": {"tell_unsettled": "warn_about_marks"},
    "dossiers.admin.editors": {"module": "module_script"},
    "dossiers.admin.pages": {
        "of_a_dossier": "with_editable_dossier",
        "stranded": "unsaved_form_page",
    },
    "dossiers.admin.queue": {
        "SettleForm": "PartTypeForm",
        "queue": "untyped_parts_view",
        "waiting": "parts_to_classify",
    },
    "dossiers.crediting": {"credit": "credit_author"},
    "dossiers.dates.converting": {"MARKERS": "dossiers.dates.questions.MARKERS"},
    "dossiers.events": {
        "BREATH": "dossiers.storage.locks.PAUSE_BETWEEN_WRITES",
        "Task": "dossiers.storage.locks.Item",
        "announce": "log_event",
        "giving_way": "dossiers.storage.locks.pausing_for_other_writers",
        "one_state": "dossiers.storage.locks.consistent_reads",
        "take_turn": "dossiers.storage.locks.take_write_lock",
    },
    "dossiers.imports.bundles": {"Intake": "BundleLoader"},
    "dossiers.imports.charters.dates": {"part_place_from_date": "split_place_from_date"},
    "dossiers.imports.charters.remains": {"tell_remains": "report_remains"},
    "dossiers.imports.drafts": {"record_of": "dossiers.imports.readers.iiif.notices.record_of"},
    "dossiers.imports.legacy.speech": {
        "take_speech_parts": "dossiers.imports.readers.tei.legacy.take_speech_parts"
    },
    "dossiers.imports.pages": {
        "awaited_digest": "dossiers.storage.page_images.exported_digest",
        "reaching": "with_slot",
        "showing": "dossiers.storage.page_images.with_local_image",
        "tell_odd_zones": "report_odd_zones",
        "tell_resized": "report_resized",
    },
    "dossiers.imports.spacing": {"settle_spaces": "normalise_spaces"},
    "dossiers.imports.survey": {
        "addresses_in": "dossiers.imports.readers.addresses.addresses_in",
        "is_address": "dossiers.imports.readers.addresses.is_address",
    },
    "dossiers.imports.terms": {"language_code": "vocabularies.codes.language_code"},
    "dossiers.imports.workbooks": {"doubt_date": "report_possible_date"},
    "dossiers.imports.xml_text": {"readable": "decode_xml"},
    "dossiers.management.base": {"preparing": "migration_lock"},
    "dossiers.marking": {"placed": "update_after_placing"},
    "dossiers.markup.nodes": {"tell_unwrapped": "report_unwrapped"},
    "dossiers.practice.marking": {"mark": "grade"},
    "dossiers.prepared": {"hold": "set_prefetched"},
    "dossiers.rewording": {
        "catch_up": "refresh_outdated",
        "catch_up_apart": "enqueue_outdated",
        "logger": "adele.worker.logger",
        "spread": "refresh_or_enqueue",
    },
    "dossiers.search.bits": {"among": "keys_in_set", "dealt": "split_into_sets"},
    "dossiers.search.indexing": {"forget": "remove_from_index"},
    "dossiers.search.results": {"near_searches": "respelt_searches"},
    "dossiers.views.caching": {"kept_for_readers": "cache_for_readers"},
    "dossiers.wholes": {
        "in_turn": "in_batches",
        "whole": "with_contents",
        "whole_or_404": "get_dossier_or_404",
        "whole_with_key": "get_dossier",
    },
}


def _moves() -> dict[str, dict[str, str]]:
    """For each of today's modules, the new path of every name or submodule that it has lost."""
    moves: dict[str, dict[str, str]] = defaultdict(dict)
    for old, new in MODULES.items():
        package, _dot, name = old.rpartition(".")
        moves[MODULES.get(package, package)][name] = new
    for old, names in NAMES.items():
        module = MODULES.get(old, old)
        for name, new in names.items():
            moves[module][name] = new if "." in new else f"{module}.{new}"
    return dict(moves)


MOVES = _moves()


def _add_old_names(module: ModuleType) -> None:
    """Each is looked up only when it is asked for, through the module's `__getattr__`."""
    moves = MOVES[module.__name__]

    def find(name: str) -> object:
        if name in moves:
            return resolve_name(moves[name])
        if name == "__all__" and not hasattr(module, "__path__"):  # for `import *`
            return [each for each in (*vars(module), *moves) if not each.startswith("_")]
        raise AttributeError(f"module {module.__name__!r} has no attribute {name!r}")

    vars(module)["__getattr__"] = find


class _MovedLoader(Loader):
    def exec_module(self, module: ModuleType) -> None:
        sys.modules[module.__name__] = import_module(MODULES[module.__name__])


class _LoaderWithOldNames(SourceFileLoader):
    def exec_module(self, module: ModuleType) -> None:
        super().exec_module(module)
        _add_old_names(module)


class _Finder(MetaPathFinder):
    def find_spec(
        self, name: str, path: Sequence[str] | None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        if name in MODULES:
            return ModuleSpec(name, _MovedLoader())
        spec = PathFinder.find_spec(name, path) if name in MOVES else None
        if spec and spec.origin:
            spec.loader = _LoaderWithOldNames(name, spec.origin)
        return spec


def install() -> None:
    sys.meta_path.insert(0, _Finder())
    for name in MOVES.keys() & sys.modules.keys():  # those whose import has already begun
        _add_old_names(sys.modules[name])
