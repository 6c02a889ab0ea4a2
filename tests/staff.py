"""A member of the staff, who goes through the admin's forms as a browser would."""

from django.test import Client

from tests.factories import form_data, page_of, staff


def words(element):
    return " ".join(element.text_content().split())


class Member:
    def __init__(self, name, group):
        self.user = staff(name, group, last_name=name.title(), email=f"{name}@album.example")
        self.client = Client(HTTP_ACCEPT_LANGUAGE="en")
        self.client.force_login(self.user)

    def get(self, page="", number=1):
        return self.client.get(f"/admin/dossiers/{number}/{page}", follow=True)

    def post(self, page, data, number=1):
        return self.client.post(f"/admin/dossiers/{number}/{page}", data, follow=True)

    def form(self, number=1):
        return form_data(self.get(number=number))

    def save(self, form=None, number=1, **typed):
        return self.post("", {**(form or self.form(number)), **typed}, number)

    def decide(self, button, **typed):
        return self.post(f"{button}/", {**form_data(self.get("changes/"), "decision"), **typed})

    def press(self, label, page=""):
        """Send the form of the first button that says this."""
        button = page_of(self.get(page)).xpath("//button[normalize-space() = $label]", label=label)[
            0
        ]
        form = next(button.iterancestors("form"))
        data = {**dict(form.form_values()), button.get("name"): button.get("value")}
        return self.client.post(button.get("formaction") or form.action, data, follow=True)

    def reads(self, page, path):
        return [words(each) for each in page_of(self.get(page)).xpath(path)]

    def state(self):
        return self.reads("", "//*[@id='state-bar']//strong")[0]

    def home(self, path):
        return [words(each) for each in page_of(self.client.get("/admin/")).xpath(path)]
