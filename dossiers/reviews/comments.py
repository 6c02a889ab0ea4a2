"""Adds comments, and finds where their passages lie now. Callers check permissions."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from datetime import timedelta
from typing import Any

from django.contrib.auth.models import User
from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone

from dossiers.editing.changes import lock
from dossiers.markup.carrying import carry
from dossiers.markup.passages import Passage
from dossiers.models import Comment, Dossier
from dossiers.models.labels import field_label
from dossiers.models.reviews import name_of
from dossiers.reviews.fields import Field, fields_of
from dossiers.reviews.notifying import tell_of_comment
from dossiers.storage.snapshots import snapshot

_SECOND_CLICK = timedelta(seconds=20)


def unresolved() -> QuerySet[Comment]:
    return Comment.objects.filter(parent=None, resolved_at=None)


def comment_on(
    dossier: Dossier, author: User, body: str, field: str = "", words: str = "", start: int = 0
) -> Comment:
    """Comment on the dossier, on a field, or on the `words` that lay at `start` in that field."""
    if not (words := words.strip()):
        return _add(dossier, author, body=body, field=field)
    shown = fields_of(snapshot(dossier.working_copy())).get(field)
    plain = shown.plain if shown else ""
    if plain[start : start + len(words)] != words:  # the text has changed since the page was opened
        start = plain.find(words) if plain.count(words) == 1 else -1
    passage = Passage(start, start + len(words), words) if start >= 0 else Passage.lost(words)
    return _add(dossier, author, body=body, field=field, passage=passage, seen_text=plain)


def reply_to(thread: Comment, author: User, body: str) -> Comment:
    assert thread.dossier
    return _add(thread.dossier, author, body=body, parent=thread)


@transaction.atomic
def _add(dossier: Dossier, author: User, **values: Any) -> Comment:
    comment = Comment(dossier=lock(dossier), author=author, author_name=name_of(author), **values)
    same = {name: getattr(comment, name) for name in ("body", "field", "parent", "passage_start")}
    recent = dossier.comments.filter(author=author, made_at__gt=timezone.now() - _SECOND_CLICK)
    if twin := recent.filter(**same).first():
        return twin
    comment.save()
    tell_of_comment(comment)
    return comment


def resolve(thread: Comment, author: User, *, is_resolved: bool = True) -> None:
    thread.resolved_at = timezone.now() if is_resolved else None
    thread.resolver_name = name_of(author) if is_resolved else ""
    thread.save(update_fields=["resolved_at", "resolver_name"])


@dataclass(frozen=True)
class Thread:
    comment: Comment
    field: str  # where its passage is now: a commentary may have changed its type or rank
    label: str
    passage: Passage | None  # in today's text


def threads(comments: Iterable[Comment], fields: Mapping[str, Field]) -> list[Thread]:
    """These comments, with their passages carried to the present texts."""
    return [_thread(comment, fields) for comment in comments]


def _thread(comment: Comment, fields: Mapping[str, Field]) -> Thread:
    name, kind = comment.field, comment.field.partition(".")[0]
    label = fields[name].label if name in fields else name and field_label(kind)
    if not (passage := comment.passage):
        return Thread(comment, name, label, None)
    candidates = [each for each in fields.values() if each.name.partition(".")[0] == kind]
    candidates.sort(key=lambda each: each.name != name)
    found = [
        Thread(comment, each.name, each.label, now)
        for each in candidates
        if (now := carry(comment.seen_text, each.plain, [passage])[0]).is_placed
    ]
    sure = (each for each in found if each.passage and each.passage.is_sure)
    lost = Thread(comment, name, label, Passage.lost(passage.text))
    return next(sure, found[0] if found else lost)
