"""Finds the browser for the tests. As a script, it installs Playwright's if there is none."""

import os
import shutil
import subprocess
import sys

# The first has no windows to draw, and is the fastest.
NAMES = (
    "chromium-headless-shell",
    "chromium",
    "chromium-browser",
    "google-chrome",
    "google-chrome-stable",
)
# It reaches nothing but this machine.
ARGUMENTS = [
    "--disable-background-networking",
    "--disable-component-update",
    "--no-proxy-server",
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1",
]


def system_chromium() -> str | None:
    return os.environ.get("ADELE_CHROMIUM") or next(filter(None, map(shutil.which, NAMES)), None)


def install() -> None:
    """Debian's package where we may install one, else Playwright's own build."""
    if shutil.which("apt-get") and os.geteuid() == 0:
        subprocess.run(["apt-get", "update", "-qq"], check=False)
        subprocess.run(["apt-get", "install", "-y", "-qq", NAMES[0]], check=False)
    if not system_chromium():
        command = [sys.executable, "-m", "playwright", "install", "chromium"]
        if subprocess.run(command, check=False).returncode:
            sys.exit("Install Chromium, or name one in ADELE_CHROMIUM.")


if __name__ == "__main__" and not system_chromium():
    install()
