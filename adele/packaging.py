"""Puts in the wheel what a checkout keeps at its top: templates, translations, scripts and docs."""

import runpy
import shutil
from pathlib import Path

from setuptools.command.build_py import build_py

_ROOT = Path(__file__).resolve().parent.parent


class BuildWithSite(build_py):
    def run(self) -> None:
        if not self.editable_mode:
            shutil.rmtree(self.build_lib, ignore_errors=True)  # an earlier build's files
            runpy.run_path(str(_ROOT / "adele/assets.py"), run_name="__main__")
            for name in ("docs", "locale", "static", "templates"):
                shutil.copytree(_ROOT / name, Path(self.build_lib, "adele/share", name))
        super().run()
