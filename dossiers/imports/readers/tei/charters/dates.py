"""A charter's date. Its words may be in any language, so its attributes say what it means."""

import re
from contextlib import suppress
from dataclasses import replace

from django.utils import translation
from lxml import etree

from dossiers.dates import Dating, Period, read_label
from dossiers.dates.labels import LAST_YEAR, MAX_LABEL_LENGTH, UNDATED
from dossiers.i18n import spelt_date
from dossiers.imports.readers.tei.charters.fields import spaced_words, take_leaving_notes
from dossiers.markup.xml import Element, attribute, select, words
from dossiers.messages import InputError, Notices
from dossiers.messages import gettext_noop as _
from dossiers.records.datings import read_dating

_WHEN, _FROM, _TO = ("when", "value"), ("from", "notBefore"), ("to", "notAfter")
# CEI writes 12460517, with nines or zeros for what is not known.
_COMPACT = re.compile("([0-9]{3,4})([0-9]{2})([0-9]{2})")
_BEFORE_A_PLACE = re.compile(r"(?i)(?<!\w)(?:(?:fait|donné) )?(?:à|a|aux?|en|apud|in|zu|at)\s*$")
_ISO = re.compile("([0-9]{3,4})(?:-([0-9]{2})(?:-([0-9]{2}))?)?(?:T.*)?")


def split_place_from_date(root: Element) -> None:
    """Tag the place in a date such as `1248, 11 mai. — Paris.`"""
    for date in select(root, "text/front//docDate[not(*)]"):
        if parts := re.fullmatch(r"(.*[0-9].*) [—–] ([^0-9]+?)\.?", words(date)[:MAX_LABEL_LENGTH]):
            date.text = parts[1]
            etree.SubElement(date, "placeName").text = parts[2]


def tidy_round_place(root: Element) -> None:
    """Drop the words that only joined a place to its date, as in `à Paris. 11 mai 1248`."""
    for date in select(root, "text//docDate[count(.//placeName) = 1]"):
        (place,) = select(date, ".//placeName")
        previous = place.getprevious()
        holder, side = (place.getparent(), "text") if previous is None else (previous, "tail")
        before = _BEFORE_A_PLACE.sub("", (getattr(holder, side) or "")[-1000:])
        before, after = before.rstrip(), (place.tail or "").lstrip()
        if before[-1:] + after[:1] in ("[]", "()"):
            before, after = before[:-1], after[1:]
        setattr(holder, side, f"{before} ")
        place.tail = after.lstrip(".,;:—–- \n\t\u00a0")


def take_date(root: Element, paths: tuple[str, ...], notices: Notices) -> Dating:
    """The date at the first of `paths` that has one. It is removed, unless it is in the text."""
    for element in (each for path in paths for each in select(root, path)):
        if dating := _dating(element, notices):
            is_in_the_text = root.tag != "cei" and select(
                element,
                "self::*[not(self::docDate)]/ancestor::body | ancestor::*[self::p or self::l]",
            )
            is_in_a_sentence = element.tag != "docDate" and element.xpath(
                "../text()[normalize-space()]"
            )
            if (
                not (is_in_the_text or is_in_a_sentence)
                and len(spaced_words(element)) <= MAX_LABEL_LENGTH
            ):
                take_leaving_notes(element)
            return dating
    return Dating()


def _dating(element: Element, notices: Notices) -> Dating | None:
    # What parted it from its place goes with the place.
    label = re.sub(
        r"(?<=[\w\]\)]{2})\.$", "", re.sub(r"\s*[,—–][\s.]*$", "", spaced_words(element)[:1000])
    )
    label = label if len(label) <= MAX_LABEL_LENGTH else ""
    dates = element.iter("date", "dateRange", str(element.tag))
    dated = {each: period for each in dates if (period := _period(each))}
    # “Between 1200 and 1210” is two dates; but a second date may also be the same in another style.
    periods = list(dated.values())
    coded = periods[0] if periods else None
    if coded and periods[-1].is_finer_than(coded):  # the year, then the day
        coded = periods[-1]
    if coded and element not in dated and periods[-1].earliest > coded.latest:
        coded = Period.between(coded.earliest, periods[-1].latest)
    if coded and coded.latest.year > LAST_YEAR:
        notices.add(_("The date is coded %(coded)s, which cannot be right."), coded=coded.when)
        coded = None
    if coded and len(dated) == 1 and (side := _open_side(*dated)):
        label = label or f"{side} {_label_of(coded)}"
        notices.add(
            _("The date “%(label)s” has only one bound, and was filed under it."), label=label
        )
    if coded is None:
        if any(set(value) == {"9"} for value in element.values()) and not re.search("[0-9]", label):
            return Dating(label or UNDATED)
        return read_dating(label, notices) if label else None
    with suppress(InputError):
        worded = read_label(label)
        if worded and not worded.is_exact and coded.is_exact and coded.is_finer_than(worded):
            coded = replace(worded, when=coded.when)  # the code only says where to file a span
        elif worded and not worded.overlaps(coded):
            notices.add(
                _("The date is coded %(coded)s, but worded “%(worded)s”. The code was taken."),
                coded=coded.when,
                worded=label,
            )
    return Dating(label or _label_of(coded), coded)


def _open_side(element: Element) -> str:
    when, first, last = (_bound(element, names) for names in (_WHEN, _FROM, _TO))
    return "" if when or (first and last) else "après" if first else "avant"


def _period(element: Element) -> Period | None:
    when, first, last = (_bound(element, names) for names in (_WHEN, _FROM, _TO))
    if when or not (first and last):
        return when or first or last
    if first == last or first.earliest > last.latest:
        return first if first == last else None
    return Period.between(first.earliest, last.latest)


def _bound(element: Element, names: tuple[str, ...]) -> Period | None:
    for value in (
        attribute(element, name + kind) for name in names for kind in ("", "-custom", "-iso")
    ):
        if (found := _COMPACT.fullmatch(value) or _ISO.fullmatch(value)) and found[1] != "9999":
            month, day = (int(part or 0) % 99 or None for part in found.groups()[1:])
            written = f"{found[1]:0>4}" + "".join(
                f"-{part:02}" for part in (month, month and day) if part
            )
            return Period.from_iso(written)
    return None


def _label_of(period: Period) -> str:
    """A label for the period, in French like the album's."""
    bounds = [period.when] if period.is_exact else [str(period.earliest), str(period.latest)]
    if [bound[4:] for bound in bounds] == ["-01-01", "-12-31"]:
        bounds = [bound[:4] for bound in bounds]
    with translation.override("fr"):
        return " – ".join(map(spelt_date, bounds))
