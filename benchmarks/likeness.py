"""How alike an image is to a new scan of itself, and to another page.

Run it as `python -m benchmarks.likeness FOLDER`.
The new scans are simulated: cropped by up to 6 % on each side, tilted by up to 1°, and retoned.
"""

import sys
from itertools import combinations
from pathlib import Path
from random import Random

from PIL import Image, ImageEnhance

from dossiers.images.likeness import ALIKE, likeness, reduced

_PAIRS = 600


def _scanned_again(image: Image.Image, random: Random) -> Image.Image:
    left, top, right, bottom = (random.uniform(0, 0.06) for _side in range(4))
    width, height = image.size
    box = left * width, top * height, (1 - right) * width, (1 - bottom) * height
    tilted = image.rotate(random.uniform(-1, 1), Image.Resampling.BICUBIC, fillcolor=200)
    return ImageEnhance.Contrast(tilted.crop(box)).enhance(random.uniform(0.7, 1.3))


def main() -> None:
    random, paths = Random(1), sorted(Path(sys.argv[1]).glob("*.jpg"))
    # The first image of each dossier: its plates may show the same page.
    by_dossier = {path.stem.split("-")[0]: path for path in paths if "externe" not in path.name}
    images = [reduced(path.read_bytes()) for path in by_dossier.values()]
    same = sorted(likeness(image, _scanned_again(image, random)) for image in images)
    pairs = random.sample(list(combinations(images, 2)), _PAIRS)
    other = sorted(likeness(*pair) for pair in pairs)
    known, confused = (sum(score >= ALIKE for score in each) for each in (same, other))
    print(f"New scans recognised: {known} of {len(same)}; lowest score {same[0]:.2f}")
    print(f"Other pages taken for the same: {confused} of {len(other)}; highest {other[-1]:.2f}")


if __name__ == "__main__":
    main()
