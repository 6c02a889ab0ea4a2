"""Does an import's slow work ahead of time, on all the cores, with no lock and no database.

It only saves time. Whatever fails here, or turns out otherwise, is done again when the bundle is
loaded, and any fault is reported then.
"""

import io
from collections.abc import Generator, Iterable, Iterator, Sequence
from concurrent.futures import BrokenExecutor
from contextlib import closing, suppress
from dataclasses import dataclass, field, replace
from functools import partial
from itertools import groupby, islice, tee

from django.utils import translation

from dossiers import parallel
from dossiers.images.decoding import measure
from dossiers.images.ingest import digest_of
from dossiers.imports.pairing import Bundle
from dossiers.imports.readers.findings import ActReader, ReadAct
from dossiers.imports.sources.files import SourceFile
from dossiers.messages import InputError, Notices
from dossiers.models import ImportedSource
from dossiers.search.indexing import work_ahead
from dossiers.storage.page_images import exported_digest

FEWEST_ACTS = 30  # for other processes to be worth starting
_LARGEST = 1_000_000  # bytes of one file: many wait in memory
_MOST_IMAGES = 3  # of one dossier
_SHORT = 100_000  # bytes of an act


@dataclass(frozen=True)
class Prepared:
    bundle: Bundle
    with_its_act: Bundle | None = None  # the same, holding what was read: too large to keep
    results: parallel.Results = field(default_factory=dict)
    is_quick: bool = False  # to load, so that it may share the write lock with its neighbours


@dataclass(frozen=True)
class _Files:
    read: ActReader
    act: bytes
    images: Sequence[bytes]
    language: str | None


@dataclass(frozen=True)
class _Reading:
    act: ReadAct
    notices: Notices
    results: parallel.Results


def prepared(bundles: Sequence[Bundle], *, reads_all: bool) -> Generator[Prepared, None, None]:
    """Each bundle, in order. Unless it `reads_all`, an act that the site has is not read."""
    done = 0
    # One core is left to the process that writes.
    if len(bundles) >= FEWEST_ACTS and (processes := parallel.cores() - 1):
        known = ImportedSource.objects.values_list("digest", flat=True)
        files = map(partial(_new_files, set() if reads_all else set(known)), bundles)
        with suppress(BrokenExecutor, OSError), closing(_readings(files, processes)) as readings:
            for bundle, (own, reading) in zip(bundles, readings, strict=False):
                done += 1
                yield (
                    _with_reading(bundle, own.act, reading) if own and reading else Prepared(bundle)
                )
    yield from map(Prepared, bundles[done:])


def _new_files(known: set[str], bundle: Bundle) -> _Files | None:
    def if_new(file: SourceFile | None) -> bytes:
        with suppress(InputError):
            if file and file.size <= _LARGEST and len(data := file.read()) <= _LARGEST:
                return b"" if digest_of(data) in known else data
        return b""

    if not (act := if_new(bundle.tei)):
        return None
    images = filter(None, map(if_new, islice(bundle.images.values(), _MOST_IMAGES)))
    return _Files(bundle.read_act, act, list(images), translation.get_language())


def _readings(
    files: Iterable[_Files | None], processes: int
) -> Generator[tuple[_Files | None, _Reading | None], None, None]:
    """Nothing, if few of the acts are new."""
    kept, sent, counted = tee(files, 3)
    if len(list(islice(filter(None, counted), FEWEST_ACTS))) == FEWEST_ACTS:
        del counted  # or `tee` would keep every file for it
        yield from zip(kept, parallel.in_parallel(_read, sent, processes), strict=True)


def _read(files: _Files | None) -> _Reading | None:
    """This runs in another process."""
    if files:
        with suppress(Exception), translation.override(files.language):
            act = files.read(files.act, notices := Notices())
            with parallel.reusing({}) as results:
                work_ahead(act.record)
                for image in files.images:
                    measure(image)
            return _Reading(act, notices, results)
    return None


def _with_reading(bundle: Bundle, data: bytes, reading: _Reading) -> Prepared:
    def read_act(given: bytes, notices: Notices) -> ReadAct:
        if given != data:  # its links to other acts have been filled in
            return bundle.read_act(given, notices)
        notices.add_all(reading.notices)
        return reading.act

    file = bundle.tei and replace(bundle.tei, opener=partial(io.BytesIO, data))
    pictures = [*bundle.images, *(bundle.act.pictures if bundle.act else ())]
    names_an_image = any(map(exported_digest, reading.act.record.pages))
    is_quick = len(data) < _SHORT and not (pictures or names_an_image or bundle.lines)
    return Prepared(bundle, replace(bundle, tei=file, read_act=read_act), reading.results, is_quick)


def in_batches(items: Iterable[Prepared], sizes: Iterator[int]) -> Iterator[list[Prepared]]:
    """Those that are quick go together, and each of the others alone."""
    for is_quick, alike in groupby(items, lambda each: each.is_quick):
        while batch := list(islice(alike, next(sizes) if is_quick else 1)):
            yield batch
