from django.contrib.auth.models import User
from django.http import HttpRequest


def author_of(request: HttpRequest) -> User:
    """The admin lets in no anonymous visitor."""
    assert isinstance(request.user, User)
    return request.user
