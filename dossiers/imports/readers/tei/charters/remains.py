"""Names, in the report, what a charter's file holds and a dossier has no place for."""

from collections import defaultdict
from collections.abc import Iterator

from dossiers.markup.xml import Element, attribute, words
from dossiers.messages import Notices, abridged
from dossiers.messages import gettext_noop as _

_QUOTED = 300  # characters, for each kind of element
_POINTERS = ("url", "target", "ref", "key")


def report_remains(root: Element, notices: Notices) -> None:
    by_path: dict[str, dict[str, None]] = defaultdict(dict)
    for path, said in _remains(root):
        by_path[path][said] = None
    for path, values in by_path.items():
        quoted = " ; ".join(values)
        notices.add_loss(
            _("%(path)s has no place in a dossier: “%(words)s”."),
            path=path,
            words=abridged(quoted, _QUOTED),
        )


def _remains(parent: Element) -> Iterator[tuple[str, str]]:
    for element in parent:
        own = (element.text or "") + "".join(child.tail or "" for child in element)
        pointer = next(filter(None, (attribute(element, name) for name in _POINTERS)), "")
        if own.strip() or (pointer and not words(element)):
            yield f"{parent.tag!s}/{element.tag!s}", words(element) or pointer
        else:
            yield from _remains(element)
