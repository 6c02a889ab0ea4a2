"""What leaves the site: TEI, and all that is made from a dossier."""
