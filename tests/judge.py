"""The outside checker of exports."""

import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class Judge:
    shared: Path

    def verdict(self, folder, source=None):
        command = [sys.executable, self.shared / "tools/check_tei.py", folder]
        command += ["--source", source] if source else []
        run = subprocess.run(command, capture_output=True, text=True, check=False)
        return (run.stdout + run.stderr).strip()

    def assert_hold(self, *exports, sources=None):
        with tempfile.TemporaryDirectory() as out, tempfile.TemporaryDirectory() as source:
            for rank, export in enumerate(exports):
                Path(out, f"{rank}.xml").write_bytes(export)
            for rank, original in enumerate(sources or []):
                Path(source, f"{rank}.xml").write_bytes(original)
            count = len(exports)
            assert self.verdict(out, sources and source) == f"{count} of {count} dossiers hold"
