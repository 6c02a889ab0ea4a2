"""What a paragraph may be, and the names of the styles that say so. The Word export uses them too.

The names are French whoever exports, since an import knows a style by its name.
"""

import re
from enum import StrEnum, auto

from dossiers.messages import gettext_noop as _
from vocabularies.spelling import fold


class Role(StrEnum):
    VOLUME = auto()
    NUMBER = auto()
    TITLE = auto()
    DATE = auto()
    REGESTE = auto()
    WITNESS = auto()
    EDITION = auto()
    MENTION = auto()
    TRANSCRIPTION = auto()
    TRANSLATION = auto()
    COMMENTARY = auto()
    NOTE = auto()
    UNKNOWN = auto()
    LEFT_OUT = auto()
    # Only our own export has the others.
    DOSSIER = auto()
    SUBTITLE = auto()
    OTHER_TITLE = auto()
    FACT = auto()
    SOURCE_DESCRIPTION = auto()
    HANDS = auto()
    EDITORIAL_PRINCIPLES = auto()
    ABSTRACT = auto()
    SPEECH_PART = auto()
    SPEECH = auto()
    FACSIMILE = auto()
    COMMENTARY_TYPE = auto()
    ANNOTATION = auto()
    CAPTION = auto()
    PLATE = auto()


# The roles that the preview offers.
LABELS = {
    Role.VOLUME: _("Title of the volume"),
    Role.NUMBER: _("Number: an act begins"),
    Role.TITLE: _("Title of the act"),
    Role.DATE: _("Date and place"),
    Role.REGESTE: _("Regeste"),
    Role.WITNESS: _("Manuscript"),
    Role.EDITION: _("Printed edition"),
    Role.MENTION: _("Mention"),
    Role.TRANSCRIPTION: _("Transcription"),
    Role.TRANSLATION: _("Translation"),
    Role.COMMENTARY: _("Commentary"),
    Role.NOTE: _("Note or variant"),
    Role.UNKNOWN: _("Not understood"),
    Role.LEFT_OUT: _("Leave it out"),
}
PARAGRAPH_STYLES = {
    Role.DOSSIER: "Numéro du dossier",
    Role.TITLE: "Titre de l’acte",
    Role.SUBTITLE: "Sous-titre de l’acte",
    Role.OTHER_TITLE: "Autre titre",
    Role.DATE: "Date et lieu",
    Role.REGESTE: "Regeste",
    Role.WITNESS: "Tradition, manuscrit",
    Role.EDITION: "Tradition, édition",
    Role.MENTION: "Tradition, indiqué",
    Role.TRANSCRIPTION: "Transcription",
    Role.TRANSLATION: "Traduction",
    Role.SPEECH_PART: "Partie du discours",
    Role.SPEECH: "Parties du discours, prose",
    Role.COMMENTARY_TYPE: "Titre de commentaire",
    Role.COMMENTARY: "Commentaire de l’acte",
    Role.FACSIMILE: "Sur l’image",
    Role.FACT: "Ligne de notice",
    Role.SOURCE_DESCRIPTION: "Description de la source",
    Role.HANDS: "Mains",
    Role.EDITORIAL_PRINCIPLES: "Principes d’édition",
    Role.ABSTRACT: "Résumé du dossier",
    Role.LEFT_OUT: "Titre de partie",
    Role.ANNOTATION: "Annotation de l’image",
    Role.CAPTION: "Légende du dossier",
    Role.PLATE: "Planche",
}
# A block that is not a plain paragraph has a style of its own: "Transcription (ligne)".
BLOCK_STYLES = {"line": "ligne", "heading": "intertitre", "item": "liste", "blockquote": "citation"}
# By the names of the element table. Nested elements share one style: "Ajout + Abréviation".
SIGN, LABEL = "sign", "label"  # what the export adds: brackets; a gloss's letter, a field's name
CHARACTER_STYLES = {
    "expansion": "Abréviation",
    "deletion": "Texte biffé",
    "addition": "Ajout",
    "supplied": "Texte restitué",
    "unclear": "Lecture douteuse",
    "sic": "Texte fautif",
    "surplus": "Texte superflu",
    "damage": "Texte endommagé",
    "person": "Personne",
    "place": "Lieu",
    "foreign": "Autre langue",
    "quotation": "Mots cités",
    "work": "Œuvre citée",
    "noted": "Passage annoté",
    "gap": "Lacune",
    "word_break": "Coupure de mot",
    "column_break": "Changement de colonne",
    "page_break": "Changement de page",
    SIGN: "Signe éditorial",
    LABEL: "Étiquette",
}
VARIANT_STYLE = "Apparat critique"
JOINER = " + "

_OWN = {fold(name): role for role, name in PARAGRAPH_STYLES.items()}
_OWN_CHARACTERS = {name: kind for kind, name in CHARACTER_STYLES.items()}
# A table of contents or an index that the word processor has made.
_GENERATED = re.compile("(toc|contents|index) ?([1-9]|heading)")
# Words by which other people's styles are known. The first that is found wins.
_KEYWORDS = {
    Role.NOTE: ("apparat", "variante", "variantes"),
    Role.NUMBER: ("numero", "numacte", "numeroacte"),
    Role.DATE: ("date", "datation", "dateacte"),
    Role.REGESTE: ("regeste", "regest", "analyse"),
    Role.MENTION: ("indique",),
    Role.WITNESS: ("tradition", "temoin", "temoins", "witness"),
    Role.TRANSLATION: ("traduction", "translation"),
    Role.COMMENTARY: ("commentaire", "commentaires", "commentary", "dissertation"),
    Role.TRANSCRIPTION: ("transcription", "teneur", "texte de l acte", "texte acte", "texteacte"),
}


def own_style(name: str) -> tuple[Role, str] | None:
    """The role and the kind of block, if this is one of the export's styles."""
    base, _bracket, suffix = name.removesuffix(")").partition(" (")
    block = next((kind for kind, word in BLOCK_STYLES.items() if word == suffix), "paragraph")
    return (_OWN[fold(base)], block) if fold(base) in _OWN else None


def role_of_style(name: str) -> Role | None:
    if own := own_style(name):
        return own[0]
    if _GENERATED.fullmatch(fold(name)):
        return Role.LEFT_OUT
    words = f" {fold(name)} "
    found = (role for role, keys in _KEYWORDS.items() if any(f" {key} " in words for key in keys))
    return next(found, None)


def kinds_of_style(name: str) -> tuple[str, ...]:
    """The elements, outermost first, that one of the export's character styles stands for."""
    names = name.split(JOINER)
    is_ours = all(each in _OWN_CHARACTERS for each in names)
    return tuple(_OWN_CHARACTERS[each] for each in names) if is_ours else ()
