"""The style sheets, scripts and fonts that the copy's pages need."""

import re
from pathlib import Path
from urllib.parse import unquote, urljoin

from django.conf import settings
from django.contrib.staticfiles import finders

_NEEDS = {
    ".css": re.compile(r"""url\(["']?([\w./-]+)["']?\)"""),
    ".js": re.compile(r'^import (?:[^";]+ from )?"(\.[^"]+)";', re.MULTILINE),
}


def find_asset(url: str) -> Path | None:
    found = finders.find(unquote(url).removeprefix(settings.STATIC_URL).lstrip("/"))
    return Path(found) if found and Path(found).is_file() else None


def needed_by(url: str, source: Path) -> list[str]:
    """The addresses of what a file imports or shows, and of a library's licence."""
    pattern = _NEEDS.get(source.suffix)
    names = pattern.findall(source.read_text("utf-8")) if pattern else []
    return [each for name in (*names, "LICENSE") if find_asset(each := urljoin(url, name))]
