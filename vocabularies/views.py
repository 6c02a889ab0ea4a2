from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from vocabularies.models import PUBLIC_VOCABULARIES, Term


def index(request: HttpRequest) -> HttpResponse:
    return redirect("vocabularies:terms", next(iter(PUBLIC_VOCABULARIES)))


def terms(request: HttpRequest, vocabulary: str) -> HttpResponse:
    context = {"terms": list(_model(vocabulary).objects.all()), **navigation(vocabulary)}
    return render(request, "vocabularies/terms.html", context)


def term_named(vocabulary: str, code: str) -> Term:
    """The term with this code, or a 404. `dossiers` serves its page, which lists its uses."""
    if found := _model(vocabulary).with_code(code):
        return found
    raise Http404


def _model(vocabulary: str) -> type[Term]:
    if vocabulary not in PUBLIC_VOCABULARIES:
        raise Http404
    return PUBLIC_VOCABULARIES[vocabulary]


def navigation(vocabulary: str) -> dict[str, object]:
    names = {slug: model._meta.verbose_name_plural for slug, model in PUBLIC_VOCABULARIES.items()}
    return {"vocabulary": vocabulary, "vocabulary_name": names[vocabulary], "vocabularies": names}
