"""An administrator for a benchmark, who has no password."""

import json

from django.contrib.auth.models import User
from django.test import Client
from rest_framework.authtoken.models import Token


def print_credentials() -> None:
    user, _new = User.objects.get_or_create(username="bench", is_staff=True, is_superuser=True)
    client = Client()
    client.force_login(user)
    token, _new = Token.objects.get_or_create(user=user)
    print(json.dumps({"session": client.cookies["sessionid"].value, "token": token.key}))
