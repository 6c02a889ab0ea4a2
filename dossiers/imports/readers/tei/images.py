"""The images that another project's act names as its pages."""

from collections.abc import Iterator, Mapping

from dossiers.markup.xml import Element, attribute, detach, select

_OWN = "facsimile//graphic | self::text[body/chDesc or body/tenor]//graphic"


def image_names(act: Element, by_id: Mapping[str, Element]) -> list[str]:
    """In order. A volume's act points at its own, which `by_id` finds."""
    pointed = (each for facs in act.xpath("descendant-or-self::*/@facs") for each in facs.split())
    names = [name for graphic in select(act, _OWN) for name in _named(graphic)]
    for pointer in pointed:
        if not pointer.startswith("#"):
            names.append(pointer)
        elif (target := by_id.get(pointer[1:])) is not None:
            path = "self::graphic | ancestor-or-self::surface[1]/graphic"
            names += [name for graphic in select(target, path) for name in _named(graphic)]
    return list(dict.fromkeys(names))


def _named(graphic: Element) -> Iterator[str]:
    """Its address, unless it is a surface's second image, which shows the same page."""
    is_second = select(graphic, "self::*[parent::surface]/preceding-sibling::graphic")
    if (url := attribute(graphic, "url")) and not is_second:
        yield url


def drop_images(root: Element) -> None:
    """So that they are not reported as having no place: the import says which are missing."""
    for graphic in select(root, "facsimile//graphic | self::cei//graphic"):
        detach(graphic)
