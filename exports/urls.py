from django.urls import path

from exports import oai, views
from exports.dts import views as dts
from exports.iiif import views as iiif

app_name = "exports"

urlpatterns = [
    path("dossiers/<int:number>.xml", views.tei, name="tei"),
    path("dossiers/<int:number>.zip", views.article, name="article"),
    path("dossiers/<int:number>.pdf", views.pdf, name="pdf"),
    path("dossiers/<int:number>.docx", views.word, name="word"),
    *(
        path(f"dossiers/<int:number>.{each}", views.citation, {"extension": each}, name=each)
        for each in ("bib", "ris", "json")
    ),
    *(
        path(f"dossiers.{each}", views.selected, {"extension": each}, name=each)
        for each in ("zip", "csv", "docx")
    ),
    path("vocabularies/speech-parts/<slug:code>.csv", views.formulary, name="formulary"),
    path("vocabularies/<slug:name>.rdf", views.vocabulary, {"extension": "rdf"}, name="skos"),
    path("vocabularies/<slug:name>.xml", views.vocabulary, {"extension": "xml"}, name="taxonomy"),
    path("oai/", oai.endpoint, name="oai"),
    path("api/dts/", dts.entry, name="dts"),
    path("api/dts/collection/", dts.collection, name="dts-collection"),
    path("api/dts/navigation/", dts.navigation, name="dts-navigation"),
    path("api/dts/document/", dts.document, name="dts-document"),
    path("iiif/collection.json", iiif.collection, name="collection"),
    path("iiif/<int:number>/manifest.json", iiif.manifest, name="manifest"),
    path("iiif/<int:number>/search", iiif.content_search, name="content-search"),
]
