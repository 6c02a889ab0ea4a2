"""Reads an institution and a pressmark in a witness's description. It guesses nothing."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from dossiers.records.institutions import full_name, is_well_known

_LONGEST = 1000
_PROPER = r"(?:L[ae]s? )?[A-ZÀ-Þ][a-zà-ÿ][\w’'-]*"
_OPENING = (
    r"Arch(?:iv\w+|\.|\b)|Bibl(?:iot\w+|\.|\b)|Médiathèque\b|Musée\b|Centre historique des Archives"
    r"|(?:musée|médiathèque)(?= (?:d[eu] |d[’'])?[A-ZÀ-Þ])"
    r"|(?:[A-Z]\w+\.? ){1,2}(?:Libr(?:ary|\.)|Record Office|Museum)|(?:The )?National Archives"
    r"|(?:[A-ZÀ-Þ]\w+ )?[A-Z]\w+(?:archiv|bibliothek)\b"
    r"|(?:arch|bibl)\w*\.?(?= (?:nat|d[ée]p|mun|comm))|[Cc]oll\w*\.? (?:privée|part\w*\.?)"
    r"|(?:B\.? ?[nN]\.? ?F|A\.?[CDNM]|B\.?[MN]|CHAN|BAV)(?![^\W\d])\.?"
)
_KEPT_AT = r"(?:aux?|à la|à l[’']|à|dans (?:une|les|la)|en)"
_FORMERLY = r"(?i:\b(?:autrefois|anciennement|jadis|naguère|précédemment|olim|auparavant)\b)"
_TODAY = r"(?i:\b(?:aujourd[’']hui|auj\.|actuellement|désormais|maintenant|à présent))"
# A name counts only where a place of keeping may stand: not in `d'après les Archives de…`.
_MENTION = re.compile(
    rf"(?:^|[.,:;(—–]|{_FORMERLY}|{_TODAY}|\bpuis)[\s:,]*"
    r"(?:(?:(?:[\w’']+ ){0,2}?(?i:conserv|dépos|gard)ée?s?|(?i:orig)\w*|se trouv\w+) )?"
    rf"(?:{_KEPT_AT} ?)?(?:ms\. )?"
    rf"(?:(?!{_OPENING}|Orig|Copie|Parchemin|Papier|Cartul|Minute|Vidimus|Registre|Auj|Autref)"
    rf"(?P<town>{_PROPER}), (?:{_KEPT_AT} ?)?)?(?P<opening>{_OPENING})"
)
_WORD = re.compile(r" ?(?:[dl][’']|[^\W\d](?:[^\s,;:().]|\.-)*\.?)")
_ABBREVIATION = re.compile(
    r"(?i)(?:nat|d[ée]p\w{0,3}|hist|mun\w{0,3}|comm|fr|univ|apost|vat|ste?|gén|roy|hosp|dioc|maz|\w)\."
)
_PARTICLE = re.compile(r"de|du|des|la|le|les|[dl][’']|di|del|della|of|et|en|sur|à")
_NOT_OF_A_NAME = re.compile(
    r"(?i:mss?|manuscrit|fonds|série|cote|sous|coll(?:ection)?|lat|nouv|n°|au|où|depuis|puis)\.?"
)
_OPENS_A_PRESSMARK = re.compile(r" ?(?:[A-Z]{1,3}[a-z]?|[a-zç]{1,6}\.) ?(?:[0-9*]|[IVX]+\b)")
_REMARK = re.compile(r"\s*\((?P<words>[^()0-9?]*)\)")
_PAST = re.compile(r"\s*(?:au [IVX]+e\b|jusqu|avant\b|en 1[0-9]{3}\b)")
_BEFORE_A_PRESSMARK = re.compile(r"[\s.,:(]*(?:(?:sous la )?coté?e?\b[\s:]*)?")
_BUILDING = re.compile(
    r"(?i)d[ée]p(?:artement|t?\.) des (?:manuscrits|mss\.?)|(?:site de )?(?:Paris|Pierrefitte\S*)"
)
# After `Bibl. nat.`, any other name is that of a collection, such as Moreau, or opens a sentence.
_ABROAD = re.compile(
    r" (Autriche|Vienne|Belgique|Bruxelles|Espagne|Madrid|Portugal|Lisbonne"
    r"|Italie|Rome|Florence|Naples|Turin|Venise|Luxembourg|Pays-Bas|La Haye|Suisse|Berne|Hongrie"
    r"|Budapest|Pologne|Varsovie|Prague|Russie|Saint-Pétersbourg|Suède|Stockholm|Danemark|Écosse"
    r"|Irlande|Malte|Canada|Québec)(?=[,.]|$| \(| ms)"
)
_DOUBT = re.compile(r",? ou | ?\(?\?")
# A pressmark ends with its sentence, or where a remark begins. `fol. 8` ends no sentence.
_END = re.compile(
    r"\s*(?:[;:«“—–]| -(?: |$)| et (?![0-9]+ ?[rv]?°?(?:[.,;]|$))"
    r"|\((?![0-9a-z?]{1,3}\))|(?<!\([0-9a-z?])(?<!\(..)\))"
    rf"|,? ?(?:{_TODAY}|{_FORMERLY})"
    r"|(?<=[0-9⁰¹²³⁴-⁹°)])\.\s|(?<=[0-9] [A-Z])\.\s|(?<=[0-9][rv])\.\s|\.?\s*$"
)
# After its first number, only these go on with it: a piece, a leaf, a side.
_FINER = re.compile(
    r"(?i:n[°ºo]s?\.?|pi[eè]?ces?|ff?\.|f[°o]|fol\.?|folios?|pp?\.|pages?|t\.|vol\.|col\.|carton"
    r"|liasse|dossier|layette|chemise|reg\.|arm\.|s\.|c\.|acte|charte)(?![a-zà-ÿ]).{0,25}"
    r"|[0-9]+ ?\S{0,5}|[A-Z]{1,3} ?[0-9].{0,12}|(?i:recto|verso|[rv][°o]?)"
)
_NOT_A_PRESSMARK = re.compile(
    r"\b(?:mm|cm|siècle|après|par|en|anc|ancien\w*|scell\w+|sceaux?|parchemin|papier|copie|larg"
    r"|haut|depuis|photo\w*|microfilm|exemplaires?|[ée]d|janvier|février|mars|avril|mai|juin|juillet|août|\w+[mo]bre)\b"
    r"|\b[IVX]+e\b|[0-9] ?[x×] ?[0-9]"
)
# Words about the piece: `très effacé sur 3 lignes`, `exposé au musée`, `3 fragments`.
_PROSE = re.compile(
    r"(?<![\w’'-])(?:très|assez|presque|sur|dans|avec|sans|sous|est|[a-zà-ÿ]+ée?s? (?:aux?|à)) "
    r"|^[0-9]+ (?!quater|recto|verso|suppl)[a-zà-ÿ]{4,}(?: [a-zà-ÿ]+)*(?:,|$)"
)
# What follows `aujourd'hui` is a new pressmark only if it opens as one.
_SHELF = re.compile(
    r"(?:[0-9]+ ?)?[A-Z]|[a-zç]{1,6}\."
    r"|(?:mss?|manuscrit|fonds|série|collection|latin|français|nouvelles?)\b"
)
_SEAL = re.compile(r"(?i)\b(?:sceaux?|bulle|moulage)\b")


@dataclass(frozen=True)
class _Mention:
    start: int
    institution: str
    pressmark: str
    is_former: bool


def holding_in(prose: str) -> tuple[str, str]:
    """The institution and the pressmark in `Original. Arch. dép. de la Brenne, 4 H 12.`"""
    prose = re.sub(r"\s+", " ", prose[:_LONGEST])
    mentions = list(_mentions(prose))
    today = re.search(rf"{_TODAY}(?! (?:perdu|disparu|détruit))", prose)
    if today and not _SEAL.search(prose, max(today.start() - 30, 0), today.start()):
        if later := [each for each in mentions if each.start >= today.end()]:
            return later[0].institution, later[0].pressmark
        if mentions and _SHELF.match(renumbered := _pressmark(prose[today.end() :])):
            return mentions[-1].institution, renumbered
    held = next((each for each in mentions if not each.is_former), None)
    return (held.institution, held.pressmark) if held else ("", "")


def _mentions(prose: str) -> Iterator[_Mention]:
    position = 0
    while found := _MENTION.search(prose, position):
        start, position = found.start("opening"), _end_of_name(prose, found)
        name, town = prose[start:position], found["town"] or ""
        is_of_a_nation = re.search(r"(?i) nat\w*\.?$", name)
        if is_of_a_nation and not town and (abroad := _ABROAD.match(prose, position)):
            town, position = abroad[1], abroad.end(1)  # `Bibl. nat. Madrid`
        if remark := _REMARK.match(prose, position):
            if re.fullmatch(_PROPER, remark["words"]):
                town, position = town or remark["words"], remark.end()
            elif not re.search(f"{_TODAY}|{_OPENING}", remark["words"]):
                position = remark.end()
        if (institution := full_name(name, town)) and not _DOUBT.match(prose, position):
            rest = prose[position:]
            is_former = bool(re.search(_FORMERLY, found[0]) or _PAST.match(rest))
            yield _Mention(start, institution, _pressmark(rest), is_former)
        position -= prose[position - 1] == "."


def _end_of_name(prose: str, found: re.Match[str]) -> int:
    start, end = found.span("opening")
    if number := re.compile(r" ?[0-9]{2}(?=,)").match(prose, end):  # `AD 60, H 12`
        return number.end() if found["opening"].replace(".", "") == "AD" else end
    position, has_a_place, follows_a_particle = end, False, False
    while word := _WORD.match(prose, position):
        text, position = word[0].strip(), word.end()
        is_whole = is_well_known(prose[start:end]) and word.start() == end
        if _NOT_OF_A_NAME.fullmatch(text) or _opens_a_pressmark(prose, word):
            break
        if _PARTICLE.fullmatch(text):
            follows_a_particle = text != "et"
            continue
        is_proper = text[0].isupper()
        is_an_adjective = text.isalpha() and text.islower() and prose.startswith(",", position)
        if is_whole and not (is_an_adjective or is_well_known(prose[start:position])):
            break
        if has_a_place and not (is_proper or (follows_a_particle and not text.endswith("."))):
            break
        if text.endswith(".") and not _ABBREVIATION.fullmatch(text):
            return position - 1
        end, has_a_place, follows_a_particle = position, has_a_place or is_proper, False
    return end


def _opens_a_pressmark(prose: str, word: re.Match[str]) -> bool:
    is_of_the_name = re.fullmatch(r"(?:nat|d[ée]p|mun|Fr)\.", word[0].strip())
    return not is_of_the_name and bool(_OPENS_A_PRESSMARK.match(prose, word.start()))


def _pressmark(rest: str) -> str:
    """What follows the institution, as far as it gives a shelf, a piece or a leaf."""
    lead = _BEFORE_A_PRESSMARK.match(rest)
    assert lead
    rest = rest[lead.end() :]
    if lead[0].strip() == "." and not _OPENS_A_PRESSMARK.match(rest):
        return ""
    end = _END.search(rest)
    assert end
    pieces: list[str] = []
    for piece in _before_prose(rest[: end.start()]).split(", "):
        is_numbered = any(re.search("[0-9]", each) for each in pieces)
        if _NOT_A_PRESSMARK.search(piece) or (is_numbered and not _FINER.fullmatch(piece)):
            break
        # `Archives nationales, AN, K 2381`; `BnF, département des Manuscrits, lat. 12`
        pieces += [] if is_well_known(piece) or _BUILDING.fullmatch(piece) else [piece]
    pressmark = ", ".join(pieces).strip(" ,")
    return pressmark if re.search("[0-9]", pressmark) and len(pressmark) < 150 else ""


def _before_prose(words: str) -> str:
    """As far as the last number that comes before any remark."""
    if not (prose := _PROSE.search(words)):
        return words
    shelf = re.match(r".*[0-9](?:\w| (?:bis|ter|[A-Z])\b)*", words[: prose.start()])
    return shelf[0] if shelf else ""
