"""Controlled lists: acte types, traditions, speech-part types, institutions and the like."""
