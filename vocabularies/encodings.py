"""Tells how a text file is encoded, which it may not say. It does not depend on Django."""

import codecs
import re

WINDOWS, MAC = "cp1252", "mac_roman"
# UTF-32's little-endian mark begins with UTF-16's.
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8-sig",
}
# Accented letters and curly quotes in UTF-8, which make no sense in a code page.
_UTF_8 = re.compile(rb"\xc3[\x80-\xbf]|\xe2\x80[\x80-\xbf]")
_FRENCH = frozenset("éèêëàâçîïôùûüœæÉÈÊÀÂÇÎÔŒÆ’«»…–—°“”\u00a0")
_WESTERN = frozenset("áíóúñäößìòãõåøÿÁÍÓÚÑÄÖÜÅØºª§×·‘„€£½")
_SAMPLE = 2000  # characters beyond ASCII


def marked_encoding(data: bytes) -> str | None:
    """The encoding that a byte-order mark gives; or UTF-16, if every other byte is zero."""
    if marked := next((name for mark, name in _MARKS.items() if data.startswith(mark)), None):
        return marked
    even, odd = data[0:40:2], data[1:40:2]
    for name, high, low in (("utf-16-le", odd, even), ("utf-16-be", even, odd)):
        if high.count(0) > len(high) * 3 // 4 and 0 not in low:
            return name
    return None


def is_utf_8(data: bytes) -> bool:
    try:
        data.decode()
    except UnicodeDecodeError:
        return False
    return True


def encoding_of(data: bytes) -> str | None:
    """Unicode, even if damaged; else the code page in which it reads as a western language."""
    if marked := marked_encoding(data):
        return marked
    if is_utf_8(data) or _UTF_8.search(data):
        return "utf-8"
    scores = {name: _plausibility(data.decode(name, "replace")) for name in (WINDOWS, MAC)}
    best = max(scores, key=scores.__getitem__)
    return best if scores[best] > 0 else None


def line_of(error: UnicodeDecodeError) -> int:
    before = error.object[: error.start].decode(error.encoding, "ignore")
    return 1 + len(re.findall(r"\r\n?|\n", before))


def _plausibility(text: str) -> int:
    score = 0
    for _rank, found in zip(range(_SAMPLE), re.finditer(r"[^\0-\x7f]", text), strict=False):
        sign = found[0]
        before, after = text[found.start() - 1 : found.start()], text[found.end() : found.end() + 1]
        is_misplaced = (
            (sign.isupper() and before.islower())
            or (sign in "…»" and after.isalpha())
            or (sign in "«“”–—" and before.isalpha() and after.islower())
            or all(each.isalpha() and not each.isascii() for each in (before, sign, after))
        )
        score += -2 if is_misplaced else 2 if sign in _FRENCH else 1 if sign in _WESTERN else -2
    return score
