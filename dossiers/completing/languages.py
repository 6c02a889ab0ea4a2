"""Tells a text's language from its commonest small words. The lists are model-written."""

from collections import Counter

from vocabularies.spelling import fold

# Each word is common in its language's acts, and rare in the others'. French is of any period.
_WORDS = {
    "la": "quod cum ad ab ut sunt eius ejus quam anno domini nostri nostre vel sive autem hoc sicut"
    " eorum omnibus apud esse atque ego pro ac etiam ipse ipsius quibus eidem dicti sancti in sed",
    "fr": "nous vous dudit ledit ladite audit ceste cette ces pour sur sont avons avec dans ont mil"
    " lettres tous touz aux leur une fait faire ceux ceulz chose choses il ils je seigneur roy"
    " ainsi deux du au estre etre notre nostredit tout toutes",
    "oc": "dels als aquest aquesta aquel aisso aiso totz lur lor ieu eu senher senhor lo los las"
    " deu far sia tota aissi carta",
    "es": "y por con una como dicho dicha esta este senor sepan quantos",
    "pt": "da do dos das nao em com uma ao os pelo pela seu sua",
    "it": "che di della delle degli nel nella sono questo alla gli",
    "de": "und der die das wir von dem den mit zu ist unser vnd",
    "nl": "ende van het wij dat een met zijn onse aen",
    "en": "the and of that with which shall said",
}
_LANGUAGES = {word: code for code, words in _WORDS.items() for word in words.split()}
_LEAST_WORDS = 4
_LEAST_LEAD = 3  # times the next language


def language_of(text: str) -> str:
    """Its code. Empty for a text that is too short, or mixes languages."""
    counts = Counter(filter(None, map(_LANGUAGES.get, fold(text[:5000]).split())))
    (code, count), (_other, rival), *_rest = *counts.most_common(2), ("", 0), ("", 0)
    return code if count >= max(_LEAST_WORDS, _LEAST_LEAD * rival) else ""
