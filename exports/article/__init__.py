"""A dossier as an article: what Métopes, OpenEdition and the PDF are made from."""
