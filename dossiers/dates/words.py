"""The words of dating clauses, as patterns over `medieval_fold`. The tables are model-written."""

import re

# Some editions drop apostrophes: `davril`.
MONTHS = [
    r"[ig][ae]n[un]+ar\w+|[ig][ae]nu[iy]*er",
    r"febr[uoi]ar\w+|f[eu]+b?[ur]+[iy]?ere?",
    r"mar[ct]i(i|o|as|is|arum|us)|(?<=mense )mar[ct]i|mar(s|z|ch|ts)|(?<!saint )marc",
    r"april\w+|d?a[puw]+r[iy]ll?",
    r"ma[iy]+(o|as|s|arum)?|madi[io]",
    r"iug?ni([ioy]|as|is|us|arum)?|i[ou]+[iy]n?g?n?(?<![iy])|iung?",
    r"iul+i([ioy]|as|is|us|arum)?|i[ou][iy]?g?l+i?e[tz]|iu[iy]n?gn?et|iun?gnet|fenal",
    r"aug?ust([io]|as|is|us|arum)|d?a[ou]+s?t",
    r"sep?te[mn]b[re]\w+",
    r"d?oc?t[ou]+[bu]r\w+|octembr\w+",
    r"noue[mn]b[re]\w+",
    r"de[cs]+e[mn]b[re]\w+",
]
MONTH = "|".join(MONTHS)
WEEKDAYS = [
    r"lune|luns?d[iy]|d[ei]luns?|monday",
    r"martis|mars?d[iy]|d[ei]mars|tuesday",
    r"mercurii?|m[ae][rs]?(c|k|qu)e?re?s?d[iy]|d[ei]mi?er(c|k|qu)r?es?|wednesday",
    r"iouis|i[eou]+s?d[iy]|thursday",
    r"ueneris|u[ae]nd?res?d[iy]|d[ei]uenres?|friday",
    r"sabb?at[io]|s[ae]m[ae]?d[iy]|saturday",
    r"dominic[ao]|d[iy]e?m[ae]i?n[cg]h?e|sunday",
]
MARKERS = {
    "kalends": r"[kc]al(end\w*|d)?|kl+[sn]?|kld|ki",
    "nones": rf"non(as|is|arum)|(non|nn)(?= ({MONTH})(?!\S))",
    "ides": "[iy]d(us|ibus|uum)?",
}
_MORROW = r"crast(in\w*)?|l?[aeo]ndem[ae]i?n|demain"
_OCTAVE = (
    r"octa[ub](is|as|am?|arum|e)?|h?o[ct]+i?[ae]u[el]e?s?|h?ui[ct]+[ae]ines?"
    r"|h?[ouw]+i[ct]+[ai]?[ae]u[el]e?s?|(?<=in )oct|(?<=post )oct|(?<=ante )oct"
)
SHIFTS = {
    "morrow-of-octave": rf"({_MORROW}) (de |des |de l )?({_OCTAVE})",
    "eve": r"uigili([ae]m?|is)|u[ie]gil+e|uig(il)?|u[eo]i?l+e|profest(o|um)|(?<=la )nuic?t",
    "morrow": rf"{_MORROW}|(sequenti|altera) die(?! #)",
    "octave": _OCTAVE,
    "quindene": r"quinden\w+|quin[zs]a?[ie]ne",
    "three-weeks": r"tr(ibus|es) septiman\w+(?! post| ante)|trois se[mp]+aines de",
}
DIRECTIONS = {
    "after": "post|ap+r[ei]e?[sz]|[ae][mn]pre[sz]|after"
    r"|(sub)?sequent[ei]|(en)?su?i?[eu]?uant",
    "before": "ante|auant|d[ae]uant|before|precedent[ei]?",
}
LAST_DAYS = {
    0: r"ultim[ao]|d[ae]r+e?n?(ier|ain|ein)e?s?",
    1: r"penulti\w+|penulci\w+",
}
UNITS = {
    "nth-day": "diem?|io?ur|ior",
    "days": "dies|diebus|io?u?r[sz]",
    "weeks": r"septiman(as|is)|se[mp]+aines",
}
SEASONS = {
    r"quadragesim[ae]|(c|k|qu)ares?me": ("invocavit", "reminiscere", "oculi", "laetare", "judica"),
    r"aduentu[sm]?|ad?uent[sz]?": ("ad-te-levavi", "populus-sion", "gaudete", "rorate"),
}
DIRECTION = "|".join(DIRECTIONS.values())
WITHIN_THE_OCTAVE = r"infra octa[ub]\w+|in feriis|(des|es|en) f[eo]i?ri?es"
FEAST_WITH_A_MONTH = r"(m[iy]|entrant|en goule) aou?s?t"
# The custom of Bologna counts the second half of a month backwards.
FROM_THE_END = r"exeunt(e|is)|(in )?exitu|exitus|(a|re)?stant(e|is)(?= (mens\w+|#))|issant"
FROM_THE_START = r"intrant(e|is)|ineunte|(in )?introitu|entrant"
PRIDIE = r"pridie|prid"
HOLY = r"sanct[ao]|sainc?t"
# A word that is one letter away from one of these, after a word of `BEFORE_A_NAME`, is read as it.
_OFTEN_MISSPELT = """ianuarii ianuario februarii februario aprilis aprili augusti augusto septembris
    septembri octobris octobri nouembris nouembri decembris decembri ianuier feurier auril iuillet
    septembre octobre nouembre decembre mercurii ueneris sabbati dominica mercredi uendredi samedi
    dimanche kalendas octabas octaues crastino uigilia circumcisionem purificacionem ascensionem
    penthecostes assumpcionem natiuitatem epiphaniam magdalene bartholomei"""
OFTEN_MISSPELT = _OFTEN_MISSPELT.split()
BEFORE_A_NAME = re.compile(
    r"mens\w+|mo[iy]s|de?|die|les?|[kc]al\w*|[iy]dus|nonas|post|ante|in|fest\w+"
)
EASTER = r"pasch?[ae]m?|pas?(qu|k)es?"

# The words by which a clause names the day on which its year begins.
_SINCE = (
    r"((anno|l?an)( domini| eiusdem)?( de la| de| ab?)?|ab?)"
    r"( eiusdem| ipsius| dominic[ae]| domini| christi)?"
)
_OF_THE_LORD = (
    r"( domini| christi| eiusdem| nos?tre seigneur)?(?! sanct| beat| sainc?t| nos?tre dame)"
)
_CUSTOM = r"(secundum |iuxta |selon le |selon l )?(st[iy]l\w+|morem?|usum|usage|consuetudinem)"
STYLES = {
    "christmas": rf"{_SINCE} na[ct]iuit\w+{_OF_THE_LORD}"
    rf"|{_CUSTOM} (romane curie|curie romane|de (la )?court? de romm?e)",
    "january": rf"{_SINCE} circ[uo][mn]cision\w*{_OF_THE_LORD}",
    "easter": rf"{_CUSTOM} (ecclesie |curie )?(gallic\w+|francie|de france)"
    rf"|{_SINCE} resurrecc?[ct]ion\w*{_OF_THE_LORD}",
}
# Left unread, these may name another.
OF_A_STYLE = (
    r"na[ct]iuit\w*|st[iy]l\w*|passion\w*|circ[uo][mn]cision\w*|ann?[uo]nciacion\w*|computacion\w*"
    rf"|cursum|calcul\w+|{_CUSTOM} (ecclesie|curie|\w+(an|ens|in)(o|i|e|um|is|em))"
)

# Left unread, any of these changes the day.
CHANGES_THE_DAY = re.compile(
    "|".join(
        [
            *SHIFTS.values(),
            *DIRECTIONS.values(),
            *MARKERS.values(),
            r"infra|era|closes|clausum|es[ct]iual\w+|septiman\w+|h?ebdomad\w+|se[mp]+aine",
            r"(translac|inuenc|dedicac|ordinac|reuelac)ion\w*|exeunte|intrante|pridie",
            r"(eleuac|suscepc|deposic|apparic|commemorac)ion\w*|reliquiarum|bul+ien\w+|postridie",
            r"antepenul\w+|suruei?lle|surlendemain|issant|entrant|issue",
            r"exitus?|exeuntis|circa|circiter|enuiron|entour|m[iy]|estate|h?[iy]uer|h?[iy]eme",
            r"(ante|pre)uigili\w+|auantuei?l+e|biduo|triduo",
        ]
    )
)
DAY = r"die[ms]?|io?urs?|ior"
BEFORE_A_MONTH = "|".join([DAY, *WEEKDAYS, "mensis|des?|d|du|dudic?t|ce|present|ou|en|mo[iy]s"])
WITHIN_A_DAY = (
    rf"{BEFORE_A_MONTH}|mense?|m[eo][iy]?[sz]?|icel+u[iy]|in|le|l|au|u|el|on|dou|del|cest|cestui|dic?t|ledit|et|uero|autem"
    r"|uidelicet|scilicet|huius|eiusdem|ipsius|(pre|supra)?dicti|presentis|instantis|currentis|feria"
)
OF_A_DAY = re.compile("|".join([DAY, r"fest\w+|fete", *LAST_DAYS.values()]))
STARTS_A_DAY = re.compile("|".join([*WEEKDAYS, *MONTHS, r"sanct\w+|beat\w+|fest\w+"]))
SAINT = r"sanct\w+|beat\w+|sa?e?inc?te?s?"
ANNOUNCES_A_SAINT = re.compile(
    rf"\b({'|'.join([*SHIFTS.values(), *DIRECTIONS.values(), OF_A_DAY.pattern])})( de)?( la)?$"
)
REIGN = re.compile(r"regn(i|ique|ante|e|es)|reigne|pontifica(t\w*|nte)|papatus|imper(ii|ante)")
ORDINAL = r"\w+[ie]s?me|[iuxl]+m?e|premier|second|[ct]iers|quart|quint"
TITLE = r"pap[ae]|reg(e|is)|ro[iy]"
OF_FRANCE = r"franc(ia|ie|e|orum)|gall(ia|ie|iis|orum)"
# What may stand between such a word and its year, besides the ruler's name.
OF_A_REIGN = re.compile(
    rf"{TITLE}|anno?|le|l|de|du|in|et|uero|autem|quoque|eius(dem)?|ipsius|sui|nostr[io]|no?s?tre"
    r"|dom[mi]?n[io]|sire|seigneur|august[io]|feliciter|christ\w+"
    r"|\w+issim[io]|glorios[io]|inclit[io]|uenerabil\w+|fili[io]|iunior\w+|diuina|prouidencia|patris"
    r"|dei|gracia|dieu|par|la|grace|fauente|clemencia|misericordia|d|principe|pi[io]|magn[io]"
    r"|calu[io]|balb[io]|simplic\w+|gross[io]|pulch?r[io]|\w+marin[io]|capet\w*|bel|bon|hardi|ualois"
)
OF_ANOTHER_RULER = re.compile(
    r"angl\w+|romanorum|sicilie|aragon\w+|castell\w+|theuton\w+|alemann\w+|\w*episcop\w+|presul\w+"
    r"|abbat\w+|comit[ei]s?|duc[ei]s?|nauarre"
)
# An English king's chancery seldom names his realm in the date.
OF_ENGLAND = r"westmonasteri\w+|westm|londoni\w+|wintoni\w+|windesor\w*|teste (me ipso|meipso|rege)"
# Words that say nothing of the day.
FORMAL = re.compile(
    r"bis|datum|data|actum|acta|est|hoc|anno|ab|a|domini|graci?e|incarn\w+|uerbi|mens\w+|in"
    r"|fest\w+|beat\w+|sanct\w+|apostol\w+|proxim\w+|qua|cantatur|dominicam|nostri|et|donnee?s?"
    rf"|faic?te?s?|l|le|la|ce|l?an[sz]?|de|d|du|en|au|ou|u|on|mo[iy]s|sainc?te?|{DAY}"
)
# Any other word, next to a number, may be a numeral that is not known.
NO_NUMERAL = re.compile(
    "|".join(
        [
            FORMAL.pattern,
            *MONTHS,
            *WEEKDAYS,
            *SHIFTS.values(),
            *DIRECTIONS.values(),
            r"que|quo|regn\w+|pridie|feria|indicc?ion\w*|pontific\w+|uidelicet|scilicet|uero|autem",
            r"\w+(or|ar)i(s|i)|apud|per|sub|soub?[sz]|par|no?s?tre|ipso|die|lou|dominice|present\w+",
            r"ans?|annis|pend[ae]nt|sous|ainsi|sic|signe|se?el+e\w*|tempore|domin\w+|epact\w+",
        ]
    )
)
