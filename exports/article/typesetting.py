"""Sets `handout.typ` in a folder, with the fonts of another, and writes the PDF to standard output.

It is run as a process of its own: typst keeps some 200 MB, which a server would never get back.
"""

import os
import sys
from pathlib import Path


def main(folder: str, fonts: str) -> None:
    import typst

    own_fonts = typst.Fonts(include_system_fonts=False, font_paths=[fonts])
    document = typst.compile(Path(folder, "handout.typ"), root=Path(folder), font_paths=own_fonts)
    assert isinstance(document, bytes)
    sys.stdout.buffer.write(document)


if __name__ == "__main__":
    if sys.platform != "win32":
        os.nice(10)  # pages come first
    main(*sys.argv[1:])
