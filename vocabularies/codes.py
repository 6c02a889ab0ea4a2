"""Codes of terms, for the packages that do not depend on Django."""

TODO = "todo"  # the type of a speech part that is still to be classified
UNSPECIFIED = "commentaire"  # the type of a commentary that has none

# BCP 47 wants the two-letter code where there is one.
_ISO_639_2 = {
    "lat": "la",
    "fre": "fr",
    "fra": "fr",
    "oci": "oc",
    "cat": "ca",
    "spa": "es",
    "por": "pt",
    "ita": "it",
    "ger": "de",
    "deu": "de",
    "dut": "nl",
    "nld": "nl",
    "eng": "en",
    "bre": "br",
    "heb": "he",
    "ara": "ar",
    "cze": "cs",
    "ces": "cs",
}


def language_code(code: str) -> str:
    primary, hyphen, rest = code.partition("-")
    return _ISO_639_2.get(primary.lower(), primary.lower()) + hyphen + rest
