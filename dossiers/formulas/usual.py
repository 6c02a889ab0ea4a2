"""The usual formulas of Latin and French acts. The table is model-written.

`wording.pattern` explains how they are written.
"""

from dossiers.formulas.cues import Closing, Opening
from dossiers.formulas.wording import pattern

_SO = "((quapropter|qua propter|quocirca|idcirco|ideo*|proinde|eapropter|ea propter|unde|hinc) )?"
_AUDIENCE = (
    "(omni*|univers*|cunct*|singul*|fidel*|christi*|dei|sancte|ecclesie|nostr*|imperii|regni"
    "|present*|futur*|poster*|modern*|instant*|tam|quam|et|ac|pariter*|scilicet|videlicet|igitur"
    "|itaque|ergo|industria|sollertia|noticia|etas|quique|tenore|volumus|volo|cupimus|esse|fieri"
    "|sit|a|tous|tout|tos|tuit|presens|avenir|advenir|venir)"
)
_KNOWING = (
    "(?<! se )(notum|noveri(t|nt|tis)|nosca(t|nt)|scia(t|nt|tis)|pateat|innotescat|cognosca(t|nt)"
    "|comperia(t|nt)|notific(amus|o)|significamus)"
)
_ALL = "(omnibus|universis|cunctis|singulis)"
_READERS = "(inspectur*|visur*|auditur*|lectur*|pervener*|ver*ont|ver*unt|voiront|oront|orunt)"
_GREETING = "(salutem|salut|saluz|salus|salu|graciam suam|(in perpetuum|imperpetuum)(?=[.]))"
_WE = "(nous|nos|ego|je)"
_THEREFORE = "(igitur|itaque|autem|vero|ergo|etenim|siquidem|adecertes|a decertes|donc*|pour ce)"
_WILLING = (
    "(voul*|consider*|attend*|inclin*|eu|eue|ayans|desir*|volen*|cupien*|annuen*|confian*"
    "|(ces|les) choses|pour consideracion|etc)"
)
_REQUEST = "(petici*|precibus|preces|postulac*|supplicac*|votis|desideri*)"
_FIRM = (
    "(rat*|firm*|stabil*|inconvuls*|inviolab*|robur|perpet*|permane*|credat*|illibat*|oblivi*"
    "|ferm*|estab*|stable*)"
)
_SEAL = "(sigill*|anul*|bulla*|c*rograph*|seel*|scel*|sel|sael*|seau*|sceau*|seaul*|saiel*|seing*)"
_DATED = "(datum|data|dat|actum|acta|act|factum|facta|donne|donnees|donnes|fait|faict|faites)"
_TIME = (
    "(anno|an|mil|millesimo|mense|mensis|mois|die|jour|kal*|idus|id|nonas|non|indict*|incarna*"
    "|pontificat*|regn*|1[0-9]{3})"
)
# The verbs by which an author decides.
_ENACTING = (
    "(conced|concess|don|donav|ded|trad|tradid|confirm|confirmav|contul|statu|decern|decrev|vendid"
    "|mand|precip|suscip|suscep|remitt|indulg|approb|laud|ordin|quit*|assign*)(amus|imus|emus)"
    "|duximus|dedi|donavi|concessi|concedo|vendidi|confirmo|confirmavi|precipio|contuli"
    "|(avons|ai) (donne|octroye|ottroye|vendu|quit*|quict*|remis|pardonne|ordonne|baill*|arreste)"
    "|donnons|octroyons|ottroyons|ordonnons|mandons|confirmons|remettons|commettons"
)

DATE = Opening(
    "date",
    1.2,
    f". {_DATED}|. (ce|che|ceu) (fu|fut)|. (hoc|hec) (autem )?{_DATED}",
    ". anno (dominice|ab) incarna*",
    "(datum|data|actum|acta|donne|donnees|furent faites) … (anno|l an|kal*|idus|nonas)",
    needs=_TIME,
)
OPENINGS = (
    Opening(
        "invocation",
        1,
        "(c |chrismon )?in (dei |christi )?nomine|(au|ou|el|en) (nom|non) (de|du|dou)",
    ),
    Opening(
        "adresse",
        0.9,
        f"{_ALL} … … {_READERS}|{_ALL} … (fidelibus|filiis)",
        "a (tous|tos|tout|toutz) (ceu*|ces|cels|ciaus|chiaus|presens|qui)",
        "(dilect*|venerabili*|reverend*|karissim*) (fili*|fratri*|in christo|et fidel*|patri|viro)",
        "a (nos|nostre|notre) (ame|amez|cher|chers|tres cher*)",
        needs=f"{_GREETING}|{_READERS}",
    ),
    Opening(
        "adresse",
        0.6,
        "(au|aux) (bailli*|senescha*|prevost*|premier)|, (a|au|aux)",
        "ballivo|senescallo|preposito|archiepiscop(o|is)|episcop(o|is)|abbati|fidelibus|dilect*",
        f"discreto|{_ALL}",
        needs=_GREETING,
    ),
    Opening(
        "salut",
        1,
        f"(eternam |perpetuam )?(in (domino|christo|vero salutari) )?{_GREETING}(?! anim)",
        "ad (perpetuam|futuram) rei memoriam",
    ),
    Opening("preambule", 0.5, ". (quoniam|quia|quociens)"),
    Opening(
        "notification",
        2,
        f"{_SO}({_AUDIENCE} ){{0,12}}{_KNOWING}",
        f", {_SO}(omnium|universorum|cunctorum) … … {_KNOWING}",
        "(nous |je )?(fais*|fas*|fes*|facon*) (a )?(savoir|scavoir|asavoir|co*sant)",
        "(savoir|scavoir) (vous )?fai*|, (sachent|sachiez|sachez|saichent|sacent)",
        "universitati vestre (duximus|innotesc*|declar*)",
        "ad … noticiam … (pervenire|volumus|deduc*)|(conue|cogneue) chose",
    ),
    Opening(
        "dispositif",
        1.2,
        f", (pour quoy|pourquoy|pour ce est il que|(a|pour) ces causes) ({_WE}|{_WILLING})",
        ". (pour ce est il|(a|pour) ces causes|quocirca|ea propter|eapropter|hinc est)",
        f", (et )?{_WE} {_THEREFORE}",
        f". (et )?{_WE} {_WILLING}",
        f", (cujus|quorum|quarum|cui|quibus) … {_REQUEST}",
        ", (discretioni|fraternitati|universitati|devotioni) (vestre|tue)",
        ". (les quel*|lesquel*) lettres|. quas (quidem )?litteras",
    ),
    Opening(
        "dispositif",
        0.8,
        ". (et )?(nous|nos)|. (quapropter|qua propter|unde|ideo*|idcirco|proinde|quare)",
        f", (et )?{_WE} ({_WILLING}|ad|a la)|. * {_THEREFORE} … {_REQUEST}",
        ", (si |nous )?(vous |te )?mandons|, (vobis |tibi )?mandamus",
        needs=_ENACTING,
    ),
    Opening("dispositif", 0.4, ", (tandem|demum|ad ultimum|a la parfin|finalement)"),
    Opening(
        "clause_injonctive",
        0.7,
        ", (si |et )?donnons en mandement|dantes … in mandatis|. mandantes",
    ),
    Opening("clause_injonctive", 0.5, ". si (vous |te )?mandons"),
    Opening("clause_intentionnelle", 0.7, "car (tel|ainsi) (est|nous|le)"),
    Opening("clause_prohibitive", 0.7, ". nulli (ergo|igitur)|. decernimus ergo ut nulli"),
    Opening("clause_penale", 0.7, ". (quod )?si (quis|qua|aliquis) (autem|vero|igitur|contra|hoc)"),
    Opening("clause_penale", 0.5, ", (sub pena|(sous|sur|soubz|a) peine de)"),
    Opening("clause_promesse", 0.5, ", (et )?(promitten(s|tes)|promettan*|promectan*|promettons)"),
    Opening("clause_obligation", 0.5, ", (et )?(obligans|obligantes|obligeant|obligeans)"),
    Opening("clause_renonciation", 0.7, ", (et )?(renuncian*|renoncian*|renoncan*|renoncons)"),
    Opening("clause_reserve", 0.5, ", (sauf|salvo) … (droit|jure)"),
    Opening(
        "clause_corroboration",
        1.2,
        "(et )?in (cujus|quorum|hujus) … (testimonium|memoriam|robur|fidem|munimen)",
        "(et )?en (tesmoi*|temoi*|tesmon*|tiesmoi*) (de|des|du|dou|desque*)",
        "(et )?(afin |pour |pour ce )?que (ce|ces|cest*|che) … (ferm*|estab*|stab*)",
    ),
    Opening(
        "clause_corroboration",
        1.1,
        f", (et |quod |que |hec )?(ut|ne) … … {_FIRM}|. (et |quod |que |hec )?(ut|ne)",
        needs=f"{_SEAL}|(manu|manus) (propri*|nostr*)|propri* manu",
    ),
    Opening(
        "clause_corroboration",
        0.6,
        ". *",
        needs=f"{_SEAL} … (*muni(ri|vimus)|*robora(ri|vi*|mus)|insigni*|appo(ni|sui*|nend*)"
        f"|signari)|(mis|mettre|appendre) … {_SEAL}",
    ),
    Opening("clause_corroboration", 0.5, f", (et |quod )?ut … … {_FIRM} … (permane*|persever*)"),
    DATE,
    Opening("date", 0.7, ". (l an|en l an|anno)"),
    Opening("date", 0.3, ", (l an|en l an|anno)|, le * jour d*"),
    Opening(
        "liste_temoins",
        0.8,
        ". (hujus (autem )?rei (sunt )?|hii sunt |his |hiis )?(testes|testibus)",
        ". hoc (viderunt|audierunt)",
    ),
    Opening("souscription", 0.8, ", signum"),
    Opening("recognition", 0.8, ". (ego )?… (cancellarius|notarius)", needs="recogno*"),
    Opening("apprecation", 0.8, "(in … (nomine|domino) )?feliciter amen"),
    Opening(
        "mention_hors_teneur",
        0.8,
        ". (ainsi signe* )?(par le (roy|conseil)|per (dominum )?regem|es requestes)",
        "par le roy (a la relacion|en son conseil)",
    ),
)

# A type that has none ends with its sentence.
CLOSINGS = {
    "invocation": Closing("trinitat*|amen|sancti|christi|eterni|esp*rit|domini|salvatoris|dieu", 6),
    "adresse": Closing(f"{_READERS}|fidelibus|presens|avenir|advenir|futuris", 7),
    "salut": Closing("salutem|domino|benedictionem|dilection*|bonum|caritat*|salvatore|auctore", 4),
    "notification": Closing(f"{_AUDIENCE}|{_READERS}|faci*|facere|curavi*|pervenire|posteritas", 3),
}
THAT = pattern("quod|quia|qualiter|quoniam|que|qu|ke")
ENACTING = pattern(_ENACTING)
AUTHOR = pattern(f", {_WE}")
TITLE = pattern(
    "dei gracia|gracia dei|grace de dieu|divina|servus servorum|rex|imperator|. (ego|je|de par)"
)
DIVINE_NAME = pattern(
    "de(us|i|o|um)|dieu|domin(us|i|o|um)|christ*|jesu*|ecclesi*|sanct*|roman*|apostol*|sed(e|es|em|is)"
)
ASKING = pattern(
    "adiit|adierunt|adiens|accessit|postula(ns|vit)|peti(it|erunt)|deprecatus|supplicavit"
)
NARRATING = pattern(
    "cum|comme|come|veu|vu|veue|(de la|ex|pro) part*|sur la requeste"
    "|(a )?(nous|nos) … (avoir|avons (receu*|veu*|oy*|entendu)|vidisse)"
)
# A diploma's narration is often no more than the names and titles of those who asked for it.
PETITION = pattern("interven*|petici*|preces|precibus|rogatu*|instanciam|suggest*")
PETITIONERS = Closing(
    "*episcop(i|orum)|*presulis|abbatis*|prepositi|*cancellarii|*capellani|regis|regine|ducis"
    "|comitis|marchionis|imperatricis|auguste|conjugis|*tricis|matris|consortis|fidel(is|ium)"
    "|principum|nostr(i|e|orum)|dilect(i|e|issim*)|interven*|petici*|servicium",
    8,
)
# The words that announce an inserted act.
INSERTING = pattern(
    "in hec verba|sub (hac|hiis) (forma|verbis)|tenor … (sequitur|talis est|est talis)"
    "|(formam|tenorem) … (sequitur|sequentem|continentes)( continentes)?"
    "|(teneur|forme|fourme) … (ensui*|telle|tele)"
)
MORE_DATE = pattern(f". (* )?({_TIME}|{_DATED})|. … (anno|regn(i|ante|antis)|indict*)")
ABRIDGING = pattern("etc")
PROTOCOL = pattern(f"{_GREETING}|{_READERS}|dei gracia|grace de dieu|in nomine|notum|savoir")
SEALED_ON = pattern(f"{_SEAL} … … (l an|le * jour)")
