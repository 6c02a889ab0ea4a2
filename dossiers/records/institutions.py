"""The full names of archives and libraries, from their usual abbreviations.

The lists are model-written. National and departmental archives are named as the older album's
table names them, so that a name has one form whichever file brings it first.
"""

import re
from functools import lru_cache

from vocabularies.spelling import fold, one_line

# By what their names fold to.
_FRENCH = {
    "Archives nationales (France)": (
        r"(centre historique des )?arch\w* nat\w*|a ?n|chan|musee de l histoire de france"
    ),
    "Bibliothèque nationale de France": r"bibl\w* nat\w*|b ?n ?f?",
}
_OTHERS = {
    "Bibliothèque Mazarine (Paris)": r"bibl\w* maz\w*( paris)?",
    "Bibliothèque Sainte-Geneviève (Paris)": r"bibl\w* (sainte|ste) genevieve( paris)?",
    "Bibliothèque de l’Arsenal (Paris)": r"bibl\w* (de l )?arsenal( paris)?",
    "Bibliothèque apostolique vaticane": r"bibl\w* (apost\w* |du )?vat\w*|bibl\w* apost\w*|bav",
    "Bodleian Library (Oxford)": r"bodl\w* libr\w*( oxford)?|bibl\w* bodl\w*( oxford)?",
    "British Library": r"brit\w* libr\w*( lond\w+)?",
    "Collection privée": r"coll\w* (privee|particuliere|part)|archives privees",
}
_IN_FRANCE = r"( de| a)?( fr| france| paris| pierrefitte\b.*| centre historique)*"
_LOCAL = re.compile(
    r"(?:(?P<departmental>(?i:arch\w*\.? ?d[ée]p\w*)|A\.? ?D)"
    r"|(?P<archives>(?i:arch\w*\.? ?(?:mun|comm|de la ville)\w*)|A\.? ?[MC])"
    r"|(?P<library>(?i:bibl\w*\.? ?mun\w*)|B\.? ?M))(?![^\W\d])\.?,? ?(?P<place>.*)"
)
# `Arch. du Nord`. But `Arch. de Vienne` are a town's.
_MAYBE_DEPARTMENTAL = re.compile(
    r"Arch(?:\.|ives) (?:du |des |de la |de l[’']|d[e’'] ?(?=\w+-))(.+)"
)
_ARTICLE = re.compile(r"^(?:de la |de l[’']|des |du |de |d[’'])")
_SMALL_WORDS = {"de", "du", "des", "d", "l", "la", "le", "les"}
_ABBREVIATIONS = {
    "Arch. nat.": "Archives nationales",
    "Bibl. nat.": "Bibliothèque nationale",
    "Bibl. roy.": "Bibliothèque royale",
    "Bibl. univ.": "Bibliothèque universitaire",
    "Arch. gén.": "Archives générales",
    "Arch. hosp.": "Archives hospitalières",
    "Arch. dioc.": "Archives diocésaines",
    "Arch.": "Archives",
    "Bibl.": "Bibliothèque",
}
# In the order of their numbers. Corsica's 20 is no longer in use.
_DEPARTMENTS = """
Ain, Aisne, Allier, Alpes-de-Haute-Provence, Hautes-Alpes, Alpes-Maritimes, Ardèche, Ardennes,
Ariège, Aube, Aude, Aveyron, Bouches-du-Rhône, Calvados, Cantal, Charente, Charente-Maritime, Cher,
Corrèze, Corse, Côte-d’Or, Côtes-d’Armor, Creuse, Dordogne, Doubs, Drôme, Eure, Eure-et-Loir,
Finistère, Gard, Haute-Garonne, Gers, Gironde, Hérault, Ille-et-Vilaine, Indre, Indre-et-Loire,
Isère, Jura, Landes, Loir-et-Cher, Loire, Haute-Loire, Loire-Atlantique, Loiret, Lot,
Lot-et-Garonne, Lozère, Maine-et-Loire, Manche, Marne, Haute-Marne, Mayenne, Meurthe-et-Moselle,
Meuse, Morbihan, Moselle, Nièvre, Nord, Oise, Orne, Pas-de-Calais, Puy-de-Dôme,
Pyrénées-Atlantiques, Hautes-Pyrénées, Pyrénées-Orientales, Bas-Rhin, Haut-Rhin, Rhône, Haute-Saône,
Saône-et-Loire, Sarthe, Savoie, Haute-Savoie, Paris, Seine-Maritime, Seine-et-Marne, Yvelines,
Deux-Sèvres, Somme, Tarn, Tarn-et-Garonne, Var, Vaucluse, Vendée, Vienne, Haute-Vienne, Vosges,
Yonne, Territoire de Belfort, Essonne, Hauts-de-Seine, Seine-Saint-Denis, Val-de-Marne, Val-d’Oise
"""
# The archives of Seine-et-Oise were shared out, so that it keeps its name.
_FORMER_NAMES = {
    "Basses-Alpes": "Alpes-de-Haute-Provence",
    "Basses-Pyrénées": "Pyrénées-Atlantiques",
    "Charente-Inférieure": "Charente-Maritime",
    "Côtes-du-Nord": "Côtes-d’Armor",
    "Loire-Inférieure": "Loire-Atlantique",
    "Seine-Inférieure": "Seine-Maritime",
    "Seine-et-Oise": "Seine-et-Oise",
}
_CONTRACTIONS = {"ht": "haut", "hte": "haute", "htes": "hautes", "hts": "hauts", "st": "saint"}
_BY_NUMBER = {
    f"{number:02}": name for number, name in enumerate(one_line(_DEPARTMENTS).split(", "), 1)
}


def full_name(written: str, town: str = "") -> str:
    """The name in full. Empty if it names no one institution, as `Bibl. mun.` alone."""
    written = one_line(written).removesuffix(" (France)")
    if known := _known(fold(written), fold(town)):
        return known
    if local := _LOCAL.fullmatch(written):
        return _local_name(local, town)
    named = _MAYBE_DEPARTMENTAL.fullmatch(written)
    if named and fold(named[1]) in map(fold, _BY_NUMBER.values()):
        return full_name(f"AD {named[1]}")
    name = written[:1].upper() + written[1:]
    for short, whole in _ABBREVIATIONS.items():
        name = name.replace(short, whole)
    if town and fold(town) not in fold(name):
        return f"{name} ({town})"
    return "" if name in ("Archives", "Bibliothèque", "Musée") else name


def is_well_known(written: str) -> bool:
    """Whether it is a whole name, which needs no town or department."""
    return bool(_known(fold(written), ""))


@lru_cache(maxsize=4096)
def key_of(name: str) -> tuple[str, ...]:
    """What the ways of writing one institution's name have in common."""
    words = fold(full_name(name) or name).replace("biblioteca", "bibliotheque").split()
    return tuple(word for word in words if word not in _SMALL_WORDS)


def may_be_one(first: str, second: str) -> bool:
    """Whether one name only says more than the other, such as a town or an owner."""
    one, other = ({*key_of(each)} for each in (first, second))
    if "departementales" in one & other:  # Loire is not Haute-Loire
        return one == other
    return one <= other or other <= one


def _known(folded: str, town: str) -> str:
    for name, pattern in _FRENCH.items():
        if re.fullmatch(f"({pattern}){_IN_FRANCE}", f"{folded} {town}".strip()):
            return name
    return next((name for name, pattern in _OTHERS.items() if re.fullmatch(pattern, folded)), "")


def _local_name(local: re.Match[str], town: str) -> str:
    place, _at, seat = (each.strip(" ()") for each in f" {local['place']}".partition(" à "))
    town = town or seat
    if local["departmental"]:
        if department := _department(_ARTICLE.sub("", place)):
            return f"Archives départementales {department} (France)"
        return f"Archives départementales ({town})" if town else ""
    kind = "Archives municipales" if local["archives"] else "Bibliothèque municipale"
    return f"{kind} {_of(place or town)}" if place or town else ""


def _department(written: str) -> str:
    """From its number, a former name, or an abbreviation such as `Seine-Mar.` or `Hte-Marne`.

    Empty for an abbreviation that several names have.
    """
    names = {name: name for name in _BY_NUMBER.values()} | _FORMER_NAMES
    words = [_CONTRACTIONS.get(word, word) for word in fold(written).split()]
    found = [name for name in names if fold(name).split() == words]
    if not found and ("." in written or "-" in written):
        pattern = " ".join(rf"{word}\w*" for word in words)
        found = [name for name in names if re.fullmatch(pattern, fold(name))]
    if not found:
        return _BY_NUMBER.get(written, written)
    return names[found[0]] if len({names[name] for name in found}) == 1 else ""


def _of(town: str) -> str:
    if _ARTICLE.match(town):
        return town
    if town.startswith(("Le ", "Les ")):
        return re.sub(r"^Le(s?) ", lambda article: "des " if article[1] else "du ", town)
    return f"d’{town}" if fold(town).startswith(tuple("aeiou")) else f"de {town}"
