"""The site: settings, root URLs and the `adele` command."""

__version__ = "0.2.0"
