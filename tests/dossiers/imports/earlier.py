"""Invented databases of the earlier application."""

import sqlite3
from contextlib import closing

STEPS = ("notice", "transcription", "translation", "commentaries", "facsimile", "speechparts")
VALIDATED = {"is_published": 1, **{f"is_{step}_validated": 1 for step in STEPS}}
MANIFEST = "https://example.org/m900.json"
IMAGE = {"manifest_url": MANIFEST, "canvas_idx": 0, "img_idx": 0}
OWNER, PUPIL = 1, 2

_POINTER = "ptr_start ptr_end"
_TABLES = {
    "document": f"id title subtitle creation creation_lab copy_year copy_cent pressmark argument institution_id user_id {' '.join(VALIDATED)}",
    "whitelist": "id label",
    "user": "id username password email",
    "transcription": "id doc_id user_id content",
    "translation": "id doc_id user_id content",
    "commentary": "id doc_id type_id user_id content",
    "commentary_type": "id label",
    "note": "id content",
    "speech_part_type": "id label",
    "institution": "id ref name",
    "document_linked_to_document": "doc_id linked_doc_id",
    "image": "manifest_url canvas_idx img_idx doc_id",
    "image_url": "manifest_url canvas_idx img_idx img_url",
}
_OF_2020 = {
    "image_zone": "zone_id manifest_url canvas_idx img_idx user_id zone_type_id coords note",
    **{
        f"{text}_has_note": f"{text}_id note_id {_POINTER}"
        for text in ("transcription", "translation", "commentary")
    },
    "alignment_translation": "transcription_id translation_id ptr_transcription_start ptr_transcription_end ptr_translation_start ptr_translation_end",
    "alignment_discours": f"id transcription_id speech_part_type_id user_id {_POINTER} note",
    "alignment_image": "transcription_id user_id zone_id manifest_url canvas_idx img_idx ptr_transcription_start ptr_transcription_end",
}
_OF_2024 = {
    "document": _TABLES["document"] + " attribution bookmark_order",
    "speech_parts": "id doc_id user_id content",
    "image_zone": "zone_id manifest_url canvas_idx img_idx user_id zone_type_id svg fragment note",
}


def document(number=900, **columns):
    return {
        "id": number,
        "title": "Don d’une vigne",
        "creation_lab": "1248",
        "user_id": OWNER,
        **columns,
    }


def text(content, number=900, user=OWNER, **columns):
    return {
        "id": 10 * number + user,
        "doc_id": number,
        "user_id": user,
        "content": content,
        **columns,
    }


def database(layout=2020, then="", **rows):
    """Its bytes. `rows` gives each table's rows; `then` is SQL to run afterwards."""
    rows = {
        "document": [document()],
        "user": [
            {
                "id": OWNER,
                "username": "secret-login",
                "password": "secret-hash",
                "email": "secret@example.org",
            }
        ],
        "commentary_type": [{"id": 1, "label": "Diplomatique"}, {"id": 2, "label": "Historique"}],
        "speech_part_type": [
            {"id": 2, "label": "suscription"},
            {"id": 5, "label": "corps"},
            {"id": 10, "label": "date_temps"},
        ],
        **rows,
    }
    with closing(sqlite3.connect(":memory:")) as made:
        for table, columns in {**_TABLES, **(_OF_2020 if layout == 2020 else _OF_2024)}.items():
            made.execute(f"CREATE TABLE {table} ({', '.join(columns.split())})")
        for table, own in rows.items():
            for row in own:
                made.execute(
                    f"INSERT INTO {table} ({', '.join(row)}) VALUES ({', '.join('?' * len(row))})",
                    [*row.values()],
                )
        made.executescript(then)
        made.commit()
        return made.serialize()
