"""Joins the earlier application's documents to dossiers, whichever file brings an act first."""
