from typing import Any, Self

from django.apps import apps
from django.conf import settings
from django.contrib.auth.models import AnonymousUser, User
from django.core.exceptions import ValidationError
from django.core.validators import MaxValueValidator, MinValueValidator, RegexValidator
from django.db import models
from django.db.models import Exists, OuterRef, Q
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from dossiers import markup
from dossiers.dates import Period
from dossiers.dates.labels import MAX_LABEL_LENGTH
from dossiers.markup import Editor, Shape
from dossiers.models.fields import TeiField, dating_in, dating_is_sound, next_value
from dossiers.records import EDITOR, FACSIMILE, MAX_NUMBER, keywords_in
from vocabularies import models as vocabularies
from vocabularies.fields import LineField, WebAddressField
from vocabularies.spelling import fold

_KEYWORDS = 2000

SPECIMEN_NUMBERS = (9001, 9002, 9003)

# What the admin asks for before it publishes a dossier. An import may publish without it.
REQUIRED = {
    "title": _("title"),
    "editor": _("scientific editor"),
    "date": _("date"),
    "language": _("language"),
    "institution": _("institution"),
    "pressmark": _("pressmark"),
}


class DossierQuerySet(models.QuerySet["Dossier"]):
    def published(self) -> Self:
        return self.filter(is_published=True)

    def visible_to(self, user: User | AnonymousUser) -> Self:
        """The published dossiers and, for staff, the drafts that they may see."""
        if not user.is_staff:
            return self.published()
        if user.has_perm("dossiers.view_dossier") or edits_everything(user):
            return self
        return self.filter(Q(is_published=True) | Q(pk__in=Dossier.objects.editable_by(user)))

    def editable_by(self, user: User | AnonymousUser) -> Self:
        """All for an editor; for a contributor, drafts that credit or are assigned to them."""
        theirs = self.revisable_by(user)
        return theirs if edits_everything(user) else theirs.filter(is_published=False)

    def revisable_by(self, user: User | AnonymousUser) -> Self:
        """All for an editor; for a contributor, those that credit or are assigned to them."""
        if edits_everything(user):
            return self
        if not (user.is_staff and user.has_perm("dossiers.change_dossier")):
            return self.none()
        theirs = Q(pk__in=Dossier.objects.filter(assignees=user.pk))
        theirs |= Q(pk__in=Dossier.objects.filter(credits__contributor__account=user.pk))
        return self.filter(theirs)

    def by_date(self) -> Self:
        """In order of date, with the undated last."""
        return self.order_by(models.F("date_latest").asc(nulls_last=True), "number")

    def in_collection_order(self) -> Self:
        return self.order_by(models.F("collection_rank").asc(nulls_last=True), "number")

    def with_gaps(self) -> Self:
        """Annotated with the required fields that each lacks, for `Dossier.missing`."""
        lacks = {
            f"lacks_{name}": models.ExpressionWrapper(condition, models.BooleanField())
            for name, condition in _gaps().items()
        }
        return self.annotate(**lacks)

    def lacking(self, name: str) -> Self:
        return self.filter(_gaps()[name])

    def next_number(self) -> int:
        """The next free number. A deleted dossier's is not free: it may have been cited."""
        tables = self, apps.get_model("dossiers", "Deletion").objects
        number = max(
            next_value(rows.exclude(number__in=SPECIMEN_NUMBERS), "number") for rows in tables
        )
        return max(SPECIMEN_NUMBERS) + 1 if number in SPECIMEN_NUMBERS else number


class _WithoutRevisions(models.Manager["Dossier"]):
    def get_queryset(self) -> DossierQuerySet:
        return DossierQuerySet(self.model, using=self._db).filter(number__isnull=False)


DossierManager = _WithoutRevisions.from_queryset(DossierQuerySet)


def edits_everything(user: User | AnonymousUser) -> bool:
    return user.is_staff and user.has_perms(["dossiers.change_dossier", "dossiers.publish_dossier"])


def _copies_of(key: int | None) -> Any:
    return apps.get_model("dossiers", "Revision").objects.filter(dossier=key).values("copy")


def _gaps() -> dict[str, Q]:
    def none_of(rows: Any, **filters: str) -> Q:
        return Q(~Exists(rows.objects.filter(dossier=OuterRef("pk"), **filters)))

    return {
        "title": Q(title=""),
        "editor": none_of(Dossier.credits.field.model, role=EDITOR),
        "date": Q(date_label=""),
        "language": none_of(Dossier.languages.through),
        "institution": Q(institution=None),
        "pressmark": none_of(Pressmark),
    }


def _iso_date(value: str) -> None:
    period = Period.from_iso(value)
    if period is None or period.when != value:
        raise ValidationError(_("Write it as 2024, 2024-05 or 2024-05-11."))


def _title(name: Any) -> TeiField:
    return TeiField(name, blank=True, shape=Shape.LINE, editor=Editor.ANNOTATION)


class Dossier(models.Model):
    """One document. Change it, and all that it holds, inside `editing.changes.changing()`."""

    class Difficulty(models.TextChoices):
        EASY = "easy", _("Easy")
        MEDIUM = "medium", _("Intermediate")
        HARD = "hard", _("Hard")

    number = models.PositiveIntegerField(
        _("number"),
        unique=True,
        null=True,  # only for a revision's working copy
        blank=True,
        validators=[MinValueValidator(1), MaxValueValidator(MAX_NUMBER)],
        help_text=_("Part of the dossier's address. Leave it empty for the next free one."),
    )
    title = _title(_("title"))
    subtitle = _title(_("subtitle"))
    other_title = _title(_("other title"))
    plain_title = models.TextField(editable=False, blank=True)
    folded_titles = models.TextField(editable=False, blank=True)  # what the admin searches

    # Days are integers, 12480511: `datetime.date` refuses the Julian 29 February 1300.
    date_label = LineField(_("date of the act"), max_length=MAX_LABEL_LENGTH, blank=True)
    date_earliest = models.IntegerField(null=True, editable=False, db_index=True)
    date_latest = models.IntegerField(null=True, editable=False, db_index=True)
    date_when = models.CharField(max_length=10, blank=True, editable=False)
    date = dating_in("date")
    copy_label = LineField(_("date of the copy"), max_length=MAX_LABEL_LENGTH, blank=True)
    copy_earliest = models.IntegerField(null=True, editable=False)
    copy_latest = models.IntegerField(null=True, editable=False)
    copy_when = models.CharField(max_length=10, blank=True, editable=False)
    copy_date = dating_in("copy")

    place_of_issue = models.ForeignKey(
        vocabularies.Place,
        models.PROTECT,
        related_name="issued_dossiers",
        verbose_name=_("place of issue"),
        limit_choices_to={"kind": "locality"},
        null=True,
        blank=True,
    )
    acte_types = models.ManyToManyField(
        vocabularies.ActeType, "dossiers", verbose_name=_("acte types"), blank=True
    )
    traditions = models.ManyToManyField(
        vocabularies.Tradition, "dossiers", verbose_name=_("modes of tradition"), blank=True
    )
    languages = models.ManyToManyField(
        vocabularies.Language, "dossiers", verbose_name=_("languages"), blank=True
    )
    countries = models.ManyToManyField(
        vocabularies.Place,
        "country_dossiers",
        verbose_name=_("countries"),
        limit_choices_to={"kind": "country"},
        blank=True,
    )
    districts = models.ManyToManyField(
        vocabularies.Place,
        "district_dossiers",
        verbose_name=_("districts"),
        limit_choices_to={"kind": "district"},
        blank=True,
    )
    institution = models.ForeignKey(
        vocabularies.Institution,
        models.PROTECT,
        related_name="dossiers",
        verbose_name=_("institution"),
        null=True,
        blank=True,
    )
    facsimile_pressmark = LineField(_("pressmark of the facsimile"), max_length=300, blank=True)
    source_description = TeiField(_("source description"), blank=True, shape=Shape.PARAGRAPHS)
    editorial_principles = TeiField(_("editorial principles"), blank=True, shape=Shape.PARAGRAPHS)
    hands = TeiField(_("hands"), blank=True, shape=Shape.PARAGRAPHS)
    credit_note = LineField(_("credit in prose"), max_length=2000, blank=True)
    surtitle = LineField(_("surtitle"), max_length=300, blank=True)
    short_title = LineField(_("short title"), max_length=300, blank=True)
    translated_title = LineField(_("title in English"), max_length=1000, blank=True)
    abstract = TeiField(_("abstract"), blank=True, shape=Shape.PARAGRAPHS)
    keywords = LineField(
        _("keywords"), max_length=_KEYWORDS, blank=True, help_text=_("Parted by semicolons.")
    )
    edition_number = LineField(_("edition number"), max_length=20, blank=True)
    edition_date = LineField(
        _("date of the edition"),
        max_length=10,
        blank=True,
        validators=[_iso_date],
        help_text="2024, 2024-05, 2024-05-11",
    )
    funder = LineField(_("funder"), max_length=500, blank=True)
    sponsor = LineField(_("sponsor"), max_length=500, blank=True)
    doi = LineField(
        "DOI",
        max_length=300,
        blank=True,
        validators=[RegexValidator(r"^10\.[0-9.]+/\S+\Z", _("Write it as 10.1234/abcd."))],
    )
    deposit_url = WebAddressField(_("address of its deposit (Nakala)"), blank=True)
    # Not the institution's: one may have several sites, and "Collection privée" has none.
    repository_town = LineField(_("town of the repository"), max_length=200, blank=True)
    repository_country = LineField(_("country of the repository"), max_length=200, blank=True)
    support = LineField(_("support"), max_length=500, blank=True)
    dimensions = LineField(_("dimensions"), max_length=200, blank=True, help_text="250 × 180 mm")
    # The table of tradition: see `records/tradition.py`.
    witnesses = TeiField(
        _("manuscripts"),
        blank=True,
        shape=Shape.PARAGRAPHS,
        help_text=_("One to a paragraph, after its siglum: “A. Original…”, “B. Copie…”."),
    )
    printed_editions = TeiField(
        _("earlier printed editions"),
        blank=True,
        shape=Shape.PARAGRAPHS,
        help_text=_("One to a paragraph, after its siglum: “a.”, “b.”."),
    )
    mentioned_in = TeiField(
        _("mentioned in"), blank=True, shape=Shape.PARAGRAPHS, help_text=_("One to a paragraph.")
    )
    collection = models.ForeignKey(
        vocabularies.Collection,
        models.PROTECT,
        related_name="dossiers",
        verbose_name=_("collection"),
        null=True,
        blank=True,
    )
    collection_number = LineField(
        _("number in the collection"), max_length=50, blank=True, help_text="XII, 12 bis"
    )
    collection_rank = models.PositiveIntegerField(
        _("rank in the collection"),
        null=True,
        blank=True,
        validators=[MaxValueValidator(MAX_NUMBER)],
        help_text=_("Leave it empty to put it last."),
    )
    related = models.ManyToManyField(
        "self", "cited_by", verbose_name=_("related dossiers"), symmetrical=False, blank=True
    )

    has_practice = models.BooleanField(_("offer exercises"), default=True)
    difficulty = models.CharField(_("difficulty"), max_length=10, choices=Difficulty, blank=True)
    is_published = models.BooleanField(_("published"), default=False)
    # As precise as it is known: the album's older files give only a month or a year.
    published_on = models.CharField(
        _("publication date"), max_length=10, blank=True, editable=False
    )
    updated_at = models.DateTimeField(_("last change"), default=timezone.now, editable=False)
    version = models.PositiveIntegerField(_("version"), default=0, editable=False)
    edited_by_hand = models.BooleanField(default=False, editable=False)  # since its last import

    # The highest key that its pages, zones and speech parts have had: a link to one that is gone
    # must never lead to another.
    last_keys = models.JSONField(default=dict, editable=False)

    assignees = models.ManyToManyField(
        settings.AUTH_USER_MODEL,
        "assigned_dossiers",
        verbose_name=_("assigned to"),
        limit_choices_to={"is_staff": True},
        blank=True,
        help_text=_("They may edit it, as may those whom it credits. Only editors publish."),
    )
    submitted_at = models.DateTimeField(_("submitted for review"), null=True, editable=False)
    sent_back_at = models.DateTimeField(null=True, editable=False)

    objects = DossierManager()
    with_revisions = DossierQuerySet.as_manager()

    class Meta:
        verbose_name = _("dossier")
        verbose_name_plural = _("dossiers")
        ordering = ["number"]
        permissions = [("publish_dossier", "Can publish dossier")]
        constraints = [
            models.CheckConstraint(name="dossier_number_is_positive", condition=Q(number__gt=0)),
            models.CheckConstraint(name="dossier_date_is_sound", condition=dating_is_sound("date")),
            models.CheckConstraint(name="dossier_copy_is_sound", condition=dating_is_sound("copy")),
            models.CheckConstraint(
                name="dossier_published_has_number",
                condition=Q(is_published=False) | Q(number__isnull=False),
            ),
            models.CheckConstraint(
                name="dossier_published_has_date",
                condition=Q(is_published=False) | ~Q(published_on=""),
            ),
        ]

    def __str__(self) -> str:
        return f"{self.public_number}. {self.plain_title}"

    def save(self, *args: Any, **kwargs: Any) -> None:
        if not (self.number or self.is_revision):
            self.number = Dossier.objects.next_number()
        spaced = " ; ".join(keywords_in(self.keywords))
        self.keywords = spaced if len(spaced) <= _KEYWORDS else spaced.replace(" ; ", ";")
        self.plain_title = markup.plain_line(self.title) or f"Dossier {self.public_number}"
        others = map(markup.plain_line, (self.subtitle, self.other_title))
        names = (self.plain_title, *others, self.date_label, self.facsimile_pressmark)
        self.folded_titles = fold(" ".join(names))
        if self.is_published and not self.published_on:
            self.published_on = timezone.localdate().isoformat()
        if self.is_published:
            self.submitted_at = self.sent_back_at = None
        super().save(*args, **kwargs)

    def get_absolute_url(self) -> str:
        return reverse("dossiers:detail", args=[self.public_number])

    def get_admin_url(self, page: str = "form") -> str:
        """The address, by number, of one of its pages in the admin."""
        return reverse(f"admin:dossier_{page}", args=[self.public_number])

    @property
    def is_revision(self) -> bool:
        """Whether this row is the working copy of another dossier. `objects` leaves those out."""
        return self.number is None and hasattr(self, "as_revision")

    @property
    def public_number(self) -> int:
        """Its number or, for a working copy, that of the dossier that it revises."""
        return self.as_revision.number if self.is_revision else self.number or 0

    @property
    def original(self) -> "Dossier":
        """Itself or, for a working copy, the dossier that it revises."""
        return (self.is_revision and self.as_revision.dossier) or self

    @property
    def tag(self) -> str:
        """What names its present content. Each revision counts its own versions, so has its key."""
        return f"{self.pk}.{self.version}" if self.is_revision else str(self.version)

    def working_copy(self) -> "Dossier":
        """What the admin shows and edits: the copy of its open revision, else itself."""
        copies = Dossier.with_revisions.select_related("as_revision__dossier")
        return (
            copies.filter(as_revision__dossier=self, as_revision__discarded_at=None).first() or self
        )

    def next_key(self, name: str, rows: models.QuerySet[Any]) -> int:
        """A key for a new page, zone or part, which neither it nor any of its revisions has had."""
        key = self.as_revision.dossier_id if self.is_revision else self.pk
        family = Dossier.with_revisions.filter(Q(pk=key) | Q(pk__in=_copies_of(key)))
        had = (each.get(name, 0) for each in family.values_list("last_keys", flat=True))
        return max(next_value(rows, "key"), 1 + int(max(had, default=0)))

    def is_editable_by(self, user: User | AnonymousUser) -> bool:
        if self.is_revision:
            revisable = Dossier.objects.revisable_by(user)
            return revisable.filter(revisions__copy=self, revisions__discarded_at=None).exists()
        if edits_everything(user):
            return True
        return user.is_staff and Dossier.objects.editable_by(user).filter(pk=self.pk).exists()

    def is_revisable_by(self, user: User | AnonymousUser) -> bool:
        """Whether they may work on it in the admin: on a draft, or through its revision."""
        if edits_everything(user) or not user.is_staff:
            return user.is_staff
        return Dossier.objects.revisable_by(user).contains(self.original)

    @property
    def thumbnail_url(self) -> str:
        """A page's thumbnail: it prefers a local image, then a facsimile. Prefetch `pages`."""
        pages = sorted(self.pages.all(), key=lambda page: (not page.image, page.kind != FACSIMILE))
        return next(filter(None, (page.thumbnail_url for page in pages)), "")

    def missing(self, *, as_fetched: bool = False) -> list[str]:
        """The labels of the required fields that are empty: now, or when `with_gaps` fetched it."""
        row = self if as_fetched else Dossier.with_revisions.only("pk").with_gaps().get(pk=self.pk)
        return [str(label) for name, label in REQUIRED.items() if getattr(row, f"lacks_{name}")]


class Pressmark(models.Model):
    dossier = models.ForeignKey(Dossier, models.CASCADE, related_name="pressmarks")
    label = LineField(_("pressmark"), max_length=300)
    notice_url = WebAddressField(_("address of its notice"), blank=True)

    class Meta:
        verbose_name = _("pressmark")
        verbose_name_plural = _("pressmarks")
        ordering = ["pk"]
        constraints = [models.CheckConstraint(name="pressmark_has_label", condition=~Q(label=""))]

    def __str__(self) -> str:
        return self.label
