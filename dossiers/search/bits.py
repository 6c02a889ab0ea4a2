"""Sets of dossiers as integers, with one bit for each key: `&`, `|` and `bit_count` are instant."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import compress

_TRUTHS = bytes.maketrans(b"01", b"\0\1")


def bits_of(keys: Sequence[int]) -> int:
    digits = bytearray(b"0") * (max(keys, default=0) + 1)
    for key in keys:
        digits[key] = 49
    return int(digits[::-1], 2)


def among(ordered: Sequence[int], bits: int, size: int) -> Iterator[int]:
    """Those of `ordered`, whose keys are all under `size`, that are in the set."""
    flags = f"{bits:0{size}b}"[::-1].encode().translate(_TRUTHS)
    return compress(ordered, map(flags.__getitem__, ordered))


def union(sets: Iterable[int]) -> int:
    result = 0
    for bits in sets:
        result |= bits
    return result
