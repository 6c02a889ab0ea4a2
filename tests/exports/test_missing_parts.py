from tests.factories import make_dossier


def test_a_pdf_of_a_part_that_the_dossier_lacks_is_not_found(db, client):
    make_dossier(transcription="<p>Ego</p>")
    asked = ["translation", "facsimile,speech", "translation,transcription"]
    statuses = [client.get(f"/dossiers/1.pdf?parts={parts}").status_code for parts in asked]
    assert statuses == [404, 404, 200]
