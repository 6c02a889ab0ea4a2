from django.urls import path

from exports import views

app_name = "exports"

urlpatterns = [path("dossiers/<int:number>.xml", views.tei, name="tei")]
