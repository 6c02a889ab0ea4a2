"""The institution, the pressmark and the mode of tradition, read from prose."""

import re
from dataclasses import astuple

import pytest

from dossiers.imports.readers.holdings import holding_of_description
from dossiers.markup import text_to_tei
from tests.factories import exported, older_tei, record, run_import, told
from vocabularies.models import Institution

AN, BNF = "Archives nationales (France)", "Bibliothèque nationale de France"
OISE = "Archives départementales Oise (France)"
TAILS = [
    " (déposé depuis 1950).", ", sceau aujourd’hui détaché, moulage D 1234.", ", fac-similé AF 123.",
    ", sceau aujourd’hui conservé au Musée de Cluny, Cl. 12.", " - Fac-sim. : AF 12", ", éd. Tardif, n° 123.",
    ". J. Tardif, Monuments, n° 2.", ", anc. K 10", ", 12 mars 1234", ", larg. 120, haut. 200",
    " et Arch. dép. Oise, H 3", ". Original scellé sur double queue.",
    ", aujourd'hui très effacé sur 3 lignes.", ", aujourd'hui exposé au musée, AE II 101", " très effacé sur 3 lignes",
    ", aujourd'hui 3 fragments", ", aujourd'hui lisible aux lignes 1-3",
]  # fmt: skip


@pytest.mark.parametrize(
    ("prose", "expected"),
    [
        ("Orig. : Arch. nat., K 1, n° 8 A. Fac-sim. ENC : NF 279.", (AN, "K 1, n° 8 A", "orig")),
        ("Orig. : Arch. nat. K 1 n° 8.", (AN, "K 1 n° 8", "orig")),
        ("Archives nationales, AN, K 1 (2).", (AN, "K 1 (2)", "")),
        ("Orig. : Arch. nat. Sceau de cire verte, 250 x 180 mm.", (AN, "", "orig")),
        ("Orig. : Bibl. nat. Fr. lat. 1, fol. 3v. Sceau perdu.", (BNF, "lat. 1, fol. 3v", "orig")),
        (
            "Original jadis scellé. Paris, BnF, coll. Picardie 2, parchemin de 250 mm.",
            (BNF, "coll. Picardie 2", "orig"),
        ),
        ("Orig. : AD 60, H 12.", (OISE, "H 12", "orig")),
        (
            "Original, sceau perdu. Arch. dép. de l’Oise (Beauvais), H 2. Au dos : don.",
            (OISE, "H 2", "orig"),
        ),
        (
            "Orig. : Le Mans, Bibl. mun., ms. 1.",
            ("Bibliothèque municipale du Mans", "ms. 1", "orig"),
        ),
        (
            "Original conservé aux Arch. comm. Amiens (AA 1).",
            ("Archives municipales d’Amiens", "AA 1", "orig"),
        ),
        (
            "Orig. : Madrid, Bibl. nat., ms. 1.",
            ("Bibliothèque nationale (Madrid)", "ms. 1", "orig"),
        ),
        (
            "Orig. : autrefois Arch. nat., K 2 ; aujourd’hui aux Arch. dép. Oise sous la cote H 4.",
            (OISE, "H 4", "orig"),
        ),
        ("Orig. : Arch. nat., K 27 (aujourd'hui AE II 132).", (AN, "AE II 132", "orig")),
        (
            "Orig. : Arch. dép. Oise, H 9 (autrefois Bibl. mun. Senlis, ms. 12).",
            (OISE, "H 9", "orig"),
        ),
        ("Original anciennement conservé dans une collection privée.", ("", "", "orig")),
        ("Orig. : autrefois Arch. dép. Manche, H 12 (détruit en 1944).", ("", "", "")),
        (
            "Orig. perdu. Copie dans le cartulaire blanc, Arch. nat., LL 1, p. 12.",
            (AN, "LL 1, p. 12", "cartulaire"),
        ),
        (
            "Copie, Bibl. nat. de France, lat. 1930, d’après les Archives de Brenne, 3.",
            (BNF, "lat. 1930", ""),
        ),
        (
            "Arch. du château, communiqué par son propriétaire en 1878.",
            ("Archives du château", "", ""),
        ),
        ("Original scellé par l’Archevêque, n° 2.", ("", "", "orig")),
        ("Orig. : Fac-sim. : Arch. nat., AE II 13.", ("", "", "")),
        *((f"Orig. : Arch. nat., K 27, n° 8{tail}", (AN, "K 27, n° 8", "orig")) for tail in TAILS),
        ("Orig. : inconnu. Cliché : Arch. nat., AF 12.", ("", "", "")),
        ("D’après un fac-similé, Bibl. de l’École des chartes, AF 12.", ("", "", "")),
        (
            "Bibl. de l’École des chartes, ms. 1.",
            ("Bibliothèque de l’École des chartes", "ms. 1", ""),
        ),
        ("Bibl. nat. Madrid, ms. 123", ("Bibliothèque nationale (Madrid)", "ms. 123", "")),
        (
            "Arch. dép. Seine-Mar., 14 H 12",
            ("Archives départementales Seine-Maritime (France)", "14 H 12", ""),
        ),
        (
            "Arch. dép. M.-et-L., H 12",
            ("Archives départementales Maine-et-Loire (France)", "H 12", ""),
        ),
        (
            "Bruxelles, Arch. gén. du Royaume, CC 12",
            ("Archives générales du Royaume (Bruxelles)", "CC 12", ""),
        ),
        (
            "Archives nationales suédoises, SDHK 1 (?).",
            ("Archives nationales suédoises", "SDHK 1 (?)", ""),
        ),
        (
            "Orig. : coll. privée (photographie aux Arch. nat., AB 3).",
            ("Collection privée", "", "orig"),
        ),
        ("Orig. : Bibl. mun., ms. 3.", ("", "", "orig")),
        ("Orig. : Arch. dép. Oise ou Somme.", ("", "", "orig")),
        ("Orig. : Arch. nat. (?)", ("", "", "orig")),
        ("Orig. : Arch. nat. Parchemin, 250 mm.", (AN, "", "orig")),
        ("Arch. nat. Belgique.", ("Archives nationales (Belgique)", "", "")),
        ("Bibl. nat. Moreau, t. 45, fol. 3 et 4.", (BNF, "Moreau, t. 45, fol. 3 et 4", "")),
        ("BnF, Paris, département des Manuscrits, lat. 1.", (BNF, "lat. 1", "")),
        ("Arch. nat., K 1 (auj. Musée de l’histoire de France, AE II 6).", (AN, "AE II 6", "")),
        ("D’après l’original conservé aux Arch. de l’Oise, H 1.", (OISE, "H 1", "orig")),
        ("Arch. dép. de l’Oise à Beauvais, H 1.", (OISE, "H 1", "")),
        ("Archives nationales à Paris, K 1.", (AN, "K 1", "")),
        ("Orig. : archives de Saint-Denis, Arch. nat., K 1.", (AN, "K 1", "orig")),
        ("Arch. de Vienne, AA 1.", ("Archives de Vienne", "AA 1", "")),
        ("Archives de la ville de Metz, II 1.", ("Archives municipales de Metz", "II 1", "")),
        ("Arch. hosp. de Meaux, II A 1.", ("Archives hospitalières de Meaux", "II A 1", "")),
        ("Archives de l’État à Mons, Chartes, 1.", ("Archives de l’État à Mons", "Chartes, 1", "")),
        ("Chantilly, musée Condé, 1 B 2.", ("Musée Condé (Chantilly)", "1 B 2", "")),
        ("Enregistrement : Arch. nat., JJ 6, n° 9.", (AN, "JJ 6, n° 9", "chancellerie")),
        ("Arch. de l'État à Namur, n° 12", ("Archives de l'État à Namur", "n° 12", "")),
        ("Arch. nat., exposé au musée depuis le 3.", (AN, "", "")),
        ("Arch. nat., effacé sur 3 lignes.", (AN, "", "")),
        ("Arch. dép. Oise, H 1, aujourd'hui 14 H 3.", (OISE, "14 H 3", "")),
        *(
            (f"Arch. dép. {short}, H 1.", (f"Archives départementales {name} (France)", "H 1", ""))
            for short, name in (
                ("Hte-Marne", "Haute-Marne"),
                ("Seine-Inf.", "Seine-Maritime"),
                ("des Basses-Pyrénées", "Pyrénées-Atlantiques"),
            )
        ),
        ("Arch. dép. Hte-S., H 1.", ("", "", "")),
        ("Pseudo-original : Arch. nat., K 1.", (AN, "K 1", "faux")),
    ],
)
def test_a_description_gives_only_what_it_states(prose, expected):
    assert astuple(holding_of_description(text_to_tei(prose))) == expected


@pytest.mark.parametrize(
    ("typed", "pressmark"),
    [
        ("K 2, n° 8^2. Scellé.", "K 2, n° 8²"),
        ("LL 5, f^o 2r^o.", "LL 5, f° 2r°"),
        ("H^2 1", "H2 1"),
    ],
)
def test_a_raised_sign_does_not_run_into_the_number_before_it(typed, pressmark):
    prose = re.sub(r"\^(.)", r'<hi rend="sup">\1</hi>', f"<p>Arch. nat., {typed}</p>")
    assert holding_of_description(prose).pressmark == pressmark


def described(prose, number=7):
    return {f"{number}.xml": older_tei(number=number, source=f"<p>{prose}</p>")}


def test_an_institution_has_one_entry_however_it_is_written(db):
    Institution.objects.create(label_fr="Archives départementales de l’Oise")
    names = ["AD Oise", "Arch. dép. de l'Oise", "BNF", "Bibl. nat. de Fr."]
    report = [
        run_import(described(f"Orig. : {name}, H 1.", rank)) for rank, name in enumerate(names, 1)
    ]
    assert [each.dossiers.count() for each in Institution.objects.all()] == [2, 2]
    assert f"The institution was read from the source description: {BNF}." in told(report[2])


def test_the_table_wins_and_its_disagreement_with_the_prose_is_told(db):
    table = "N°;Lieu de conservation;Tradition\n7;British Library;Cartulaire".encode()
    report = told(run_import({**described("Orig. : Arch. nat., K 1."), "t.csv": table}))
    assert (record().institution.label, record().pressmarks) == ("British Library", ())
    assert f"The notice says “British Library”, and the source description “{AN}”." in report
    assert "The notice says “Cartulaire”, and the source description “Orig.”." in report


def test_our_own_export_is_not_completed(db):
    run_import(described("Voir la notice."))
    run_import({"7.xml": exported().replace(b"Voir la notice.", b"Orig. : Arch. nat., K 1.")})
    assert "K 1" in record().source_description and record().institution is None
