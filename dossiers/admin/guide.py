"""The editor's guide, `docs/guide.md`, as a page of the admin."""

from itertools import pairwise

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.templatetags.static import static
from django.utils.safestring import mark_safe
from django.utils.text import slugify
from django.utils.translation import gettext as _
from markdown_it import MarkdownIt

from dossiers.admin.pages import admin_page


def guide(request: HttpRequest) -> HttpResponse:
    markdown = MarkdownIt("js-default")  # tables, and no raw HTML
    source = (settings.BASE_DIR / "docs/guide.md").read_text("utf-8")
    tokens, contents = markdown.parse(source), []
    for token, following in pairwise(tokens):
        if token.type == "heading_open" and token.tag == "h2":
            token.attrSet("id", anchor := slugify(following.content))
            contents.append((anchor, following.content))
        for image in (each for each in following.children or () if each.type == "image"):
            image.attrSet("src", static(f"docs/{image.attrs['src']}"))
    html = mark_safe(markdown.renderer.render(tokens, markdown.options, {}))
    return admin_page(request, "guide", _("Editor’s guide"), html=html, contents=contents)
