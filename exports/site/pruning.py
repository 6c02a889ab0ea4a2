"""Takes out of a page what needs the server, and none of the editors' words."""

from lxml import etree
from lxml.html import HtmlElement


def _of_class(*names: str) -> str:
    return " or ".join(f"contains(concat(' ', @class, ' '), ' {name} ')" for name in names)


# Latin forms, any period, combined filters, earlier versions, and links to selected words.
_FEATURES = _of_class("forms", "more-forms", "period", "tick", "versions", "passage-link")
_NEEDS_THE_SERVER = etree.XPath(
    f"//*[@data-needs-server or {_FEATURES}] | //input[@type='hidden']"
    f" | //*[{_of_class('results-head')}]/a[{_of_class('facts')}]"
    " | //link[@rel='canonical'] | //meta[@property='og:image']"
)
_CONTROLS = _of_class("button", "facets", "links", "menu")
_IS_A_CONTROL = etree.XPath(f"ancestor-or-self::*[self::nav or self::footer or {_CONTROLS}]")
_LISTS_OF_LINKS = etree.XPath(
    f"//*[{_of_class('facets', 'links')}] | //*[{_of_class('facets', 'menu')}]//ul/li"
    f" | //*[{_of_class('facets')}]//*[self::section or self::details]"
)
_SWITCHES = etree.XPath(f"//nav[{_of_class('switch')}]")


def drop_server_features(page: HtmlElement) -> None:
    for element in _NEEDS_THE_SERVER(page):
        element.drop_tree()


def unlink(link: HtmlElement) -> None:
    """A button or an entry of a menu goes. Any other link leaves its words."""
    if _IS_A_CONTROL(link):
        link.drop_tree()
    else:
        link.tag = "span"
        for name in ("href", "rel", "download"):
            link.attrib.pop(name, None)


def drop_emptied(page: HtmlElement) -> None:
    """Drop the lists that have no link left, and the switches that leave no choice."""
    for element in _LISTS_OF_LINKS(page):
        if element.find(".//a") is None:
            element.drop_tree()
    for switch in _SWITCHES(page):
        if len({link.get("href") for link in switch.iter("a")}) < 2:
            switch.drop_tree()
