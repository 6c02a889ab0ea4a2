"""XInclude, among the files of one import. Nothing is ever read from anywhere else."""

import io
import posixpath
from collections import defaultdict
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import replace
from urllib.parse import unquote

from lxml import etree

from dossiers import limits
from dossiers.imports.sources.files import SourceFile
from dossiers.markup import xml
from dossiers.markup.xml import Element
from dossiers.messages import InputError, Notices
from dossiers.messages import gettext_noop as _
from vocabularies.spelling import characters

_INCLUDES = "//include[@href]"
_DEEPEST = 10


class Inclusions:
    def __init__(self, files: Iterable[SourceFile], xml_files: Iterable[SourceFile]) -> None:
        self._by_path: dict[str, SourceFile] = {}
        self._by_name: dict[str, list[SourceFile]] = defaultdict(list)
        for file in files:
            self._by_path[_normal(file.path)] = file
            self._by_name[file.name].append(file)
        self._included = {file: parts for file in xml_files if (parts := list(self._parts(file)))}
        self._all_parts = {each for parts in self._included.values() for each in parts}

    def is_part_of_another(self, file: SourceFile) -> bool:
        """Files that include each other are all kept, so that they are refused and not ignored."""
        return file in self._all_parts and not self._is_in_a_ring(file)

    def completed(self, file: SourceFile) -> SourceFile:
        """The file as it reads with those that it includes."""
        if file not in self._included:
            return file

        def opener() -> io.BytesIO:
            budget = [limits.DOCUMENT.most]
            return io.BytesIO(etree.tostring(self._tree(file, budget, 0), encoding="utf-8"))

        return replace(file, opener=opener, size=0)

    def _is_in_a_ring(self, file: SourceFile) -> bool:
        reached = list(self._included.get(file, ()))
        for part in reached:  # which grows
            reached += [each for each in self._included.get(part, ()) if each not in reached]
        return file in reached

    def _parts(self, file: SourceFile) -> Iterator[SourceFile]:
        with suppress(InputError):  # its reader will say what is wrong
            data = file.read(limits.DOCUMENT)
            if b"XInclude" in data.replace(b"\0", b""):
                includes = xml.select(xml.parse(data), _INCLUDES)
                yield from filter(None, (self._named(each, file) for each in includes))

    def _named(self, include: Element, within: SourceFile) -> SourceFile | None:
        """By its path or, since a browser sends files without their folders, by its name."""
        href = unquote(xml.attribute(include, "href"))
        path = _normal(posixpath.join(posixpath.dirname(_normal(within.path)), href))
        namesakes = self._by_name[posixpath.basename(href)] if within.named else []
        return self._by_path.get(path) or (namesakes[0] if len(namesakes) == 1 else None)

    def _tree(self, file: SourceFile, budget: list[int], depth: int) -> Element:
        if depth > _DEEPEST:
            raise InputError(_("The files include each other without end."))
        root = xml.parse(_spent(file, budget))
        for include in xml.select(root, _INCLUDES):
            if (part := self._named(include, file)) is None:
                continue
            if xml.attribute(include, "parse") == "text":
                xml.detach(include, characters(_spent(part, budget).decode(errors="replace")))
                continue
            tree, pointer = self._tree(part, budget, depth + 1), xml.attribute(include, "xpointer")
            for each in tree.xpath("//*[@xml:id = $id]", id=pointer)[:1] if pointer else [tree]:
                each.tail = None
                include.addprevious(each)
                xml.detach(include)
        return root


def _spent(file: SourceFile, budget: list[int]) -> bytes:
    """Its bytes, which count towards the limit of one document, with a share for the work."""
    data = file.read(limits.DOCUMENT)
    budget[0] -= len(data) + 1000
    limits.DOCUMENT.check(limits.DOCUMENT.most - budget[0])
    return data


def _normal(path: str) -> str:
    return posixpath.normpath(path.replace("\\", "/"))


def report_missing(root: Element, notices: Notices) -> bool:
    """Name the files that are still to be included, and return whether there are any."""
    for include in (missing := xml.select(root, _INCLUDES)):
        notices.add_loss(
            _("The file “%(name)s”, which it includes, is missing: import the two together."),
            name=xml.attribute(include, "href")[:200],
        )
        for each in (include, *include.findall("fallback")):
            each.tag = "anchor"
    return bool(missing)
