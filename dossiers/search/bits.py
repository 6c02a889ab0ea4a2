"""Sets of dossiers as integers, with one bit for each key: `&`, `|` and `bit_count` are instant."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import compress

_TRUTHS = bytes.maketrans(b"01", b"\0\1")


def bits_of(keys: Sequence[int]) -> int:
    return split_into_sets(keys, 1)[0]


def split_into_sets(numbers: Sequence[int], hands: int) -> list[int]:
    """Split the numbers into sets. With `hands` sets, `n` adds `n // hands` to set `n % hands`."""
    digits = bytearray(b"0") * (max(numbers, default=0) + hands)
    for number in numbers:
        digits[number] = 49
    return [int(digits[hand::hands][::-1], 2) for hand in range(hands)]


def keys_in_set(ordered: Sequence[int], bits: int, size: int) -> Iterator[int]:
    """The keys of `ordered` that are in the set, in that order. All are under `size`."""
    flags = f"{bits:0{size}b}"[::-1].encode().translate(_TRUTHS)
    return compress(ordered, map(flags.__getitem__, ordered))


def union(sets: Iterable[int]) -> int:
    result = 0
    for bits in sets:
        result |= bits
    return result
