"""The article as TEI, in the dialects of Métopes Commons Publishing and of OpenEdition."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import count, groupby
from typing import Any

from django.utils import translation
from lxml import etree

from dossiers.markup import tei, text_to_tei
from dossiers.markup.nodes import append_text, inner_markup
from dossiers.markup.tei import TEI_NAMESPACE
from dossiers.records import DossierRecord, PageRecord
from exports.addresses import image_uri
from exports.article import lodel
from exports.article.sections import caption_of, line, sections_of
from exports.article.simplifying import Block, Run, blocks_of
from exports.tei import serialised
from exports.tei.elements import Element, add, indent
from exports.tei.header import header

_DEEPEST = 6


@dataclass
class _Writer:
    """What the two dialects share."""

    record: DossierRecord
    locate: Callable[[PageRecord], str]
    name = ""

    def __post_init__(self) -> None:
        self._notes: Iterator[int] = count(1)

    def document(self) -> bytes:
        root = etree.Element(etree.QName(TEI_NAMESPACE, "TEI"), nsmap={None: TEI_NAMESPACE})
        root.append(header(self.record, self.name, **self._header_values()))
        text = add(root, "text")
        if self.record.abstract:
            self._write(
                blocks_of(tei.load(self.record.abstract)),
                add(add(text, "front"), "div", type="abstract", lang="fr"),
            )
        body = add(text, "body")
        for section in sections_of(self.record):
            self._write([Block("heading", (Run(section.title),), 1), *section.blocks], body)
        if not len(body):
            add(body, "p")
        self._finish(root, text)
        indent(root)
        return serialised(root)

    def _header_values(self) -> dict[str, Any]:
        titles = {name: line(getattr(self.record, name)) for name in ("title", "subtitle")}
        titles |= {
            name: line(text_to_tei(getattr(self.record, name)))
            for name in ("surtitle", "translated_title")
        }
        return {"titles": {name: self._title(runs) for name, runs in titles.items()}}

    def _title(self, runs: Sequence[Run]) -> str:
        holder = etree.Element("title")
        self._runs([replace(run, link="") for run in runs], holder)
        return inner_markup(holder)

    def _write(self, blocks: Iterable[Block], parent: Element) -> None:
        opened = [parent]
        for kind, group in groupby(blocks, lambda block: block.kind):
            if kind == "item":
                self._list(group, opened[-1])
            elif kind == "line":
                for is_written, stanza in groupby(group, lambda block: bool(block.runs)):
                    if is_written:
                        self._stanza(list(stanza), opened[-1])
            else:
                for block in group:
                    self._block(block, opened)

    def _block(self, block: Block, opened: list[Element]) -> None:
        if block.kind == "heading":
            del opened[min(block.depth, _DEEPEST) :]
            opened.append(self._division(opened[-1], len(opened), block.runs))
        elif block.kind == "figure":
            page = next((each for each in self.record.pages if each.key == block.page), None)
            if page and (url := self.locate(page)):
                self._figure(page, url, opened[-1])
        elif block.runs:
            self._runs(
                block.runs,
                self._quote(opened[-1]) if block.kind == "quote" else add(opened[-1], "p"),
            )

    def _list(self, items: Iterable[Block], parent: Element) -> None:
        lists = [add(parent, "list", type="unordered")]
        for item in items:
            del lists[item.depth :]
            if item.depth > len(lists) and len(lists[-1]):
                lists.append(add(lists[-1][-1], "list", type="unordered"))
            self._runs(item.runs, add(lists[-1], "item"))

    def _runs(self, runs: Iterable[Run], parent: Element) -> None:
        parent.text = parent.text or ""
        for run in runs:
            if run.note:
                self._runs(
                    run.note, add(add(parent, "note", place="foot", n=next(self._notes)), "p")
                )
            elif run.text == "\n":
                append_text(parent, " ")  # for readers that drop the break
                add(parent, "lb")
            else:
                holder = add(parent, "ref", target=run.link) if run.link else parent
                for style in run.styles:
                    holder = add(holder, "hi", **self._style(style))
                append_text(holder, run.text)

    def _style(self, style: str) -> dict[str, str]:
        return {"rend": style}

    def _finish(self, root: Element, text: Element) -> None:
        pass

    def _division(self, parent: Element, level: int, heading: Iterable[Run]) -> Element:
        raise NotImplementedError

    def _stanza(self, lines: list[Block], parent: Element) -> None:
        raise NotImplementedError

    def _quote(self, parent: Element) -> Element:
        raise NotImplementedError

    def _figure(self, page: PageRecord, url: str, parent: Element) -> None:
        raise NotImplementedError


class _Metopes(_Writer):
    name = "metopes"

    def _finish(self, root: Element, text: Element) -> None:
        root.set("change", "commons_edition")
        text.set("type", "article")

    def _division(self, parent: Element, level: int, heading: Iterable[Run]) -> Element:
        division = add(parent, "div", type=f"section{level}")
        self._runs(heading, add(division, "head"))
        return division

    def _stanza(self, lines: list[Block], parent: Element) -> None:
        stanza = add(parent, "lg")
        for each in lines:
            self._runs(each.runs, add(stanza, "l"))

    def _quote(self, parent: Element) -> Element:
        return add(add(parent, "cit"), "quote")

    def _figure(self, page: PageRecord, url: str, parent: Element) -> None:
        figure = add(parent, "figure")
        add(figure, "head", caption_of(page))
        add(figure, "graphic", url=url)
        if page.attribution:
            add(figure, "p", page.attribution, rend="credits")


class _OpenEdition(_Writer):
    name = "openedition"

    def _header_values(self) -> dict[str, Any]:
        return super()._header_values() | lodel.header_values(self.record)

    def _title(self, runs: Sequence[Run]) -> str:
        return super()._title(lodel.as_title(runs))

    def _style(self, style: str) -> dict[str, str]:
        """The style's attributes. One that `rend` lacks is declared in the header."""
        return {"rendition": "#struck"} if style == "strikethrough" else super()._style(style)

    def _division(self, parent: Element, level: int, heading: Iterable[Run]) -> Element:
        division = add(parent, "div", type=f"div{level}")
        self._runs(heading, add(division, "head", subtype=f"level{level}"))
        return division

    def _stanza(self, lines: list[Block], parent: Element) -> None:
        runs = [run for each in lines for run in (Run("\n"), *each.runs)]
        self._runs(runs[1:], add(parent, "p", rend="noindent"))

    def _quote(self, parent: Element) -> Element:
        return add(parent, "q", rend="quotation")

    def _figure(self, page: PageRecord, url: str, parent: Element) -> None:
        add(parent, "p", caption_of(page), rend="figure-title")
        add(add(add(parent, "p"), "figure"), "graphic", url=url)
        if page.attribution:
            add(parent, "p", page.attribution, rend="figure-license")


PROFILES = {writer.name: writer for writer in (_Metopes, _OpenEdition)}


def export_profile(
    record: DossierRecord, name: str, locate: Callable[[PageRecord], str] = image_uri
) -> bytes:
    with translation.override("fr"):
        return PROFILES[name](record, locate).document()
