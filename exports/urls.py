from django.urls import path

from exports import views
from exports.iiif import views as iiif

app_name = "exports"

urlpatterns = [
    path("dossiers/<int:number>.xml", views.tei, name="tei"),
    path("iiif/collection.json", iiif.collection, name="collection"),
    path("iiif/<int:number>/manifest.json", iiif.manifest, name="manifest"),
    path("iiif/<int:number>/search", iiif.content_search, name="content-search"),
]
