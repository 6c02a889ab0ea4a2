"""Each kind of request that the benchmark times. No two lists or searches are the same."""

import json
from collections.abc import Callable
from random import Random
from urllib.parse import urlencode

from lxml import html

from benchmarks import texts
from benchmarks.sites import call
from tests.servers import Server, Site
from tests.visitor import Reply, Visitor

_ADMIN = "/admin/dossiers/dossier/"
_CSRF = "a" * 32


def credentials(site: Site) -> dict[str, str]:
    return dict(json.loads(call(site, "accounts", "print_credentials")))


class Work:
    def __init__(self, server: Server, account: dict[str, str], seed: int = 0) -> None:
        self._random = Random(seed)
        self.reader = Visitor(server.port)
        self._script = Visitor(server.port, {"Authorization": f"Token {account['token']}"})
        cookies = f"sessionid={account['session']}; csrftoken={_CSRF}"
        self._editor = Visitor(server.port, {"Cookie": cookies})

    @property
    def reading(self) -> dict[str, Callable[[], Reply]]:
        return {
            "Floor": lambda: self._again("/health/"),
            "Dossier page, seen before": lambda: self._again(f"/dossiers/{self._number()}/"),
            "Its TEI, seen before": lambda: self._again(f"/dossiers/{self._number()}.xml"),
            "List": lambda: self._list(
                sort=self._one("date", "-date", "title", "number"), page=self._one(1, 2, 3)
            ),
            "Two-facet filter": lambda: self._list(
                language=self._one("la", "fro", "frm"), country=f"pays_{self._one(1, 2, 3)}"
            ),
            "Word search": lambda: self._list(q=texts.words(self._random, 1)[0]),
            "Word search, commonest words": lambda: self._list(q=self._one(*texts.COMMON[:5])),
            "Word search, with forms": lambda: self._list(
                q=texts.inflected_word(self._random), forms=1
            ),
            "Phrase search": lambda: self._list(q=f'"{self._phrase()}"'),
            "Phrase search, commonest words": lambda: self._list(
                q='"{} {}"'.format(*self._random.sample(texts.COMMON[:3], 2))
            ),
            "Formulary": lambda: self._list(
                f"/vocabularies/speech-parts/{self._one(*texts.PARTS)}/",
                q=self._one("", *texts.COMMON[:3]),
            ),
        }

    @property
    def editing(self) -> dict[str, Callable[[], Reply]]:
        return {
            "Dossier page, first view after an edit": self._first_view,
            "Admin's list": lambda: self._editor.get(f"{_ADMIN}?p={self._one(1, 2)}"),
            "Admin's form": lambda: self._editor.get(f"{_ADMIN}{self._number()}/change/"),
            "A save": self._save,
        }

    def revalidated(self) -> int:
        return self.reader.get(
            "/dossiers/1/", {"If-None-Match": self.reader.get("/dossiers/1/").etag}
        ).status

    def _number(self) -> int:
        """The first hundred dossiers are the same in every site."""
        return self._random.randint(1, 100)

    def _one(self, *choices: object) -> object:
        return self._random.choice(choices)

    def _phrase(self) -> str:
        """Two or three words that stand together in some dossier."""
        random = Random(self._number())
        words = self._random.choice(texts.lines(random, random.randint(10, 40))).split()
        return " ".join(words[2 : self._random.randint(4, 5)])

    def _list(self, path: str = "/dossiers/", **criteria: object) -> Reply:
        return self.reader.get(f"{path}?{urlencode({**criteria, 'unique': self._random.random()})}")

    def _again(self, path: str) -> Reply:
        self.reader.get(path)
        return self.reader.get(path)

    def _first_view(self) -> Reply:
        number, regeste = self._number(), texts.lines(Random(), 5)
        saved = self._script.put(
            f"/api/dossiers/{number}/texts/regeste/", {"tei": " ".join(regeste)}
        )
        self.reader.get("/health/")  # opens the connection again
        return self.reader.get(f"/dossiers/{number}/") if saved.status == 200 else saved

    def _save(self) -> Reply:
        path = f"{_ADMIN}{self._number()}/change/"
        (form,) = html.fromstring(self._editor.get(path).body).xpath("//form[@id='dossier_form']")
        sent = [
            (name, texts.lines(Random(), 1)[0] if name == "regeste" else value.removeprefix("\n"))
            for name, value in form.form_values()
            if "__prefix__" not in name
        ]
        reply = self._editor.send(
            "POST", path, urlencode(sent), {"Content-Type": "application/x-www-form-urlencoded"}
        )
        return Reply(200 if reply.status == 302 else 400, milliseconds=reply.milliseconds)
