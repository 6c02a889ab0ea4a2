"""Shows a reading such as `d(omi)ni`."""

import re

from django import template
from django.utils.html import escape
from django.utils.safestring import SafeString, mark_safe

register = template.Library()
_EXPANSION = re.compile(r"\([^()]*\)")


@register.filter
def as_written(reading: str) -> str:
    """What the scribe wrote: nothing, for a mere sign."""
    return _EXPANSION.sub("", reading)


@register.filter
def as_expanded(reading: str) -> str:
    return reading.replace("(", "").replace(")", "")


@register.filter
def with_expansions(reading: str) -> SafeString:
    return mark_safe(
        _EXPANSION.sub(r'<span class="supplied-letters">\g<0></span>', escape(reading))
    )
