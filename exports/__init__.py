"""Everything that is made from a dossier for use elsewhere: TEI, PDF, IIIF and the rest."""
