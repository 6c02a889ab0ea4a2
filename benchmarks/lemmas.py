"""Counts the words of a site's Latin acts that get a lemma, and draws a hundred to be read.

It reads the site that the environment names, which must have its lexicon.
"""

import os
from itertools import islice
from random import Random

import django

_SEED, _DRAWN = 1249, 100


def main() -> None:
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "adele.settings")
    django.setup()
    from dossiers.markup import plain_text
    from dossiers.models import Text
    from dossiers.search.latin.forms import lemmas_of
    from dossiers.search.words import words_of

    acts = Text.objects.filter(kind="transcription", dossier__listing__facets__language=["la"])
    texts = [plain_text(each.tei) for each in acts.order_by("dossier__number")]
    words = [(text, word) for text in texts for word in words_of(text) if word.folded.isalpha()]
    lemmas: dict[str, set[str]] = {}
    distinct = iter({word.folded for _text, word in words})
    while batch := list(islice(distinct, 200)):
        lemmas |= lemmas_of(batch)
    known = [(text, word) for text, word in words if lemmas[word.folded]]
    print(f"{len(texts)} acts, {len(words)} words: {len(known) / len(words):.1%} get a lemma")
    print(f"{len(lemmas)} distinct words: {sum(map(bool, lemmas.values())) / len(lemmas):.1%}")
    for text, (start, end, folded) in Random(_SEED).sample(known, _DRAWN):
        context = f"{text[max(start - 25, 0) : start]}[{text[start:end]}]{text[end : end + 25]}"
        print(" ".join(context.split()), "→", ", ".join(sorted(lemmas[folded])))


if __name__ == "__main__":
    main()
