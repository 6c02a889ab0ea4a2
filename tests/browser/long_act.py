"""An invented act of thirty lines, its translation, and a photograph of it."""

import re
from html import escape

# Letters in brackets are expansions.
LINES = """Radulphus, Dei gr(ati)a Ulmelacensis ep(iscopu)s, om(n)ib(us) p(re)sentes litt(er)as
inspecturis, sal(u)tem in D(omi)no. Noverit universitas v(est)ra q(uo)d Galterus
de Fraxineto, miles, in n(ost)ra p(re)sentia constitutus, dedit et concessit
in p(er)petuam elemosinam monachis de Clara Salice totam t(er)ram suam
sitam int(er) molendinum de Aubrelaio et viam que ducit ad Fontanas.
Dedit etiam eisdem 12 arpenta nemoris, cum pastura ad 40 porcos, et
decimam quam tenebat in parrochia S(an)c(t)i Remigii de Monte Acuto.
Monachi vero reddent eidem Galtero et heredib(us) suis, singulis annis,
in festo s(an)c(t)i Martini hyemalis, 15 solidos parisiensium censuales.
Si autem predictum censum ad dictum t(er)minum non solverint, tenebuntur
ad emendam secundum consuetudinem castellanie de Ulmelaco reddendam.
Hanc donationem Margareta, uxor dicti militis, spontanea, non coacta,
laudavit et approbavit, renuntians om(n)i juri q(uo)d ratione dotis habebat.
Filii quoq(ue) eorum, Petrus, Guillelmus et Theobaldus, cl(er)icus, idem
donum coram nobis concesserunt et sup(er) altare manu p(ro)pria posuerunt.
Hugo de Valle Serena, de cujus feodo dicta t(er)ra movere dinoscitur,
assensum suum p(re)buit et inde 20 libras de caritate eccl(es)ie recepit.
Retinuit tamen sibi justitiam sanguinis et latronis, et venationem
cervi et apri in nemore sup(ra)dicto, salvo in om(n)ib(us) jure alieno.
Abbas Bernardus et conventus concesserunt eis participationem om(n)ium
bonorum que fiunt in domo sua, et sepulturam in claustro, si voluerint.
Promisit autem idem Galterus, fide p(re)stita corporali, q(uo)d contra hanc
elemosinam p(er) se vel p(er) alium non veniet in futurum, sed eam garantiet.
Quod si facere p(re)sumpserit, nos ipsum excommunicabimus et t(er)ram ejus
subiciemus interdicto, donec monachis plenarie fuerit satisfactum.
Hujus rei testes sunt Stephanus archidiaconus, Nicolaus decanus,
Robertus capellanus, Philippus de Bosco et Symon p(re)positus, milites.
In cujus rei testimonium p(re)sentes litt(er)as sigilli n(ost)ri munimine
fecimus roborari. Actum apud Ulmelacum, in capitulo n(ost)ro, anno D(omi)ni
millesimo ducentesimo quinquagesimo secundo, mense septembri.""".splitlines()

SENTENCES = """Raoul, par la grâce de Dieu évêque d’Ormelac, à tous ceux qui verront ces lettres, salut.
Sachez que Gautier du Fresnoy, chevalier, a donné en notre présence, en aumône perpétuelle, aux moines de Clairsaule toute sa terre sise entre le moulin d’Aubrelay et le chemin de Fontaines.
Il leur a donné aussi 12 arpents de bois, avec la pâture de 40 porcs, et la dîme qu’il tenait dans la paroisse Saint-Remi de Montaigu.
Les moines rendront à Gautier et à ses héritiers, chaque année à la Saint-Martin d’hiver, 15 sous parisis de cens.
S’ils ne paient pas ce cens à ce terme, ils seront tenus à l’amende, selon la coutume de la châtellenie d’Ormelac.
Marguerite, femme du chevalier, a approuvé cette donation sans contrainte, renonçant à tout droit qu’elle avait en raison de sa dot.
Leurs fils Pierre, Guillaume et Thibaud, clerc, ont concédé ce don devant nous et l’ont posé de leur main sur l’autel.
Hugues de Valsereine, du fief de qui meut cette terre, y a consenti et a reçu 20 livres de la charité de l’église.
Il a retenu toutefois la justice du sang et du larron, et la chasse du cerf et du sanglier dans ce bois, sauf le droit d’autrui.
L’abbé Bernard et le couvent leur ont concédé une part de tous les biens qui se font dans leur maison, et la sépulture au cloître.
Gautier a promis, par sa foi, de ne pas aller contre cette aumône à l’avenir, par lui-même ou par un autre, mais de la garantir.
S’il osait le faire, nous l’excommunierions et mettrions sa terre en interdit, jusqu’à pleine satisfaction des moines.
En sont témoins Étienne, archidiacre, Nicolas, doyen, Robert, chapelain, Philippe du Bois et Simon, prévôt, chevaliers.
En témoignage de quoi nous avons fait munir ces lettres de notre sceau.
Fait à Ormelac, dans notre chapitre, l’an du Seigneur 1252, au mois de septembre.""".splitlines()


def photograph(browser):
    """A JPEG of the lines as they would be written, on a sheet that lies a little askew."""
    written = "<br>".join(escape(re.sub(r"\(\w+\)", "\u0304", line)) for line in LINES)
    sheet = "margin:50px; padding:50px; background:#e6d5ac; color:#4a3420; rotate:1.2deg"
    page = browser.new_page(viewport={"width": 1300, "height": 1650})
    page.set_content(
        f'<body style="background:#999"><p style="{sheet}; font:26px/47px serif; white-space:nowrap">{written}'
    )
    picture = page.screenshot(type="jpeg")
    page.close()
    return picture
