"""A dossier's versions: reading one, comparing two, bringing one back."""
