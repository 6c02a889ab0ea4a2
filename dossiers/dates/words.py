"""The words of dating clauses, as patterns over `medieval_fold`. The tables are model-written."""

import re

# Some editions drop apostrophes: `davril`.
MONTHS = [
    r"ian[un]+ar\w+|[ig][ae]nu[iy]+er",
    r"febr[uo]ar\w+|f[eu]+b?[ur]+[iy]ere?",
    r"marci(i|o|as|is|arum|us)|mar[szc]",
    r"april\w+|d?a[puw]+r[iy]ll?",
    r"ma[iy]+(o|as)?|madi[io]",
    r"iug?ni\w+|i[ou][iy](n|ng|g|gn)|iung",
    r"iul+i\w+|i[ou]i?l+i?et|iu[iy]n?gn?et",
    r"august\w+|d?a[ou]+s?t",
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
    "kalends": r"[kc]al(end\w+)?|kl",
    "nones": "non(as|is|arum)",
    "ides": "[iy]d(us|ibus|uum)?",
}
SHIFTS = {
    "morrow-of-octave": r"(crastin\w+|l?[ae]ndemain) (de |des |de l )?octa[ub]\w+",
    "eve": "uigili[ae]m?|uei?lle",
    "morrow": r"crastin\w+|l?[ae]ndemain",
    "octave": "octa[ub](is|as|am?|arum)|oct[ae]ues?|h?ui[ct]+[ae]ines?|h?uiti?eues?",
    "quindene": r"quinden\w+|quinzaine",
}
DIRECTIONS = {"after": "post|ap+re[sz]|e[mn]pres|after", "before": "ante|auant|d[ae]uant|before"}
LAST_DAYS = {
    0: r"ultim[ao]|d[ae]r+e?n?(ier|ain|ein)e?s?",
    1: r"penulti\w+|penulci\w+",
}
EASTER = r"pasch?[ae]m?|pas?ques?"
WEEK_LONG_FEASTS = ("easter", "pentecost")  # whose Monday is the one that follows

# Left unread, any of these changes the day.
CHANGES_THE_DAY = re.compile(
    "|".join(
        [
            *SHIFTS.values(),
            *DIRECTIONS.values(),
            r"infra|era|closes|clausum|es[ct]iual\w+|septiman\w+|h?ebdomad\w+|se[mp]+aine",
            r"(translac|inuenc|dedicac|ordinac|reuelac)ion\w*|exeunte|intrante|pridie",
        ]
    )
)
# The saint who follows one of these names a place, not a day.
PLACES = (
    r"(apud|ecclesi\w+|monasteri\w+|capitul\w+|claustr\w+|abbaci\w+|eglise|abbaye|a|le[zs]|pres)"
    r"( de)? (sanct\w+|beat\w+|sainc?te?) \w+"
)
DAY = r"die[ms]?|io?urs?|ior"
OF_A_DAY = re.compile("|".join([DAY, r"fest\w+|fete", *LAST_DAYS.values()]))
STARTS_A_DAY = re.compile("|".join([*WEEKDAYS, *MONTHS, r"sanct\w+|beat\w+|fest\w+"]))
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
REIGN = r"regne le|regne l|regni( uero| nostri| autem)+"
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
            *WEEKDAYS,
            *SHIFTS.values(),
            *DIRECTIONS.values(),
            r"que|quo|regn\w+|pridie|feria|indicc?ion\w*|pontific\w+|uidelicet|scilicet|uero|autem",
            r"apud|per|sub|soub?[sz]|par|no?s?tre|ipso|die|lou|dominice|present\w+",
        ]
    )
)
