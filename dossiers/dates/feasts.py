"""Feasts, and the words by which a dating clause names them. The table is model-written."""

from dataclasses import dataclass

from dossiers.dates.calendar import Day
from dossiers.dates.reckoning import Country, weekday_of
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
        if number and self.sundays_before:
            return number - weekday_of(number) - 1 - 7 * (self.sundays_before - 1)
        return number


# Of two that match, the one named by more words is taken.
# fmt: off
FEASTS = {
    "circumdederunt": Feast(_("Septuagesima (Circumdederunt)"), -63, "circumdederunt"),
    "exsurge": Feast(_("Sexagesima (Exsurge)"), -56, "exs?urge"),
    "esto-mihi": Feast(_("Quinquagesima (Esto mihi)"), -49, "esto mic?hi"),
    "ashes": Feast(_("Ash Wednesday"), -46, "cinerum|cineres|cendres"),
    "invocavit": Feast("Invocavit", -42, "inuoca[ub]it( me)?|brand[oe]\\w+"),
    "reminiscere": Feast("Reminiscere", -35, "reminiscere"),
    "oculi": Feast("Oculi", -28, "occ?uli( mei)?"),
    "mid-lent": Feast(_("Mid-Lent (its Thursday)"), -24, r"m[iye] ?(c|k|qu)ares?me"),
    "laetare": Feast("Laetare", -21, "letare( ierusalem)?"),
    "judica": Feast("Judica", -14, "iudica( me)?"),
    "palms": Feast(_("Palm Sunday"), -7, r"ram(is|os)( palmarum)?|palmarum|rameaux|pas(ch|qu)\w+ fl(orid|euri|ori)\w+"),
    "maundy": Feast(_("Maundy Thursday"), -3, "cenam? domini"),
    "good-friday": Feast(_("Good Friday"), -2, r"parasceue\w*"),
    "easter": Feast(_("Easter"), 0, r"pasch?[ae]m?|pas?ques?|resurreccion\w+"),
    "quasimodo": Feast("Quasimodo", 7, r"quasi ?modo( geniti)?|pas(ch|qu)\w+ cl(os|aus)\w+|claus\w+ pasch\w+"),
    "misericordia": Feast("Misericordia Domini", 14, "misericordias?( domini)?"),
    "jubilate": Feast("Jubilate", 21, "iubilate"),
    "cantate": Feast("Cantate", 28, "cantate"),
    "vocem": Feast("Vocem jucunditatis", 35, "uocem i[ou]cunditatis"),
    "ascension": Feast(_("Ascension"), 39, r"ascen[sc]ion\w*"),
    "exaudi": Feast("Exaudi", 42, "exaudi"),
    "pentecost": Feast(_("Pentecost"), 49, r"penth?eco\w+"),
    "trinity": Feast(_("Trinity Sunday"), 56, r"trinit\w+( es[ct]iual\w+)?"),
    "corpus-christi": Feast(_("Corpus Christi"), 60, r"corporis (ch|xp)risti|eucharisti?\w+", since=1264),
    "ad-te-levavi": Feast(_("First Sunday of Advent (Ad te levavi)"), (12, 25), "ad te leuaui", 4),
    "populus-sion": Feast("Populus Sion", (12, 25), "populus s[iy]on", 3),
    "gaudete": Feast("Gaudete", (12, 25), "gaudete", 2),
    "rorate": Feast("Rorate", (12, 25), "rorate", 1),
    "circumcision": Feast(_("Circumcision"), (1, 1), r"circu[mn]cision\w*"),
    "epiphany": Feast(_("Epiphany"), (1, 6), r"ep[iy]phani\w+|[ct]h?[iy]e?(ph|f)ai\w+"),
    "hilary": Feast(_("St Hilary"), (1, 13), r"h?[iy]lar[iy]\w*"),
    "vincent": Feast(_("St Vincent"), (1, 22), r"uincen[ct]\w*"),
    "paul": Feast(_("Conversion of St Paul"), (1, 25), r"conuersion\w* (\w+ )?paul\w*"),
    "candlemas": Feast(_("Purification (Candlemas)"), (2, 2), r"purificacion\w*|chandel[eou]+r|candelos\w+"),
    "chair": Feast(_("St Peter's Chair"), (2, 22), r"cathedr\w+ (\w+ )?petri"),
    "gregory": Feast(_("St Gregory"), (3, 12), "gregorii?|gr[ei]goire"),
    "annunciation": Feast(_("Annunciation"), (3, 25), r"ann?[uo]nciacion\w*"),
    "george": Feast(_("St George"), (4, 23), "[gi]e?org(ii?|es?)"),
    "mark": Feast(_("St Mark"), (4, 25), "march?i euu?angeliste|(?<=saint )marc"),
    "philip": Feast(_("Sts Philip and James"), (5, 1), "philippi et iacobi"),
    "invention": Feast(_("Invention of the Cross"), (5, 3), r"inuencion\w* (\w+ )?crucis"),
    "barnabas": Feast(_("St Barnabas"), (6, 11), "barnabe"),
    "john": Feast(_("Nativity of St John the Baptist"), (6, 24), r"(na[ct]iuit\w+ (\w+ )?)?i[oe]h?ann?(is)? ba\w+iste"),
    "peter": Feast(_("Sts Peter and Paul"), (6, 29), "petri et pauli|p(ie|e)r+e et saint p(au|o)l"),
    "martin-summer": Feast(_("St Martin in summer"), (7, 4), r"martini? (es[ct]iual\w+|d este|en este)|es[ct]iual\w+ (\w+ ){0,2}martini"),
    "magdalene": Feast(_("St Mary Magdalene"), (7, 22), r"(marie )?ma[gd]+[ae]l[ae]i?n\w+"),
    "james": Feast(_("St James"), (7, 25), "iacobi|ia[cq]+ues?"),
    "chains": Feast(_("St Peter in Chains"), (8, 1), r"petri ad uincula|uincula (\w+ )?petri"),
    "lawrence": Feast(_("St Lawrence"), (8, 10), "laurencii?|l(au|o)ren[tsz]"),
    "assumption": Feast(_("Assumption"), (8, 15), r"ass[uo]mp?cion\w*"),
    "bartholomew": Feast(_("St Bartholomew"), (8, 24), "b[ae]rth?[oe]l[oe]m(ei|[iy]|eu)"),
    "beheading": Feast(_("Beheading of St John"), (8, 29), r"decoll?acion\w*( \w+)? iohannis( ba\w+iste)?"),
    "mary": Feast(_("Nativity of the Virgin"), (9, 8), r"na[ct]iuit\w+ (\w+ )?(marie|uirginis|dame)"),
    "exaltation": Feast(_("Exaltation of the Cross"), (9, 14), r"exaltacion\w*( \w+)? crucis"),
    "matthew": Feast(_("St Matthew"), (9, 21), "matt?hei|mathieu|macy?e"),
    "michael": Feast(_("St Michael"), (9, 29), "michelis|michel"),
    "remigius": Feast(_("St Remigius"), (10, 1), "remigii?|rem[iy]"),
    "denis": Feast(_("St Denis"), (10, 9), "d[iy]on[iy]sii?|den[iy]s"),
    "luke": Feast(_("St Luke"), (10, 18), "luce|luc"),
    "simon": Feast(_("Sts Simon and Jude"), (10, 28), "s[iy]mon(is)? et (saint )?iudei?"),
    "all-saints": Feast(_("All Saints"), (11, 1), "omnium sanctorum|tou[sz]* ?s[ae]in[ctsz]+"),
    "martin": Feast(_("St Martin in winter"), (11, 11), r"martini?( h?[iy]+emal\w+| (d|en) h?[iy]uer)?"),
    "catherine": Feast(_("St Catherine"), (11, 25), "[ck]ath?[ae]rine"),
    "andrew": Feast(_("St Andrew"), (11, 30), "andr(ee?|[iy]|ieu)"),
    "nicholas": Feast(_("St Nicholas in winter"), (12, 6), r"nich?ola[iys]( h?[iy]+emal\w+| (d|en) h?[iy]uer)?"),
    "lucy": Feast(_("St Lucy"), (12, 13), "lucie"),
    "thomas": Feast(_("St Thomas the Apostle"), (12, 21), "thome apostoli"),
    "christmas": Feast(_("Christmas"), (12, 25), r"na(th?al|[ct]iuitat)\w+ domini|nel"),
}
# fmt: on
