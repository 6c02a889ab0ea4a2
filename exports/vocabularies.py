"""A vocabulary as SKOS, and as a TEI taxonomy."""

from django.conf import settings
from lxml import etree

from dossiers.markup.tei import TEI_NAMESPACE, XML
from exports.addresses import absolute
from exports.tei import serialised
from exports.tei.elements import add
from vocabularies.models import Term
from vocabularies.spelling import one_line

_RDF, _SKOS = "http://www.w3.org/1999/02/22-rdf-syntax-ns#", "http://www.w3.org/2004/02/skos/core#"
_MODEL_WRITTEN = "Définition rédigée par un modèle de langue, non encore relue."


def _labels(term: Term) -> dict[str, str]:
    return {code: label for code, label in (("fr", term.label_fr), ("en", term.label_en)) if label}


def skos(model: type[Term]) -> bytes:
    root = etree.Element(f"{{{_RDF}}}RDF", nsmap={"rdf": _RDF, "skos": _SKOS})

    def say(
        parent: etree._Element, name: str, text: str = "", language: str = "", **links: str
    ) -> etree._Element:
        element = etree.SubElement(
            parent, f"{{{_SKOS}}}{name}", {f"{{{_RDF}}}{key}": uri for key, uri in links.items()}
        )
        element.text = one_line(text) or None
        if language:
            element.set(f"{XML}lang", language)
        return element

    scheme = absolute("vocabularies:terms", model.vocabulary)
    say(
        say(root, "ConceptScheme", about=scheme),
        "prefLabel",
        str(model._meta.verbose_name_plural),
        "fr",
    )
    for term in model.objects.all():
        concept = say(root, "Concept", about=f"{scheme}{term.code}/")
        say(concept, "inScheme", resource=scheme)
        say(concept, "topConceptOf", resource=scheme)
        say(concept, "notation", term.code)
        for language, label in _labels(term).items():
            say(concept, "prefLabel", label, language)
        notes = {
            "definition": term.definition,
            "editorialNote": _MODEL_WRITTEN * term.model_written,
        }
        for name, text in notes.items():
            if text:
                say(concept, name, text, "fr")
        if term.vid:
            say(
                concept,
                "exactMatch" if term.vid_match == Term.Match.EXACT else "relatedMatch",
                resource=term.vid_url,
            )
    etree.indent(root)
    return serialised(root)


def taxonomy(model: type[Term]) -> bytes:
    root = etree.Element(etree.QName(TEI_NAMESPACE, "TEI"), nsmap={None: TEI_NAMESPACE})
    header = add(root, "teiHeader")
    file = add(header, "fileDesc")
    add(add(file, "titleStmt"), "title", str(model._meta.verbose_name_plural))
    add(add(file, "publicationStmt"), "publisher", settings.ADELE_PUBLISHER)
    add(add(file, "sourceDesc"), "p", absolute("vocabularies:terms", model.vocabulary))
    terms = add(
        add(add(header, "encodingDesc"), "classDecl"), "taxonomy", id=f"taxonomy-{model.vocabulary}"
    )
    for term in model.objects.all():
        category = add(terms, "category", id=term.code, corresp=term.vid_url)
        for language, label in _labels(term).items():
            add(category, "gloss", label, lang=language)
        for text in filter(None, [one_line(term.definition), _MODEL_WRITTEN * term.model_written]):
            add(category, "desc", text, lang="fr")
    add(add(add(root, "text"), "body"), "p")
    etree.indent(root)
    return serialised(root)
