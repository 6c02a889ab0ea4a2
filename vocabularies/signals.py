from django.dispatch import Signal

# Sent with `entry` when what its users show of it has changed: its label, or, after a merge,
# the entry itself.
entry_changed = Signal()
