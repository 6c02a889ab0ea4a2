from django.urls import path

from vocabularies import views

app_name = "vocabularies"

urlpatterns = [
    path("", views.index, name="index"),
    path("<slug:vocabulary>/", views.terms, name="terms"),
]
