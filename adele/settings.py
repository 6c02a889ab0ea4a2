"""Settings, from the environment or a `.env` file. `docs/running.md` lists them."""

import os
from datetime import timedelta
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

import django_stubs_ext
import environ
from django.core.exceptions import ImproperlyConfigured

from adele import __version__
from adele.secret import stored_secret

django_stubs_ext.monkeypatch()

# What holds templates/, static/, locale/ and docs/: the checkout, or a folder of the package.
_package = Path(__file__).resolve().parent
BASE_DIR = _package / "share" if (_package / "share").is_dir() else _package.parent

env = environ.Env()
if os.access(".env", os.R_OK):
    env.read_env(".env")

ADELE_VERSION = __version__
ADELE_DATA_DIR = Path(env.str("ADELE_DATA_DIR", "var")).resolve()
ADELE_DATA_DIR.mkdir(parents=True, exist_ok=True)
ADELE_SITE_URL = env.str("ADELE_SITE_URL", "http://127.0.0.1:8000").rstrip("/")
ADELE_PUBLISHER = env.str("ADELE_PUBLISHER", "") or "École nationale des chartes"
ADELE_SERIES = env.str("ADELE_SERIES", "") or "ADELE"
ADELE_LICENCE_URL = env.str("ADELE_LICENCE_URL", "")
ADELE_FETCH_ALLOWED_HOSTS = env.list("ADELE_FETCH_ALLOWED_HOSTS", default=[])
ADELE_PYRAMID_CACHE_MB = env.int("ADELE_PYRAMID_CACHE_MB", 5000)
ADELE_WORKER = env.bool("ADELE_WORKER", True)

_site = urlsplit(ADELE_SITE_URL)
if _site.scheme not in ("http", "https") or not _site.hostname:
    raise ImproperlyConfigured(
        f"ADELE_SITE_URL is {ADELE_SITE_URL!r}: give a whole address, such as https://example.org"
    )

SECRET_KEY = env.str("SECRET_KEY", "") or stored_secret(ADELE_DATA_DIR / "secret_key")
DEBUG = env.bool("DEBUG", False)
ALLOWED_HOSTS = env.list(
    "ALLOWED_HOSTS", default=[_site.hostname, "127.0.0.1", "localhost", "[::1]"]
)
CSRF_TRUSTED_ORIGINS = [f"{_site.scheme}://{_site.netloc}"]

# The server itself speaks only HTTP, so an https:// address means that a proxy stands before it.
_is_https = _site.scheme == "https"
SECURE_SSL_REDIRECT = SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = _is_https
SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https") if _is_https else None
SECURE_REDIRECT_EXEMPT = ["^health/$", "^ready/$"]
SECURE_HSTS_SECONDS = env.int("ADELE_HSTS_SECONDS", 180 * 24 * 3600) if _is_https else 0
SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = _is_https and env.bool(
    "ADELE_HSTS_SUBDOMAINS", True
)

INSTALLED_APPS = [
    "adele",
    "teaching",
    "exports",
    "dossiers",
    "vocabularies",
    "adele.admin_config.AlbumAdminConfig",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.messages",
    "django.contrib.sessions",
    "django.contrib.sitemaps",
    "django.contrib.staticfiles",
    "rest_framework",
    "rest_framework.authtoken",
    "axes",
    "corsheaders",
    "django_tasks",
    "django_tasks_db",
    "drf_spectacular",
    "drf_spectacular_sidecar",
    "tinymce",
]

MIDDLEWARE = [
    "adele.middleware.SecurityMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "corsheaders.middleware.CorsMiddleware",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.locale.LocaleMiddleware",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "axes.middleware.AxesMiddleware",
    "adele.middleware.OutageMiddleware",
]

# Django looks for its SecurityMiddleware by name, and misses our subclass of it.
SILENCED_SYSTEM_CHECKS = ["security.W001"]

ROOT_URLCONF = "adele.urls"
WSGI_APPLICATION = "adele.wsgi.application"

TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        # An institution's own templates, in the data folder, take the place of ours.
        "DIRS": [ADELE_DATA_DIR / "templates", BASE_DIR / "templates"],
        "APP_DIRS": True,
        "OPTIONS": {
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
                "adele.context.site",
            ],
        },
    },
]

DATABASES: dict[str, dict[str, Any]] = {
    "default": env.db_url_config(env.str("DATABASE_URL"))
    if env.str("DATABASE_URL", "")
    else {"ENGINE": "django.db.backends.sqlite3", "NAME": ADELE_DATA_DIR / "adele.sqlite3"}
}
if DATABASES["default"]["ENGINE"].endswith("sqlite3"):
    DATABASES["default"]["ENGINE"] = "adele.sqlite3"
    # Readers never wait, and writers queue instead of failing with "database is locked".
    DATABASES["default"]["OPTIONS"] = {
        "transaction_mode": "IMMEDIATE",
        "timeout": 30,
        "init_command": "PRAGMA journal_mode=WAL",
    }
else:
    DATABASES["default"].setdefault("OPTIONS", {}).setdefault("connect_timeout", 5)
DATABASES["default"].setdefault("CONN_MAX_AGE", 600)
DATABASES["default"]["CONN_HEALTH_CHECKS"] = True
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

CACHES = {"default": env.cache_url_config(env.str("CACHE_URL", "") or "locmemcache://")}
if CACHES["default"]["BACKEND"].endswith("RedisCache"):
    CACHES["default"]["BACKEND"] = "adele.redis_cache.DispensableRedisCache"
    CACHES["default"]["OPTIONS"] = {"socket_connect_timeout": 1, "socket_timeout": 1}
elif CACHES["default"]["BACKEND"].endswith("LocMemCache"):
    CACHES["default"].setdefault("OPTIONS", {}).setdefault("MAX_ENTRIES", 120)  # 48 MB at worst

TASKS = {"default": {"BACKEND": "django_tasks_db.DatabaseBackend"}}

STORAGES: dict[str, dict[str, Any]] = {
    "default": {"BACKEND": "adele.storage.FolderStorage"},
    "staticfiles": {"BACKEND": "django.contrib.staticfiles.storage.StaticFilesStorage"},
}
if _bucket := env.str("ADELE_S3_BUCKET", ""):
    STORAGES["default"] = {
        "BACKEND": "storages.backends.s3.S3Storage",
        "OPTIONS": {
            "bucket_name": _bucket,
            "endpoint_url": env.str("ADELE_S3_ENDPOINT_URL", "") or None,
            "max_memory_size": 10**7,  # a larger file is spooled to disk
        },
    }

vars().update(env.email_url_config(env.str("EMAIL_URL", "") or "smtp://localhost:25"))
ADELE_SENDS_MAIL = bool(env.str("EMAIL_URL", ""))
EMAIL_TIMEOUT = 10
DEFAULT_FROM_EMAIL = env.str("DEFAULT_FROM_EMAIL", "") or f"adele@{_site.hostname}"

LOGIN_URL = "admin:login"
PASSWORD_RESET_TIMEOUT = 24 * 3600
AUTHENTICATION_BACKENDS = [
    "adele.logins.ThrottleBackend",
    "django.contrib.auth.backends.ModelBackend",
]
# By name and address together: a reading room shares one address, and anyone may know a name.
AXES_LOCKOUT_PARAMETERS = [["username", "ip_address"]]
AXES_CLIENT_IP_CALLABLE = "adele.logins.client_address"
AXES_FAILURE_LIMIT = 5
AXES_COOLOFF_TIME = timedelta(minutes=15)
AXES_RESET_ON_SUCCESS = True
AXES_RESET_COOL_OFF_ON_FAILURE_DURING_LOCKOUT = False
AXES_DISABLE_ACCESS_LOG = True
AXES_LOCKOUT_TEMPLATE = "admin/locked_out.html"

AUTH_PASSWORD_VALIDATORS = [
    {"NAME": f"django.contrib.auth.password_validation.{name}Validator"}
    for name in ("UserAttributeSimilarity", "MinimumLength", "CommonPassword", "NumericPassword")
]

LANGUAGE_CODE = "fr"
LANGUAGES = [("fr", "Français"), ("en", "English")]
LANGUAGE_COOKIE_AGE = 365 * 24 * 3600
LOCALE_PATHS = [BASE_DIR / "locale"]
TIME_ZONE = env.str("TIME_ZONE", "Europe/Paris")

STATIC_URL = "/static/"
STATICFILES_DIRS = [BASE_DIR / "static", ("docs/images", BASE_DIR / "docs/images")]
WHITENOISE_USE_FINDERS = True  # no `collectstatic` step to forget
MEDIA_ROOT = ADELE_DATA_DIR  # never served as it is: images go through `/iiif/images/`

DATA_UPLOAD_MAX_MEMORY_SIZE = 20 * 1024 * 1024  # a dossier's form carries all its texts
DATA_UPLOAD_MAX_NUMBER_FIELDS = 10_000
DATA_UPLOAD_MAX_NUMBER_FILES = 1000

REST_FRAMEWORK = {
    "DEFAULT_AUTHENTICATION_CLASSES": [
        "rest_framework.authentication.TokenAuthentication",
        "rest_framework.authentication.SessionAuthentication",
    ],
    "DEFAULT_PERMISSION_CLASSES": ["dossiers.api.permissions.StaffWrite"],
    "DEFAULT_PARSER_CLASSES": ["dossiers.api.parsers.JsonParser"],
    "DEFAULT_RENDERER_CLASSES": ["rest_framework.renderers.JSONRenderer"],
    "DEFAULT_METADATA_CLASS": None,
    "DEFAULT_SCHEMA_CLASS": "dossiers.api.schema.Schema",
    "DEFAULT_THROTTLE_CLASSES": ["rest_framework.throttling.AnonRateThrottle"],
    "DEFAULT_THROTTLE_RATES": {"anon": env.str("ADELE_API_RATE", "1200/minute") or None},
    "NUM_PROXIES": env.int("ADELE_PROXIES", int(_is_https)),
    "TEST_REQUEST_DEFAULT_FORMAT": "json",
}
SPECTACULAR_SETTINGS: dict[str, Any] = {
    "TITLE": ADELE_SERIES,
    "DESCRIPTION": "Anyone reads what is published. Writing takes a staff login or token.",
    "VERSION": "1",
    "SERVE_INCLUDE_SCHEMA": False,
    "COMPONENT_SPLIT_REQUEST": True,
    "SWAGGER_UI_DIST": "SIDECAR",
    "SWAGGER_UI_FAVICON_HREF": "SIDECAR",
    "SWAGGER_UI_SETTINGS": {"validatorUrl": None},
    "POSTPROCESSING_HOOKS": [],
}

# Any site may read. None may write, nor send a reader's cookies.
CORS_ALLOW_ALL_ORIGINS = True
CORS_ALLOW_METHODS = ["GET", "HEAD", "OPTIONS"]
CORS_EXPOSE_HEADERS = ["ETag", "Link"]
CORS_URLS_REGEX = r"^/(api/|oai/|iiif/|.*\.(xml|rdf|json)$)"

LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {"line": {"format": "%(asctime)s %(levelname)s %(name)s: %(message)s"}},
    "handlers": {
        "console": {
            "class": "logging.StreamHandler",
            "stream": "ext://sys.stdout",
            "formatter": "line",
        }
    },
    "root": {"handlers": ["console"], "level": "WARNING"},
    "loggers": {"django": {"handlers": [], "level": "ERROR"}},
}
