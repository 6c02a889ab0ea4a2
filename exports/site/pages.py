"""Turns a page of the site into a page of the copy."""

import json
import re
from collections.abc import Collection
from datetime import datetime
from functools import cache
from urllib.parse import urljoin, urlsplit

from django.conf import settings
from django.template.loader import render_to_string
from django.templatetags.static import static
from django.utils.translation import gettext as _
from lxml import etree, html
from lxml.html import HtmlElement, builder

from exports.site import pruning
from exports.site.addresses import (
    DOSSIER,
    LIST,
    SEARCH_PAGE,
    Address,
    address_of,
    followed,
    relative,
)
from exports.site.assets import find_asset

_SCHEME = re.compile("[a-z][a-z0-9+.-]*:", re.IGNORECASE)


class CopiedPage:
    """A page with relative links. `links` are the addresses that it needs the copy to hold."""

    def __init__(self, source: bytes, address: Address, made_at: datetime) -> None:
        self.root, self._address = _parse(source), address
        (self._head,) = self.root.xpath("head")
        self.links: set[Address] = set()
        pruning.drop_server_features(self.root)
        self._add_note(made_at)
        self._rewrite_forms()
        self._inline_icons()
        self._rewrite_links()
        self._rewrite_resources()
        self._rewrite_viewer()
        self._defer_modules()
        pruning.drop_emptied(self.root)

    def __bytes__(self) -> bytes:
        return _serialise(self.root)

    def _on_site(self, link: str) -> str | None:
        """The link as a path of the site, with its query and fragment. None if it leaves it."""
        site = settings.ADELE_SITE_URL
        if f"{link}/".startswith(f"{site}/"):
            link = link.removeprefix(site) or "/"
        if link.startswith("//") or _SCHEME.match(link):
            return None
        return urljoin(urlsplit(self._address.url).path, link)  # `?` alone clears the query

    def _link_to(self, url: str) -> str | None:
        """The relative link for a path of the site, if the copy can hold it."""
        if not (address := address_of(url)):
            return None
        self.links.add(address)
        parts = urlsplit(url)
        query = f"?{parts.query}" if parts.query and address.route == DOSSIER else ""
        fragment = f"#{parts.fragment}" if parts.fragment else ""
        return relative(address.file, self._address.file) + query + fragment

    def _add_note(self, made_at: datetime) -> None:
        context = {"made_at": made_at, "site_url": settings.ADELE_SITE_URL}
        note = html.fragment_fromstring(render_to_string("exports/site/note.html", context).strip())
        self.root.xpath("body | body/footer")[-1].append(note)
        self._head.append(builder.LINK(rel="stylesheet", href=static("css/copy.css")))

    def _rewrite_forms(self) -> None:
        """The search goes to the copy's own. A form that gives a file becomes a link to it."""
        for form in self.root.xpath("//form[@action or @role='search']"):
            url = self._on_site(form.get("action", ""))
            target = address_of(url) if url and form.method == "GET" else None
            button = form.find(".//button")
            if target and target.route == LIST:
                form.set("action", relative(SEARCH_PAGE, self._address.file))
                hint = _("The search works once this copy is on a web server.")
                form.addnext(builder.P(hint, builder.CLASS("search-hint facts")))
                continue
            if target and not target.is_page and button is not None:
                link = builder.A(button.text_content(), href=target.url)
                if lists := form.xpath("preceding-sibling::ul"):  # as in the menu of downloads
                    lists[-1].append(builder.LI(link))
                else:
                    form.addnext(link)
            form.drop_tree()

    def _inline_icons(self) -> None:
        """A page that is opened from a disk may not read another file's symbols."""
        for use in self.root.xpath("//svg/use[contains(@href, '.svg#')]"):
            symbol, icon = _symbol(*use.get("href").split("#")), use.getparent()
            icon.set("viewBox", symbol.get("viewBox"))
            icon[:] = [html.Element(etree.QName(each).localname, each.attrib) for each in symbol]

    def _rewrite_links(self) -> None:
        for link in self.root.xpath("//a[@href][not(starts-with(@href, '#'))]"):
            url = self._on_site(link.get("href"))
            if url and (rewritten := self._link_to(url)):
                link.set("href", rewritten)
            elif url:
                pruning.unlink(link)

    def _rewrite_resources(self) -> None:
        """What the browser would fetch by itself is in the copy, or else is left out."""
        for element in self.root.xpath("//*[@src] | //link[not(starts-with(@rel, 'schema.'))]"):
            name = "href" if element.tag == "link" else "src"
            url = self._on_site(element.get(name, ""))
            if rewritten := url and self._link_to(url):
                element.set(name, rewritten)
                continue
            if element.get("alt"):
                label = _("%(image)s: this image is on another site") % {
                    "image": element.get("alt")
                }
                is_linked = element.xpath("ancestor::a")
                note = (
                    builder.SPAN(label) if is_linked else builder.A(label, href=element.get(name))
                )
                note.set("class", "elsewhere")
                element.addprevious(note)
            element.drop_tree()

    def _rewrite_viewer(self) -> None:
        for script in self.root.xpath("//script[@id='pages']"):
            pages = json.loads(script.text)
            for page in pages:
                if page["url"].startswith("/"):
                    page["url"] = self._link_to(page["url"])
                    info = self._link_to(f"{page['service']}/info.json") or ""
                    page["service"] = info.removesuffix("/info.json")
                else:
                    page |= {"elsewhere": page["url"], "url": "", "service": ""}
            script.text = json.dumps(pages, ensure_ascii=False).replace("<", "\\u003C")

    def _defer_modules(self) -> None:
        """Leave the modules to `start.js`, since a page that is opened from a disk gets none."""
        scripts = self.root.xpath("//script[@type='module'][@src]")
        modules = [script.get("src") for script in scripts]
        if self._address.route == DOSSIER:
            modules.insert(0, self._link_to(static("js/copy/dossier.js")))
        for script in scripts:
            script.drop_tree()
        start = {
            "src": self._link_to(static("js/copy/start.js")),
            "data-modules": " ".join(modules),
        }
        self._head.append(builder.SCRIPT(start))
        self.root.classes.add("is-plain")


def without_links_to(missing: Collection[str], source: bytes, file: str) -> bytes:
    """A page of the copy, less its links to these files."""
    page = _parse(source)
    for link in page.xpath("//a[@href][not(contains(@href, '//'))]"):
        if followed(link.get("href"), file) in missing:
            pruning.unlink(link)
    pruning.drop_emptied(page)
    return _serialise(page)


def _parse(source: bytes) -> HtmlElement:
    return html.document_fromstring(source, html.HTMLParser(encoding="utf-8", huge_tree=True))


def _serialise(page: HtmlElement) -> bytes:
    return html.tostring(page, encoding="utf-8", doctype="<!DOCTYPE html>")


@cache
def _symbol(url: str, name: str) -> etree._Element:
    symbols = etree.parse(str(find_asset(url))).iter("{*}symbol")
    return next(each for each in symbols if each.get("id") == name)
