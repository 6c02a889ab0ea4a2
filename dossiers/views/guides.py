"""A guide of `docs/`, as HTML."""

from itertools import pairwise

from django.conf import settings
from django.templatetags.static import static
from django.utils.safestring import SafeString, mark_safe
from django.utils.text import slugify
from markdown_it import MarkdownIt


def rendered_guide(name: str) -> tuple[SafeString, list[tuple[str, str]]]:
    """Its HTML, and the anchor and title of each section."""
    markdown = MarkdownIt("js-default")  # tables, and no raw HTML
    source = (settings.BASE_DIR / "docs" / name).read_text("utf-8")
    tokens, contents = markdown.parse(source), []
    for token, following in pairwise(tokens):
        if token.type == "heading_open" and token.tag == "h2":
            token.attrSet("id", anchor := slugify(following.content))
            contents.append((anchor, following.content))
        for image in (each for each in following.children or () if each.type == "image"):
            image.attrSet("src", static(f"docs/{image.attrs['src']}"))
    return mark_safe(markdown.renderer.render(tokens, markdown.options, {})), contents
