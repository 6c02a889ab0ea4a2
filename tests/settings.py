import atexit
import os
import shutil
import tempfile

# The tests never touch a real site's files, whatever the environment says.
os.environ["ADELE_DATA_DIR"] = tempfile.mkdtemp(prefix="adele-tests-")
atexit.register(shutil.rmtree, os.environ["ADELE_DATA_DIR"], ignore_errors=True)
os.environ["ADELE_SITE_URL"] = "https://album.example"
os.environ["LANGUAGE"] = "en"

from adele.settings import *  # noqa: F403
from adele.settings import ADELE_DATA_DIR, DATABASES
from dossiers.parallel import collect_garbage_less_often

collect_garbage_less_often()

if DATABASES["default"]["ENGINE"].endswith("sqlite3"):
    # A file, since the live server's threads cannot share a database in memory safely.
    DATABASES["default"]["TEST"] = {"NAME": str(ADELE_DATA_DIR / "tests.sqlite3")}
    DATABASES["default"]["OPTIONS"]["init_command"] += "; PRAGMA synchronous=OFF"
DATABASES["default"]["CONN_MAX_AGE"] = 0  # the live server makes a thread for each request
PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
SECURE_SSL_REDIRECT = SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = False  # served by plain HTTP
WHITENOISE_AUTOREFRESH = True  # no scan of the static files for each test client
