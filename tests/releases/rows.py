"""Prints every table of the site as a backup spells it, without using the backup's own code."""

import base64
import json

from django.apps import apps


def spelt(value):
    if isinstance(value, bytes | memoryview):
        return base64.b64encode(value).decode()
    return value.isoformat() if hasattr(value, "isoformat") else str(value)


if __name__ == "__main__":
    models = apps.get_models(include_auto_created=True)
    tables = {model._meta.db_table: list(model._base_manager.values()) for model in models}
    print(json.dumps(tables, default=spelt))
