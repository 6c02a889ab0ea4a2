from django.dispatch import Signal

# Sent once for each new version of a dossier, inside its transaction, with `change`: a
# `dossiers.editing.changes.Change` that holds the dossier, its record and the author.
dossier_changed = Signal()

# Sent with `contributor` when what dossiers show of them has changed.
contributor_changed = Signal()
