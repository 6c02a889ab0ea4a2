"""200 students save every five seconds for two minutes while an import runs, on both databases.

    python -m benchmarks.classroom

It fails if a save fails, or if what is stored is not each student's last words.
"""

import json
import statistics
import sys
import tempfile
import time
import urllib.request
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from benchmarks.sites import call
from tests.servers import Postgres, Site

STUDENTS, PAUSE, SAVES = 200, 5, 24
_DOSSIERS = 2000  # more than can be imported in that time
_TOKEN = "a" * 32


def make_class(students: int = STUDENTS) -> None:
    """Print the address of the saves, and each student's session."""
    from django.contrib.auth.models import User
    from django.test import Client
    from django.urls import reverse

    from teaching.models import Classroom, Student

    classroom, sessions = Classroom.objects.create(name="Benchmark"), []
    fields = [f"line-{rank}" for rank in range(SAVES)]
    assignment = classroom.assignments.create(
        title="Benchmark", stored_material={}, exercises=["transcription"], fields=fields
    )
    for rank in range(students):
        account = User.objects.create_user(f"student-{rank}")
        Student.objects.create(classroom=classroom, account=account, name=str(rank))
        (client := Client()).force_login(account, "django.contrib.auth.backends.ModelBackend")
        sessions.append(client.cookies["sessionid"].value)
    print(json.dumps([reverse("teaching:save", args=[assignment.pk]), sessions]))


def print_answers() -> None:
    from teaching.models import Answer

    print(json.dumps(list(Answer.objects.values_list("text", flat=True))))


def _words(student: int, line: int) -> str:
    return f"Omnibus presentes litteras inspecturis salutem in Domino {student} {line}"


def _milliseconds(url: str, session: str = "", edits: object = None) -> float:
    """Raises an error for any reply but a success. Nothing is tried twice."""
    headers = {"Cookie": f"sessionid={session}; csrftoken={_TOKEN}", "X-CSRFToken": _TOKEN}
    request = urllib.request.Request(url, json.dumps(edits).encode() if edits else None, headers)
    start = time.perf_counter()
    with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(request) as response:
        response.read()
    return 1000 * (time.perf_counter() - start)


def _figures(times: list[float]) -> tuple[float, float]:
    return statistics.median(times), statistics.quantiles(times, n=20)[-1]


def _imported(site: Site) -> int:
    return int(site.python("print(Dossier.objects.count())"))


def _as_a_student(url: str, session: str, rank: int, start: float) -> list[float]:
    times = []
    for line in range(SAVES):
        time.sleep(max(0, start + (line + rank / STUDENTS) * PAUSE - time.monotonic()))
        edit = {"field": f"line-{line}", "text": _words(rank, line), "sequence": line}
        times.append(_milliseconds(url, session, [{**edit, "base": 0, "writer": "tab"}]))
    return times


def _floor(url: str, start: float) -> list[float]:
    times = []
    while time.monotonic() < start + SAVES * PAUSE:
        times.append(_milliseconds(url))
        time.sleep(0.25)
    return times


def measure(name: str, site: Site, files: Path) -> bool:
    site.run("migrate")
    site.python("from dossiers.search.tasks import prepare_search; prepare_search.call()")
    path, sessions = json.loads(call(site, "classroom", "make_class"))
    if not any(files.iterdir()):
        call(site, "dossiers", "write_dossiers", str(files), _DOSSIERS)
    with site.serving() as server:
        origin = f"http://127.0.0.1:{server.port}"
        at_rest = _figures([_milliseconds(f"{origin}/health/") for _rank in range(400)][200:])
        importing = site.start("import_dossiers", files, "-v0")
        while not _imported(site):
            time.sleep(1)
        start = time.monotonic()
        try:
            with ThreadPoolExecutor(STUDENTS) as pool:
                students = [
                    pool.submit(_as_a_student, origin + path, session, rank, start)
                    for rank, session in enumerate(sessions)
                ]
                floor = _floor(f"{origin}/health/", start)
                saves = [each for student in students for each in student.result()]
            seconds, was_importing = time.monotonic() - start, importing.poll() is None
        finally:
            importing.terminate()
            importing.communicate()
    sent = {_words(rank, line) for rank in range(STUDENTS) for line in range(SAVES)}
    lost = sent - set(json.loads(call(site, "classroom", "print_answers")))
    (median, high), (floor_median, floor_high) = _figures(saves), _figures(floor)
    print(
        f"{name}: {len(sent)} saves in {seconds:.0f} s, {len(lost)} lost."
        f" Median / 95th percentile: {median:.1f} / {high:.1f} ms;"
        f" floor {floor_median:.1f} / {floor_high:.1f} ms; {high / floor_high:.1f} × floor."
        f" Floor at rest: {at_rest[0]:.1f} / {at_rest[1]:.1f} ms."
        f" Dossiers imported: {_imported(site)}."
    )
    return was_importing and not lost


def main() -> None:
    with tempfile.TemporaryDirectory() as temporary:
        (folder := Path(temporary)).chmod(0o755)
        (files := folder / "files").mkdir()
        with Postgres(folder / "pg") as postgres:
            databases = {"SQLite": "", "PostgreSQL": postgres.database("classes")}
            passed = [
                measure(name, Site(folder / name, {"DATABASE_URL": url}), files)
                for name, url in databases.items()
            ]
    sys.exit(not all(passed))


if __name__ == "__main__":
    main()
