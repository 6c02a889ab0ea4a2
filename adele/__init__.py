"""The site: settings, root URLs and the `adele` command."""
