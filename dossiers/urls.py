from django.contrib.sitemaps import views as sitemap_views
from django.urls import path, re_path

from dossiers.views import (
    abbreviations,
    album,
    calendar,
    collections,
    earlier_addresses,
    images,
    indexes,
    lists,
    practice,
    reading,
    sitemaps,
    terms,
)

app_name = "dossiers"

urlpatterns = [
    path("", album.home, name="home"),
    path("dossiers/", lists.dossier_list, name="list"),
    path("dossiers/<int:number>/", reading.dossier_detail, name="detail"),
    path("dossiers/<int:number>/parts/<int:key>/", terms.compare, name="compare"),
    path("vocabularies/<slug:vocabulary>/<slug:code>/", terms.term, name="term"),
    path("indexes/", indexes.index, name="indexes"),
    path("indexes/<slug:name>/", indexes.index, name="index"),
    path("indexes/<slug:name>/entry/", indexes.named, name="name"),
    path("abbreviations/", abbreviations.abbreviations, name="abbreviations"),
    path("institutions/<slug:code>/", indexes.institution, name="institution"),
    path("collections/<slug:code>/", collections.collection, name="collection"),
    path("contributors/<slug:slug>/", indexes.contributor, name="contributor"),
    path("practice/", practice.index, name="practices"),
    path("dossiers/<int:number>/practice/", practice.hand, name="practice"),
    path("dossiers/<int:number>/practice/lines/<int:key>/", practice.mark, name="practice-mark"),
    path("dossiers/<int:number>/practice/date/", practice.date, name="practice-date"),
    path("dossiers/<int:number>/practice/parts/", practice.parts, name="practice-parts"),
    path(
        "dossiers/<int:number>/practice/parts/<int:key>/",
        practice.feedback,
        name="practice-feedback",
    ),
    path("calendar/", calendar.calendar, name="calendar"),
    path("about/", album.about, name="about"),
    re_path(r"^documents/?$", earlier_addresses.documents),
    re_path(r"^documents/(?P<number>[0-9]{1,9})(?:/.*)?$", earlier_addresses.document),
    path("robots.txt", sitemaps.robots),
    path(
        "sitemap.xml",
        sitemap_views.index,
        {"sitemaps": sitemaps.SITEMAPS, "sitemap_url_name": "dossiers:sitemap"},
    ),
    path(
        "sitemap-<slug:section>.xml",
        sitemap_views.sitemap,
        {"sitemaps": sitemaps.SITEMAPS},
        name="sitemap",
    ),
    re_path(r"^iiif/images/(?P<digest>[0-9a-f]+)$", images.service, name="image-service"),
    re_path(r"^iiif/images/(?P<digest>[0-9a-f]+)/info\.json$", images.info, name="image-info"),
    re_path(
        r"^iiif/images/(?P<digest>[0-9a-f]+)/(?P<region>[^/]+)/(?P<size>[^/]+)"
        r"/(?P<rotation>[^/]+)/(?P<quality>[^/.]+)\.(?P<extension>[^/.]+)$",
        images.image,
        name="image",
    ),
]
