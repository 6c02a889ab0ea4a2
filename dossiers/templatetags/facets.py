"""A list has hundreds of facet values: in a template, they would take most of the page's time."""

from collections.abc import Iterable
from html import escape

from django import template
from django.utils.safestring import SafeString, mark_safe
from django.utils.translation import gettext as _

from dossiers.views.filters import Value

register = template.Library()


@register.filter
def as_items(values: Iterable[Value]) -> SafeString:
    add, remove = escape(_("Add:")), escape(_("Remove:"))
    items = []
    for value in values:
        label = escape(value.label)
        state, verb = (" is-active", remove) if value.is_active else ("", add)
        items.append(
            f'<li><a class="tick{state}" href="{escape(value.toggled)}" rel="nofollow"'
            f' aria-label="{verb} {label}"></a><a class="value" href="{escape(value.alone)}"'
            f' rel="nofollow">{label} <span class="count">{value.count}</span></a></li>'
        )
    return mark_safe("\n".join(items))
