"""Fetches a page's picture, from the storage or from its server, to find its lines."""

import re

from dossiers import limits
from dossiers.images.decoding import upright
from dossiers.imports import remote
from dossiers.messages import InputError
from dossiers.messages import gettext_noop as _
from dossiers.models import Page
from dossiers.records.shapes import RECTANGLE, Outline


def lines_of_page(page: Page, block: str = "") -> list[Outline]:
    """`block` is `x1,y1,x2,y2`, or empty for the whole page. Raises `InputError`."""
    from dossiers.images import lines  # numpy would weigh on every process that never needs it

    if block and not re.fullmatch(r"(-?[0-9]{1,7},){3}-?[0-9]{1,7}", block):
        raise InputError(_("Give the block as x1,y1,x2,y2, in pixels."))
    corners = tuple(map(int, block.split(","))) if block else (0, 0, page.width, page.height)
    box = Outline(RECTANGLE, corners).box_within(page.width, page.height)
    if page.image:
        return lines.lines_of_image(page.image, box)
    if not page.image_url:
        raise InputError(_("This page has no image yet."))
    picture = upright(remote.fetcher().get(page.screen_url, limits.FILE.most)).copy_memory()
    return lines.lines_in_box(picture, picture.width / page.width, box)
