"""A tile against pyvips alone, and the memory that a 100-megapixel image takes to come in."""

import io
import multiprocessing
import resource
import tempfile
from itertools import cycle
from pathlib import Path

import pyvips

from benchmarks.scratch import scratch_site
from benchmarks.timing import median_ms


def _scan(width: int, height: int) -> bytes:
    """Grain enough to weigh what a photograph of parchment does."""
    grain = (
        pyvips.Image.gaussnoise(1000, 1000, mean=150, sigma=25, seed=1).gaussblur(0.8).copy_memory()
    )
    tiled = grain.replicate(width // 1000 + 1, height // 1000 + 1).crop(0, 0, width, height)
    return bytes((tiled * [1.2, 1.1, 0.9]).cast("uchar").write_to_buffer(".jpg", Q=90))


def _ingest(path: Path) -> None:
    with scratch_site():
        from dossiers.images import pyramids
        from dossiers.images.ingest import ingest

        pyramids.build(ingest(path.read_bytes()))
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss // 1024
    print(f"100 megapixels ({path.stat().st_size // 10**6} MB of JPEG): {peak} MB at the peak")


def _tiles() -> None:
    from django.core.wsgi import get_wsgi_application

    from dossiers.images import pyramids
    from dossiers.imports.run import Options, import_files
    from dossiers.imports.sources.files import SourceFile
    from dossiers.models import Image

    files = {"t.csv": b"number,title\n1,Acte", "1.jpg": _scan(5000, 3500)}
    import_files([SourceFile.holding(*each) for each in files.items()], Options(publish=True))
    image, application = Image.objects.get(), get_wsgi_application()
    path = str(pyramids.build(image))
    places = cycle([(x, y) for x in range(0, 4096, 512) for y in range(0, 3072, 512)])

    def alone() -> None:
        pyvips.Image.tiffload(path).crop(*next(places), 512, 512).write_to_buffer(".jpg", Q=85)

    def served() -> None:
        url = "/iiif/images/{}/{},{},512,512/512,512/0/default.jpg".format(
            image.digest, *next(places)
        )
        request = {
            "REQUEST_METHOD": "GET",
            "PATH_INFO": url,
            "HTTP_HOST": "localhost",
            "wsgi.input": io.BytesIO(),
        }
        response = application(request, lambda *args: None)  # type: ignore[arg-type]
        assert response.status_code == 200
        response.close()

    floor, took = median_ms(alone, 96), median_ms(served, 96)
    print(
        f"A tile: {took:.1f} ms through Django, {floor:.1f} ms by pyvips alone:"
        f" {took / floor:.2f} ×"
    )


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "large.jpg").write_bytes(_scan(12_500, 8000))
        apart = multiprocessing.get_context("spawn").Process(
            target=_ingest, args=[Path(folder, "large.jpg")]
        )
        apart.start()
        apart.join()
    with scratch_site():
        _tiles()


if __name__ == "__main__":
    main()
