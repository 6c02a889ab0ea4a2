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
    r"iul+i([ioy]|as|is|us|arum)?|i[ou][iy]?g?l+i?e[tz]|iu[iy]n?gn?et",
    r"aug?ust([io]|as|is|us|arum)|d?a[ou]+s?t",
    r"sep?te[mn]b[re]\w+",
    r"d?oc?t[ou]+[bu]r\w+|octembr\w+",
    r"noue[mn]b[re]\w+",
    r"de[cs]+e[mn]b[re]\w+",
]
WEEKDAYS = [
    r"lune|luns?d[iy]|monday",
    r"martis|mars?d[iy]|tuesday",
    r"mercurii?|m[ae]r?(c|qu)e?re?s?d[iy]|wednesday",
    r"iouis|i[eou]+s?d[iy]|thursday",
    r"ueneris|u[ae]nd?res?d[iy]|friday",
    r"sabb?at[io]|s[ae]m[ae]?d[iy]|saturday",
    r"dominic[ao]|d[iy]e?m[ae]i?n[cg]h?e|sunday",
]
MARKERS = {
    "kalends": r"[kc]al(end\w*|d)?|kl[sn]?|ki",
    "nones": "non(as|is|arum)",
    "ides": "[iy]d(us|ibus|uum)?",
}
SHIFTS = {
    "morrow-of-octave": r"(crastin\w+|l?[ae]ndemain) (de |des |de l )?octa[ub]\w+",
    "eve": "uigili([ae]m?|is)|uigile|u[eo]i?l+e",
    "morrow": r"crastin\w+|l?[ae]ndem[ae]i?n",
    "octave": "octa[ub](is|as|am?|arum)|oct[ae]ues?|h?ui[ct]+[ae]ines?|h?[ou]i[ct]+i?eues?",
    "quindene": r"quinden\w+|quin[zs]a?[ie]ne",
    "three-weeks": r"tr(ibus|es) septiman\w+(?! post| ante)|trois se[mp]+aines de",
}
DIRECTIONS = {
    "after": "post|ap+r[ei]e?[sz]|[ae][mn]pre[sz]|after",
    "before": "ante|auant|d[ae]uant|before",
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
EASTER = r"pasch?[ae]m?|pas?ques?"
WEEK_LONG_FEASTS = ("easter", "pentecost")  # whose Monday is the one that follows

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
        ]
    )
)
# The saint who follows one of these names a place, not a day.
PLACES = (
    r"(apud|ecclesi\w+|monasteri\w+|capitul\w+|claustr\w+|abbaci\w+|eglise|abbaye|a|le[zs]|pres)"
    r"( de)? (sanct\w+|beat\w+|sainc?te?) \w+"
)
DAY = r"die[ms]?|io?urs?|ior"
BEFORE_A_MONTH = "|".join([DAY, *WEEKDAYS, "mensis|des?|d|du|dudic?t|ce|present|ou|en|mo[iy]s"])
OF_A_DAY = re.compile("|".join([DAY, r"fest\w+|fete", *LAST_DAYS.values()]))
STARTS_A_DAY = re.compile("|".join([*WEEKDAYS, *MONTHS, r"sanct\w+|beat\w+|fest\w+"]))
SAINT = r"sanct\w+|beat\w+|sa?e?inc?te?s?"
ANNOUNCES_A_SAINT = re.compile(
    rf"\b({'|'.join([*SHIFTS.values(), *DIRECTIONS.values(), OF_A_DAY.pattern])})( de)?( la)?$"
)
LEADS_TO_A_FEAST = re.compile(
    "|".join(
        [
            *WEEKDAYS,
            *SHIFTS.values(),
            *DIRECTIONS.values(),
            OF_A_DAY.pattern,
            r"sanct\w+|beat\w+|sa?e?inc?te?s?|apostol\w+|cantatur|chante|feria|in|la|a",
        ]
    )
)
REIGN = re.compile(r"regn(i|ique|ante|e|es)|reigne|pontificat\w*|papatus|imper(ii|ante)")
ORDINAL = r"\w+[ie]s?me|[iuxl]+m?e|premier|second|[ct]iers|quart|quint"
TITLE = r"pap[ae]|reg(e|is)|ro[iy]"
# What may stand between such a word and its year, besides the ruler's name.
OF_A_REIGN = re.compile(
    rf"{TITLE}|anno?|le|l|de|du|in|et|uero|autem|quoque|eius(dem)?|ipsius|sui|nostr[io]|no?s?tre"
    r"|dom[mi]?n[io]|sire|seigneur|franc(ia|ie|e|orum)|august[io]|imperator\w+|feliciter|christ\w+"
    r"|\w+issim[io]|glorios[io]|inclit[io]|uenerabil\w+|fili[io]|iunior\w+|diuina|prouidencia|patris"
)
OF_ANOTHER_RULER = re.compile(
    r"angl\w+|romanorum|sicilie|aragon\w+|castell\w+|theuton\w+|alemann\w+|\w*episcop\w+|presul\w+"
    r"|abbat\w+|comit[ei]s?|duc[ei]s?"
)
# Words that say nothing of the day.
FORMAL = re.compile(
    r"bis|datum|data|actum|acta|est|hoc|anno|ab|a|domini|graci?e|incarn\w+|uerbi|mens\w+|in"
    r"|fest\w+|beat\w+|sanct\w+|apostol\w+|proxim\w+|qua|cantatur|dominicam|nostri|et|donnee?s?"
    rf"|faic?te?s?|l|le|la|ce|l?an[sz]?|de|d|du|en|au|ou|u|on|mo[iy]s|sainc?te?|{DAY}"
)
BEFORE_A_FEAST = re.compile(
    rf"{FORMAL.pattern}|{SAINT}|{'|'.join(WEEKDAYS)}|les|que|quo|on|chante|st|ste|fete|s[oe]l+e[mn]p?n\w+"
    r"|monse\w+|madame|glorios\w+|instan\w+|proc?h\w+|derr?e?n\w+|hiemal\w+|natal\w+|dominic\w+"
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
