from django.urls import path, re_path

from dossiers.views import album, images, reading

app_name = "dossiers"

urlpatterns = [
    path("", album.home, name="home"),
    path("dossiers/", album.dossier_list, name="list"),
    path("dossiers/<int:number>/", reading.dossier_detail, name="detail"),
    path("contributors/<slug:slug>/", album.contributor, name="contributor"),
    re_path(r"^iiif/images/(?P<digest>[0-9a-f]+)$", images.service, name="image-service"),
    re_path(r"^iiif/images/(?P<digest>[0-9a-f]+)/info\.json$", images.info, name="image-info"),
    re_path(
        r"^iiif/images/(?P<digest>[0-9a-f]+)/(?P<region>[^/]+)/(?P<size>[^/]+)"
        r"/(?P<rotation>[^/]+)/(?P<quality>[^/.]+)\.(?P<extension>[^/.]+)$",
        images.image,
        name="image",
    ),
]
