"""Feasts, and the words by which a dating clause names them. The table is model-written."""

from dataclasses import dataclass

from dossiers.dates.calendar import Day
from dossiers.dates.reckoning import Country, weekday_of
from dossiers.dates.saints import FIXED, SUMMER
from dossiers.messages import gettext_noop as _


@dataclass(frozen=True)
class Feast:
    label: str
    when: int | tuple[int, int]  # days from Easter, or a month and a day
    pattern: str  # over words as `medieval_fold` spells them
    sundays_before: int = 0  # for Advent: so many Sundays before that day
    since: int = 0  # the year in which it was instituted

    def number(self, year: int, country: Country) -> int | None:
        if isinstance(self.when, int):
            return country.easter(year) + self.when
        number = country.number(Day(year, *self.when))
        if self.when == (2, 24) and country.number(Day(year, 2, 29)):
            return number and number + 1  # the leap day comes before St Matthias
        if number and self.sundays_before:
            return number - weekday_of(number) - 1 - 7 * (self.sundays_before - 1)
        return number


# Of two that match, the one named by more words is taken.
# fmt: off
FEASTS = {
    "circumdederunt": Feast(_("Septuagesima (Circumdederunt)"), -63, "circumdederunt|septuagesim(am?|e)"),
    "exsurge": Feast(_("Sexagesima (Exsurge)"), -56, "exs?urge|sexagesim(am?|e)"),
    "esto-mihi": Feast(_("Quinquagesima (Esto mihi)"), -49, "esto mic?hi|quinquagesim(am?|e)"),
    "shrove": Feast(_("Shrove Tuesday"), -47, r"(c|k|qu)ares?me p(re|er)nant"),
    "ashes": Feast(_("Ash Wednesday"), -46, "cinerum|cineres|cendres"),
    "invocavit": Feast("Invocavit", -42, r"inuoca[ub]it( me)?|brand[oe]\w+|bo[uh]*r?d(as|is|es)|behourd\w+"),
    "reminiscere": Feast("Reminiscere", -35, "reminiscere"),
    "oculi": Feast("Oculi", -28, "occ?uli( mei)?"),
    "mid-lent": Feast(_("Mid-Lent (its Thursday)"), -24, r"m[iye] ?(c|k|qu)ares?me"),
    "laetare": Feast("Laetare", -21, r"letare( ih?erusalem)?|medi\w+ quadragesim\w+"),
    "judica": Feast("Judica", -14, r"iudica( me)?|isti sunt dies|(?<=in )passione( domini)?"),
    "palms": Feast(_("Palm Sunday"), -7, r"ram(is|os|orum)( palmarum)?|palmarum|rameaux|pas?(ch|qu|k)\w+ fl(orid|[eo]?uri|ori)\w+"),
    "maundy": Feast(_("Maundy Thursday"), -3, "cenam?( domini)?|absolu"),
    "good-friday": Feast(_("Good Friday"), -2, r"parasceue\w*|aoure|adoratu"),
    "easter": Feast(_("Easter"), 0, r"pasch?[ae]m?|pas?(qu|k)es?|resurreccion\w+"),
    "quasimodo": Feast("Quasimodo", 7, r"quasi ?modo( geniti)?|pas?(ch|qu|k)\w+ cl(o|au|u|ou)s\w+|cl(o|au|u|ou)s\w+ (de )?pas?(ch|qu|k)\w+"),
    "misericordia": Feast("Misericordia Domini", 14, "misericordias?( domini)?"),
    "jubilate": Feast("Jubilate", 21, "iubilate"),
    "cantate": Feast("Cantate", 28, "cantate"),
    "vocem": Feast("Vocem jucunditatis", 35, "uocem i[ou]cunditatis"),
    "ascension": Feast(_("Ascension"), 39, r"ascen[sc]ion\w*"),
    "exaudi": Feast("Exaudi", 42, "exaudi"),
    "pentecost": Feast(_("Pentecost"), 49, r"p[ae]nth?eco\w+"),
    "trinity": Feast(_("Trinity Sunday"), 56, rf"trinit\w+( {SUMMER})?"),
    "corpus-christi": Feast(_("Corpus Christi"), 60, r"corporis (ch|xp)risti|eucharis[ct]i?\w+|fes?te dieu|sacrement", since=1264),
    "ad-te-levavi": Feast(_("First Sunday of Advent (Ad te levavi)"), (12, 25), "ad te leuaui", 4),
    "populus-sion": Feast("Populus Sion", (12, 25), "populus s[iy]on", 3),
    "gaudete": Feast("Gaudete", (12, 25), "gaudete", 2),
    "rorate": Feast("Rorate", (12, 25), "rorate", 1),
    **{name: Feast(label, (month, day), pattern) for name, (label, month, day, pattern) in FIXED.items()},
}
# fmt: on
