from django.apps import AppConfig
from django.db.models.signals import pre_delete
from django.utils.translation import gettext_lazy as _


class VocabulariesConfig(AppConfig):
    name = "vocabularies"
    verbose_name = _("Vocabularies")

    def ready(self) -> None:
        from vocabularies.usage import protect

        for model in self.get_models():
            pre_delete.connect(protect, sender=model)
