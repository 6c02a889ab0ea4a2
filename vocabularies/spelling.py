"""How text is spelt once stored, and how labels are compared. It does not depend on Django."""

import re
import unicodedata
from urllib.parse import quote

# XML 1.0 forbids these, but for U+FEFF, which is TinyMCE's caret placeholder.
_FORBIDDEN = re.compile("[\x00-\x08\x0e-\x1f\x7f\ud800-\udfff\ufeff\ufffe\uffff]")
_C1 = re.compile("[\x80-\x9f]")  # they stand for Windows-1252's letters
_SPACES = re.compile("[ \t\r\n\v\f]+")
_UNSAFE_IN_URL = re.compile(r"""[\s"<>\\^`{|}\[\]]|%(?![0-9A-Fa-f]{2})""")
_LIGATURES = str.maketrans({"œ": "oe", "æ": "ae"})
_SEMIVOWELS = str.maketrans("vj", "ui")
_DIPHTHONG = re.compile("[ao]e")
_TI = re.compile("ti(?=[aeiou])")


def characters(text: str) -> str:
    """NFC, with single spaces and no control character. No-break spaces are kept."""
    if text.isascii() and text.isprintable() and "  " not in text:  # most text, and much quicker
        return text
    text = _FORBIDDEN.sub("", text)
    text = _C1.sub(lambda control: bytes([ord(control[0])]).decode("cp1252", "ignore"), text)
    return _SPACES.sub(" ", unicodedata.normalize("NFC", text))


def one_line(text: str) -> str:
    return characters(text).strip(" ")


def escape_url(url: str) -> str:
    """Escaped just enough to be an `xsd:anyURI`: accented letters stay readable."""
    address, mark, fragment = one_line(url).partition("#")
    whole = address + mark + fragment.replace("#", "%23")
    return _UNSAFE_IN_URL.sub(lambda unsafe: quote(unsafe.group()), whole)


def fold(text: str) -> str:
    """Without case, accents or punctuation: `Prince, comte…` gives `prince comte`."""
    if text.isascii() and text.isalnum():
        return text.lower()
    letters = unicodedata.normalize("NFKD", text).casefold().translate(_LIGATURES)
    bare = "".join(letter for letter in letters if not unicodedata.combining(letter))
    return " ".join(re.findall(r"[^\W_]+", bare))


def medieval_fold(text: str) -> str:
    """`fold`, and one spelling for those that scribes mix: u/v, i/j, ae/oe/e, -cio/-tio."""
    return _TI.sub("ci", _DIPHTHONG.sub("e", fold(text).translate(_SEMIVOWELS)))
