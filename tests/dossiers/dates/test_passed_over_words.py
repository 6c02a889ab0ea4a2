"""A word that may change the date is read, or the clause is declined. The clauses are invented.

In 1275 Easter fell on 14 April, and in 1276 on 5 April.
"""

import pytest

from dossiers.dates.clauses import read_clause
from dossiers.dates.resolving import resolve
from dossiers.dates.rulers import NAMES, POPE, RULERS
from dossiers.records.dating_clauses import reckoned

# The words that give the day, and that day in the Easter year 1275. None is given for `-`.
DAYS = """
in vig. sancti Laurentii | 1275-08-09
in profesto sancti Laurentii | 1275-08-09
la vegile saint Lorent | 1275-08-09
la vigille saint Lorent | 1275-08-09
la nuit saint Lorent | 1275-08-09
in crast. sancti Laurentii | 1275-08-11
sequenti die festi sancti Laurentii | 1275-08-11
altera die sancti Laurentii | 1275-08-11
le demain de la saint Lorent | 1275-08-11
lou londemain de la saint Lorent | 1275-08-11
in oct. sancti Laurentii | 1275-08-17
as witaves de la saint Lorent | 1275-08-17
aus octieves de la saint Lorent | 1275-08-17
le lundi apres les witaves de la saint Lorent | 1275-08-19
die sabbati post festum sancti Martini in estate | 1275-07-06
le samedi apres la saint Martin le boillant | 1275-07-06
le samedi apres la saint Martin desté | 1275-07-06
in translatione sancti Martini | 1275-07-04
in festo translationis sancti Martini | 1275-07-04
le jour saint Eloy d'esté | 1275-06-25
die sabbati post festum sancti Eligii in estate | 1275-06-29
le lundi apres Pasques flouries | 1276-03-30
le jour de Pasques cluses | 1275-04-21
le jour de Paskes closes | 1275-04-21
le tiers jour de Noel | 1275-12-27
le tiers jour de Noel, ou mois de decembre | 1275-12-27
die martis post festum beati Marci pape | 1275-10-08
in festo conceptionis sancti Johannis | 1275-09-24
in festo sancti Michaelis in Monte Gargano | 1275-05-08
le lundi apres la saint Jehan Baptiste decollé | 1275-09-02
circa festum sancti Remigii | -
environ la saint Remi | -
in antevigilia Natalis Domini | -
in octavo sancti Laurentii | -
in parlamento Penthecostes | -
in mense Pasche | -
in festo sancti Ludovici episcopi | -
in festo sancti Martini, pape | -
in festo sancti Augustini Anglorum episcopi | -
le jour de la Trinité d'yver | -
die proxima festo sancti Laurentii | -
le derrenier jour de Pasques | -
zzz die sancti Laurentii | -
in zzz festi sancti Laurentii | -
le zzz de la saint Lorent | -
in festo zzz sancti Laurentii | -
in festo sancti Laurentii zzz | -
in festo sancti Laurentii in zzz | -
in festo sancti Luce, die lune post Pascha | -

in festo beati Gregorii pape | 1276-03-12
in festo gloriosi martiris beati Dyonisii sociorumque ejus | 1275-10-09
in sollempnitate beati Martini episcopi et confessoris apud Turonis | 1275-11-11
in beati Luce evangeliste festo | 1275-10-18
in capitulo nostro die sancti Laurentii martiris, presentibus multis | 1275-08-10
die lune proxima et immediate post festum beate Katerine virginis et martiris in capitulo | 1275-12-02
le lundi prochain apres la feste monseigneur saint Denis a Paris | 1275-10-14
le jour de la Purification Nostre Dame | 1276-02-02
a la saint Remi | 1275-10-01
le dymenche pruchen avant la feste de Touz Sains | 1275-10-27
die sabbati in vigilia Ramorum palmarum | 1276-03-28
die veneris post festum Eucharistie Domini | 1275-06-14
die lune ante Natale | 1275-12-23
die lune post hyemale festum beati Nicholai | 1275-12-09
die lune post festum sancti Luce nuper preteritum in plena assisia | 1275-10-21
le lundi apres la saint Denis derrenier passée | 1275-10-14
in festo sancti Luce nuper preterito | -
le lundi apres le dimanche que l'en chante Reminiscere | 1276-03-02
in Epiphania Domini | 1276-01-06
in ecclesia Sancti Martini, in festo sancti Martini | 1275-11-11

in presentia Bernardi abbatis | -
in manu Lamberti episcopi | -
tempore beati Bernardi abbatis | -
S. Mauricii, S. Bernardi | -
in domo Sancti Martini | -
in villa Sancti Dyonisii | -
in curia beate Genovefe | -
in ecclesia Omnium Sanctorum | -
en l'eglise de la Trinité | -
devant Saint Quentin, le lundi | -
in castro Sancti Mauricii, die lune, mense maio | -
in domo Sancti Bartholomei, in festo sancti Luce | 1275-10-18

VI non. maii | 1275-05-02
die VI non. maii | 1275-05-02
XII kll. maii | 1275-04-20
XII zzz maii | -
die XII zzz maii | -
le second dimanche de juing | 1275-06-09
le premier lundi de mai | 1275-05-06
prima die lune mensis maii | 1275-05-06
tercia die lune mensis maii | -
le darrain samedi de mai | 1275-05-25
V die in exitu maii | 1275-05-27
V die exeunte maio | 1275-05-27
quinta die exitus mensis maii | 1275-05-27
quinto die stante mense maii | 1275-05-27
V die intrante maio | 1275-05-05
V die zzz maii | -
mense octobri, V kalendas | -
a la mi mai | -

le mercredi de Pasques | 1275-04-17
le mercredi des foiries de Pasques | 1275-04-17
le jeudi de Penthecouste | 1275-06-06
feria quarta Pentecostes | 1275-06-05
die martis in octabis Penthecostes | 1275-06-04
le lundi de Quasimodo | 1275-04-22
sabbato Pasche | -
sabbato sancto Pasche | 1276-04-04
le samedi de Pasques flories | -
die lune in festo sancti Laurentii | -
die sabbati in festo sancti Laurentii | 1275-08-10
le diemenche de mi quaresme | 1276-03-15
die lune sequenti festum sancti Laurentii | 1275-08-12
die lune precedente festum sancti Laurentii | 1275-08-05
le lundi ensivant la saint Lorent | 1275-08-12
mense junio, in festo sancti Eligii | 1275-06-25
mense januario, in festo sancti Remigii | 1276-01-13
le samedi apres la saint Remi en jenvier | 1276-01-18
mense julio, in festo sancti Thome martiris | 1275-07-07
mense maio, in festo sancti Jacobi | 1275-05-01
mense maio, in festo sancti Luce | -
mense junio, die lune post festum apostolorum Petri et Pauli | 1275-07-01

le jour de la mi-aoust | 1275-08-15
a la mi-aoust | 1275-08-15
le lundi apres la mi aoust | 1275-08-19
le jour de la saint Pere entrant aoust | 1275-08-01
mense aprili, V kalendas maii | 1275-04-27
die lune post festum sancti Petri ad cathedram | 1276-02-24
el mois de jugnet | 1275-07
el mois de fenal | 1275-07
le deluns apres la saint Lorent | 1275-08-12
le lundi apres la close Pasque | 1275-04-22
"""
YEARS = """
l'an de la Nativité Nostre Seigneur mil CCC LX, le Xe jour de fevrier | 1360-02-10
l'an de la Nativité Nostre Seigneur mil CCC LX | -
anno a circumcisione Domini M CCC LX, die X februarii | 1360-02-10
anno Domini M CCC LX a nativitate sumpto, die X februarii | 1360-02-10
anno ab ejusdem nativitate M CCC LX, die X februarii | 1360-02-10
anno Domini M CCC LX secundum stilum Romane curie, die X februarii | 1360-02-10
anno Domini M CCC LX, more gallicano, die X februarii | 1361-02-10
anno Domini M CCC LX, stilo Leodiensi, die X februarii | -
anno Domini M CCC LX, more Trevirensi, die X februarii | -
anno Domini M CCC LX, nativitatis scilicet, die X februarii | -
anno a Passione Domini M C LX, die X maii | -
anno a Passione Domini M C LX, die X maii, regnante Ludovico anno XXIII | 1160-05-10
anno Domini millesimo CCL, tercio, mense maio | -
l'an mil dous cenz et sissante et dous, ou mois de mai | 1262-05

XII die maii, anno V regni Johannis Dei gratia regis Anglie | -
XII die maii, anno regni Johannis quinto, regis Anglie | -
apud Westmonasterium, XII die maii, anno regni regis Johannis quinto | -
XII die maii, anno V regnante Roberto Dei gratia rege Sicilie | -
XII die maii, anno V regnante Rodulfo rege Burgundionum | -
XII die maii, anno V regnante Rodulfo Burgundionum rege | -
XII die maii, anno V regnante Rodulfo rege in Burgundia | -
XII die maii, anno V regnante Hugone rege Italie | -
xii die maii, anno v regnante hugone rege italie | -
XII die maii, anno V regnante Lothario imperatore | -
XII die maii, anno V regni Francisci regis Navarre | -
le XIIe jour de may, l'an V du regne de Jehan, roy de Boheme | -
XII die maii, anno V regni Johannis Dei gratia regis Francorum | 1355-05-12
XII die maii, anno V regnante Lothario rege | 0959-05-12
le XIIe jour de may, l'an cinquiesme du regne de Charles VII | 1427-05-12
le XIIe jour de may, l'an V du regne du roy Charles le Quint | 1368-05-12
II kalendas junii, pontificatus domini Clementis pape VI anno secundo | 1343-05-31
II kalendas junii, pontificatus domini Julii pape II anno secundo | 1505-05-31
"""
# Each ruler's name in the genitive and in the ablative.
LATIN_NAMES = """
adrien Adriani Hadriano; alexandre Alexandri Alexandro; anastase Anastasii Anastasio;
benoit Benedicti Benedicto; boniface Bonifatii Bonifacio; calixte Calixti Callisto;
carloman Karlomanni Carolomanno; celestin Caelestini Celestino; charles Karoli Carolo;
clement Clementis Clemente; damase Damasi Damaso; etienne Stephani Stephano; eudes Odonis Odone;
eugene Eugenii Eugenio; francois Francisci Francisco; gelase Gelasii Gelasio;
gregoire Gregorii Gregorio; henri Henrici Heinrico; honorius Honorii Honorio; hugues Hugonis Ugone;
innocent Innocentii Innocentio; jean Johannis Ioanne; jules Julii Julio; leon Leonis Leone;
lothaire Lotharii Hlothario; louis Ludovici Hludowico; lucius Lucii Lucio; marcel Marcelli Marcello;
martin Martini Martino; nicolas Nicolai Nicholao; pascal Paschalis Paschale; paul Pauli Paulo;
pepin Pippini Pipino; philippe Philippi Philippo; pie Pii Pio; raoul Rodulfi Radulpho;
robert Roberti Rotberto; serge Sergii Sergio; sixte Sixti Sixto; sylvestre Silvestri Sylvestro;
urbain Urbani Urbano; victor Victoris Victore
"""
FORMS = {name: forms for name, *forms in map(str.split, LATIN_NAMES.split(";"))}


def rows(table, opening=""):
    pairs = (line.split(" | ") for line in table.splitlines() if line)
    return [(opening + clause, [] if date == "-" else [date]) for clause, date in pairs]


@pytest.mark.parametrize(("clause", "dates"), rows(DAYS, "anno M CC LXXV, ") + rows(YEARS))
def test_a_clause_gives_its_date_or_none(clause, dates):
    assert resolve(clause, "easter").dates == dates


@pytest.mark.parametrize("name", NAMES)
def test_a_rulers_name_is_read_in_the_genitive_and_the_ablative(name):
    genitive, ablative = FORMS[name]
    for office in {each.office for each in RULERS if each.name == name}:
        clauses = (
            [f"pontificatus domini {genitive} pape", f"pontificante {ablative} papa"]
            if office == POPE
            else [f"regni {genitive} regis", f"regnante {ablative} rege"]
        )
        for clause in clauses:
            assert read_clause(f"anno II {clause}").question.ruler == f"{office}-{name}"


def test_a_witness_gives_no_day_to_an_act():
    clause = "Actum anno Domini M C XXX, in presentia Bernardi abbatis"
    assert reckoned(read_clause(clause).question, clause).label == "1130"


def test_a_feast_that_the_weekday_belies_is_declined_with_the_reason():
    steps = resolve("anno M CC LXXV, die lune in festo sancti Laurentii", "easter").steps
    assert "does not agree" in str(steps[-1])
