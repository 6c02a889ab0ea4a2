"""The kings of France from 751, and the popes from 999, to 1799. Both tables are model-written.

`python -m benchmarks.labelled_clauses --reigns` checks them against clauses that give both years.
"""

from dataclasses import dataclass
from itertools import pairwise

from dossiers.dates.calendar import Day
from vocabularies.spelling import fold

KING, POPE = "king", "pope"


@dataclass(frozen=True)
class Ruler:
    office: str
    label: str  # in French, as editors of these acts write it
    starts: tuple[Day, ...]  # the days from which scribes counted his years, the usual one first
    end: Day

    @property
    def key(self) -> str:
        return fold(self.label).replace(" ", "-")

    @property
    def name(self) -> str:
        return fold(self.label).split()[0]

    @property
    def numeral(self) -> str:
        """`IV`, for Philippe IV."""
        return [*self.label.split(), ""][1].removesuffix("er")


# A name, the days from which his years were counted, and the end of his reign.
_KINGS = """
Pépin le Bref: 751-11-01 768-09-24
Charles Ier (Charlemagne): 768-10-09 814-01-28
Carloman Ier: 768-10-09 771-12-04
Louis Ier le Pieux: 814-01-28 840-06-20
Charles II le Chauve: 840-06-20 877-10-06
Louis II le Bègue: 877-10-06 879-04-10
Louis III: 879-04-10 882-08-05
Carloman II: 879-04-10 884-12-12
Eudes: 888-02-29 898-01-01
Charles III le Simple: 893-01-28 898-01-01 929-10-07
Robert Ier: 922-06-30 923-06-15
Raoul: 923-07-13 936-01-15
Louis IV d’Outremer: 936-06-19 954-09-10
Lothaire: 954-11-12 986-03-02
Louis V: 986-03-02 979-06-08 987-05-21
Hugues Capet: 987-07-03 996-10-24
Robert II le Pieux: 987-12-25 996-10-24 1031-07-20
Henri Ier: 1031-07-20 1027-05-14 1060-08-04
Philippe Ier: 1060-08-04 1059-05-23 1108-07-29
Louis VI le Gros: 1108-08-03 1137-08-01
Louis VII: 1137-08-01 1131-10-25 1180-09-18
Philippe II Auguste: 1179-11-01 1223-07-14
Louis VIII: 1223-08-06 1223-07-14 1226-11-08
Louis IX (saint Louis): 1226-11-29 1226-11-08 1270-08-25
Philippe III le Hardi: 1270-08-25 1285-10-05
Philippe IV le Bel: 1285-10-05 1314-11-29
Louis X: 1314-11-29 1316-06-05
Philippe V: 1316-11-19 1317-01-09 1322-01-03
Charles IV: 1322-01-03 1328-02-01
Philippe VI de Valois: 1328-04-01 1328-05-29 1350-08-22
Jean II le Bon: 1350-08-22 1364-04-08
Charles V: 1364-04-08 1380-09-16
Charles VI: 1380-09-16 1422-10-21
Charles VII: 1422-10-21 1461-07-22
Henri VI d’Angleterre: 1422-10-21 1422-09-01 1453-10-19
Louis XI: 1461-07-22 1483-08-30
Charles VIII: 1483-08-30 1498-04-07
Louis XII: 1498-04-07 1515-01-01
François Ier: 1515-01-01 1547-03-31
Henri II: 1547-03-31 1559-07-10
François II: 1559-07-10 1560-12-05
Charles IX: 1560-12-05 1574-05-30
Henri III: 1574-05-30 1589-08-02
Henri IV: 1589-08-02 1610-05-14
Louis XIII: 1610-05-14 1643-05-14
Louis XIV: 1643-05-14 1715-09-01
Louis XV: 1715-09-01 1774-05-10
Louis XVI: 1774-05-10 1792-09-21
"""
# A pope's years run from his consecration or coronation. His successor's sets his end.
_POPES = """
Sylvestre II 999-04-02; Jean XVII 1003-05-16; Jean XVIII 1003-12-25; Serge IV 1009-07-31;
Benoît VIII 1012-05-18; Jean XIX 1024-04-19; Benoît IX 1032-10-21; Grégoire VI 1045-05-05;
Clément II 1046-12-25; Damase II 1048-07-17; Léon IX 1049-02-12; Victor II 1055-04-13;
Étienne IX 1057-08-03; Nicolas II 1059-01-24; Alexandre II 1061-10-01; Grégoire VII 1073-06-30;
Victor III 1087-05-09; Urbain II 1088-03-12; Pascal II 1099-08-14; Gélase II 1118-03-10;
Calixte II 1119-02-09; Honorius II 1124-12-21; Innocent II 1130-02-23; Célestin II 1143-10-03;
Lucius II 1144-03-12; Eugène III 1145-02-18; Anastase IV 1153-07-12; Adrien IV 1154-12-05;
Alexandre III 1159-09-20; Lucius III 1181-09-06; Urbain III 1185-12-01; Grégoire VIII 1187-10-25;
Clément III 1187-12-20; Célestin III 1191-04-14; Innocent III 1198-02-22; Honorius III 1216-07-24;
Grégoire IX 1227-03-21; Célestin IV 1241-10-28; Innocent IV 1243-06-28; Alexandre IV 1254-12-20;
Urbain IV 1261-09-04; Clément IV 1265-02-15; Grégoire X 1272-03-27; Innocent V 1276-02-22;
Adrien V 1276-07-11; Jean XXI 1276-09-20; Nicolas III 1277-12-26; Martin IV 1281-03-23;
Honorius IV 1285-05-20; Nicolas IV 1288-02-22; Célestin V 1294-08-29; Boniface VIII 1295-01-23;
Benoît XI 1303-10-27; Clément V 1305-11-14; Jean XXII 1316-09-05; Benoît XII 1335-01-08;
Clément VI 1342-05-19; Innocent VI 1352-12-30; Urbain V 1362-11-06; Grégoire XI 1371-01-05;
Urbain VI 1378-04-18; Boniface IX 1389-11-09; Innocent VII 1404-11-11; Grégoire XII 1406-12-19;
Martin V 1417-11-21; Eugène IV 1431-03-11; Nicolas V 1447-03-19; Calixte III 1455-04-20;
Pie II 1458-09-03; Paul II 1464-09-16; Sixte IV 1471-08-25; Innocent VIII 1484-09-12;
Alexandre VI 1492-08-26; Pie III 1503-10-08; Jules II 1503-11-26; Léon X 1513-03-19;
Adrien VI 1522-08-31; Clément VII 1523-11-26; Paul III 1534-11-03; Jules III 1550-02-22;
Marcel II 1555-04-10; Paul IV 1555-05-26; Pie IV 1560-01-06; Pie V 1566-01-17;
Grégoire XIII 1572-05-25; Sixte V 1585-05-01; Urbain VII 1590-09-15; Grégoire XIV 1590-12-08;
Innocent IX 1591-11-03; Clément VIII 1592-02-09; Léon XI 1605-04-10; Paul V 1605-05-29;
Grégoire XV 1621-02-14; Urbain VIII 1623-09-29; Innocent X 1644-10-04; Alexandre VII 1655-04-18;
Clément IX 1667-06-26; Clément X 1670-05-11; Innocent XI 1676-10-04; Alexandre VIII 1689-10-16;
Innocent XII 1691-07-15; Clément XI 1700-12-08; Innocent XIII 1721-05-18; Benoît XIII 1724-06-04;
Clément XII 1730-07-16; Benoît XIV 1740-08-21; Clément XIII 1758-07-16; Clément XIV 1769-06-04;
Pie VI 1775-02-22; end 1799-08-29
"""
_POPES_OF_THE_SCHISM = """
Clément VII (Avignon): 1378-10-31 1394-09-16
Benoît XIII (Avignon): 1394-10-11 1423-05-23
Alexandre V (Pise): 1409-07-07 1410-05-03
Jean XXIII (Pise): 1410-05-25 1415-05-29
"""
# The names in Latin and French, as `medieval_fold` spells them.
# fmt: off
NAMES = {
    "adrien": r"h?adri[ae]n\w*", "alexandre": r"alexand\w+", "anastase": r"anastas\w+",
    "benoit": r"benedict[io]|benois?t", "boniface": r"bonifac\w+", "calixte": r"[ck]al+i[xs]t\w+",
    "carloman": r"[ck]aro?lomann?\w*", "celestin": r"celestin\w*",
    "clement": r"clement(is?|em?)?",
    "charles": r"[ck]h?aro?l(i|o|us|es?)", "damase": r"damas\w", "eugene": r"eugen\w+",
    "etienne": r"stephan\w+|es?tienne", "eudes": r"odd?on\w+|eudes", "gelase": r"gelas\w+",
    "francois": r"francisc\w+|franco[iy]s", "gregoire": r"grego[ri]\w+", "honorius": r"honori\w*",
    "henri": r"h?[ae]i?nr[iy]\w*", "hugues": r"h?ugon\w+|hugues", "innocent": r"innocen\w+",
    "jean": r"ioh?ann\w+|ieh?an", "jules": "iules|iuli[io]", "leon": r"leon(is|e)?",
    "lucius": "luci[io]",
    "lothaire": r"c?h?loth?a[ri]\w+", "louis": r"c?h?l[ou]g?d[ho]*[uw]+ic\w+|lo+u?[iy]s",
    "marcel": r"marcel\w*", "martin": "martin[io]?", "nicolas": r"nich?ola\w+", "pie": "pi[ieo]",
    "pascal": r"pasch?al\w*", "paul": "paul[io]?", "pepin": r"p[ei]pp?in\w*", "serge": r"sergi?\w",
    "philippe": r"(ph|f)[eiy]l+[iy]p+\w*", "raoul": r"r[ao]dul(f|ph)\w+|raoul",
    "robert": r"ro[td]?bert\w*", "sixte": "si[xs]t[io]", "sylvestre": r"s[iy]luest\w+",
    "urbain": r"urbai?n\w*", "victor": r"uictor\w*",
}
# fmt: on


def _day(text: str) -> Day:
    return Day(*map(int, text.split("-")))


def _read(office: str, table: str) -> list[Ruler]:
    rulers = []
    for line in table.strip().splitlines():
        label, days = line.split(":")
        *starts, end = map(_day, days.split())
        rulers.append(Ruler(office, label, tuple(starts), end))
    return rulers


def _in_succession(table: str) -> list[Ruler]:
    rows = (each.strip().rsplit(" ", 1) for each in table.split(";"))
    return [Ruler(POPE, own[0], (_day(own[1]),), _day(then[1])) for own, then in pairwise(rows)]


RULERS = [*_read(KING, _KINGS), *_in_succession(_POPES), *_read(POPE, _POPES_OF_THE_SCHISM)]


def rulers_meant_by(key: str) -> list[Ruler]:
    """The key is one ruler's (`louis-xi`), an office (`king`), or both (`king-louis`)."""
    return [each for each in RULERS if key in (each.key, each.office, f"{each.office}-{each.name}")]
