"""Dossiers: one historical act each, with its facsimile, texts and commentaries."""

from importlib import import_module

# Here, and not in the settings, since released modules such as `dossiers.shapes` need no Django.
import_module("adele.released").install()
