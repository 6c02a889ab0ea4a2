from decimal import ROUND_DOWN, Decimal

from django.db import models
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from teaching.models.assignments import Assignment
from teaching.models.classes import Student

FULL_MARK = 20
OVERALL = "overall"  # among a copy's `marks`


class Work(models.Model):
    """One student's copy of one assignment."""

    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="works")
    student = models.ForeignKey(Student, models.CASCADE, related_name="works")
    saved_at = models.DateTimeField(null=True)
    handed_in_at = models.DateTimeField(null=True)
    is_reopened = models.BooleanField(default=False)  # by a teacher, after the close
    may_be_credited = models.BooleanField(default=False)
    credited = models.JSONField(default=list)  # each contributor and role that adopting it added
    scores = models.JSONField(default=dict)  # by exercise: what is right, and out of how many
    marks = models.JSONField(default=dict)  # the teacher's own, by exercise, as decimal strings
    comment = models.TextField(blank=True)

    class Meta:
        verbose_name = _("student’s copy")
        verbose_name_plural = _("students’ copies")
        default_permissions = ()
        constraints = [
            models.UniqueConstraint(name="work_is_unique", fields=["assignment", "student"])
        ]

    def __str__(self) -> str:
        return f"{self.student}: {self.assignment}"

    def get_absolute_url(self) -> str:
        return reverse("teaching:copy", args=[self.assignment_id, self.student_id])

    @property
    def is_late(self) -> bool:
        """A teacher who reopens a copy after the close grants more time."""
        close = None if self.is_reopened else self.assignment.closes_at
        return bool(close and self.handed_in_at and self.handed_in_at > close)

    @property
    def can_be_written(self) -> bool:
        assignment = self.assignment
        is_in_time = not assignment.has_closed or assignment.takes_late_work or self.is_reopened
        return assignment.has_opened and is_in_time and self.handed_in_at is None

    @property
    def shows_the_model(self) -> bool:
        """Never while the student can still write."""
        assignment = self.assignment
        waits_for_hand_in = assignment.model_shown == Assignment.Shown.HANDED_IN and not (
            self.handed_in_at or assignment.is_returned
        )
        return assignment.is_time_for_the_model and not (self.can_be_written or waits_for_hand_in)

    def automatic_mark(self, exercise: str) -> Decimal | None:
        if exercise not in self.scores:
            return None
        right, total = self.scores[exercise]
        return _rounded(Decimal(FULL_MARK * right) / max(total, 1))

    def mark_for(self, exercise: str) -> Decimal | None:
        own = self.marks.get(exercise)
        return self.automatic_mark(exercise) if own is None else Decimal(own)

    @property
    def mean_mark(self) -> Decimal | None:
        """None until each exercise has its mark."""
        marks = [self.mark_for(each) for each in self.assignment.exercises]
        given = [each for each in marks if each is not None]
        return _rounded(sum(given, Decimal()) / len(marks)) if given == marks else None

    @property
    def mark(self) -> Decimal | None:
        return Decimal(self.marks[OVERALL]) if OVERALL in self.marks else self.mean_mark


def _rounded(mark: Decimal) -> Decimal:
    """Downwards, so that only a faultless copy gets the full mark."""
    return mark.quantize(Decimal("0.01"), ROUND_DOWN)


class Answer(models.Model):
    work = models.ForeignKey(Work, models.CASCADE, related_name="answers")
    field = models.CharField(max_length=20)  # `line-3`, `translation`…
    text = models.TextField(blank=True)  # JSON for the speech parts
    revision = models.PositiveIntegerField(default=0)
    # The tab that wrote it, and its count of edits: a request that comes twice or late is known.
    writer = models.CharField(max_length=40, blank=True)
    sequence = models.BigIntegerField(default=0)
    hints = models.PositiveSmallIntegerField(default=0)
    faults = models.JSONField(null=True)  # of a marked line: each word's rank, and what was typed

    class Meta:
        verbose_name = _("answer")
        verbose_name_plural = _("answers")
        default_permissions = ()
        constraints = [models.UniqueConstraint(name="answer_is_unique", fields=["work", "field"])]

    def __str__(self) -> str:
        return self.field


class Remark(models.Model):
    """A teacher's comment on an answer, or on some of its words."""

    work = models.ForeignKey(Work, models.CASCADE, related_name="remarks")
    field = models.CharField(max_length=20)
    start = models.PositiveIntegerField(default=0)
    words = models.TextField(blank=True)
    body = models.TextField()

    class Meta:
        verbose_name = _("comment")
        verbose_name_plural = _("comments")
        ordering = ["start", "pk"]
        default_permissions = ()

    def __str__(self) -> str:
        return self.body
