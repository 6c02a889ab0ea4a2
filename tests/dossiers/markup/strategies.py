"""Well-formed fragments in which any element may stand anywhere, as in the worst of files."""

from hypothesis import strategies as st

WRAPPERS = [
    *["div", "head", "p", "l", "list", "item", "quote", "ex", "del", "supplied", "unclear", "sic"],
    *["surplus", "damage", 'note type="variant"'],
    *["note", "persName", "title", "bogus", "ab", 'seg type="noted"', 'add place="left" n="a"'],
    *(f'hi rend="{rend}"' for rend in ("i", "b", "sup", "u", "sc")),
    *[
        'hi style="color: #a4262c"',
        'foreign xml:lang="la"',
        'placeName ref="https://example.org/é"',
    ],
    *['ref target="https://example.org/?a=1&amp;b"', 'ref target="#part-1"'],
]
LEAVES = [
    *["ego", " ", "et cetera ", " 𝔄ꝑ", "\u00a0;", "&amp;&lt;", "u\u0364", ".", "\n  "],
    *[
        "<lb/>",
        '<lb break="no"/>',
        '<cb n="2"/>',
        "<pb/>",
        "<gap/>",
        "<l/>",
        '<figure facs="#page-1"/>',
    ],
    '<seg type="noted">mot<note>glose "<hi rend="i">x</hi>"</note></seg>',
]


def _wrapped(inner):
    def wrap(tag, content):
        return f"<{tag}>{content}</{tag.split()[0]}>"

    return st.builds(wrap, st.sampled_from(WRAPPERS), st.lists(inner, max_size=4).map("".join))


_pieces = st.recursive(st.sampled_from(LEAVES), lambda inner: _wrapped(inner), max_leaves=25)
fragments = st.lists(_pieces, min_size=1, max_size=5).map("".join)
