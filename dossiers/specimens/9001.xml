<?xml version="1.0" encoding="UTF-8"?>
<!-- A specimen: the act, its persons and its archive are invented. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0" xml:id="adele-9001" xml:lang="fr">
  <teiHeader>
    <fileDesc>
      <titleStmt>
        <title type="main">Un évêque notifie l’abandon d’une dîme (spécimen)</title>
        <title type="sub">Une charte sous sceau épiscopal, datée selon le style de Pâques</title>
        <title type="alt">1247 (a. st.), février. Charte épiscopale.</title>
        <editor role="edt" ref="https://example.org/editeur"><persName><forename>Éditeur</forename> <surname>Fictif</surname></persName> <affiliation>Établissement fictif</affiliation></editor>
      </titleStmt>
      <editionStmt>
        <edition n="1">Version 1</edition>
        <respStmt>
          <resp>transcription</resp>
          <resp>traduction</resp>
          <name ref="mailto:contributrice@example.org">Contributrice Fictive</name>
        </respStmt>
      </editionStmt>
      <publicationStmt>
        <publisher>École nationale des chartes</publisher>
        <date when="2026-12-21"/>
        <idno type="URI">https://example.org/dossiers/9001/</idno>
        <availability><licence target="https://creativecommons.org/licenses/by/4.0/"/></availability>
      </publicationStmt>
      <seriesStmt>
        <title>ADELE</title>
        <biblScope unit="dossier">9001</biblScope>
      </seriesStmt>
      <notesStmt>
        <relatedItem n="9002" target="https://example.org/dossiers/9002/"/>
        <relatedItem n="9003" target="https://example.org/dossiers/9003/"/>
      </notesStmt>
      <sourceDesc>
        <bibl source="https://example.org/notices/h-14">
          <orgName ref="https://example.org/archives">Archives fictives</orgName>
          <idno type="pressmark">1 H 14, n° 2</idno>
          <idno type="facsimile">Spécimen 1</idno>
          <note>Original sur parchemin, scellé sur double queue d’un sceau en navette de cire verte. Spécimen : l’acte, ses personnages, ses lieux et le dépôt qui le conserve sont inventés ; le fac-similé est dessiné.</note>
        </bibl>
        <bibl source="https://example.org/notices/moulage-27">
          <orgName ref="https://example.org/archives">Archives fictives</orgName>
          <idno type="pressmark">Sceaux, moulage 27</idno>
          <note>Moulage du sceau, tout aussi imaginaire.</note>
        </bibl>
        <msDesc>
          <msIdentifier><repository>Archives fictives</repository><idno>1 H 14, n° 2</idno></msIdentifier>
          <history><origin><origDate notBefore="1248-02-01" notAfter="1248-02-29"/></origin></history>
        </msDesc>
      </sourceDesc>
    </fileDesc>
    <encodingDesc>
      <editorialDecl><p>Les abréviations sont développées et signalées. Les majuscules, la ponctuation et la distinction de i et j, de u et v suivent l’usage moderne. Chaque ligne de la transcription et de la traduction répond à une ligne de l’original.</p></editorialDecl>
      <classDecl>
        <taxonomy xml:id="speech-parts">
          <category xml:id="suscription" corresp="http://www.cei.lmu.de/VID/#VID_187"><catDesc>Suscription</catDesc></category>
          <category xml:id="adresse" corresp="http://www.cei.lmu.de/VID/#VID_192"><catDesc>Adresse</catDesc></category>
          <category xml:id="salut" corresp="http://www.cei.lmu.de/VID/#VID_194"><catDesc>Salut</catDesc></category>
          <category xml:id="notification" corresp="http://www.cei.lmu.de/VID/#VID_196"><catDesc>Notification</catDesc></category>
          <category xml:id="expose" corresp="http://www.cei.lmu.de/VID/#VID_197"><catDesc>Exposé</catDesc></category>
          <category xml:id="dispositif" corresp="http://www.cei.lmu.de/VID/#VID_198"><catDesc>Dispositif</catDesc></category>
          <category xml:id="clause_reserve" corresp="http://www.cei.lmu.de/VID/#VID_213"><catDesc>Clause de réserve</catDesc></category>
          <category xml:id="clause_consentement" corresp="http://www.cei.lmu.de/VID/#VID_333"><catDesc>Clause de consentement</catDesc></category>
          <category xml:id="clause_promesse" corresp="http://www.cei.lmu.de/VID/#VID_217"><catDesc>Clause de promesse</catDesc></category>
          <category xml:id="clause_obligation" corresp="http://www.cei.lmu.de/VID/#VID_219"><catDesc>Clause d’obligation</catDesc></category>
          <category xml:id="clause_renonciation" corresp="http://www.cei.lmu.de/VID/#VID_222"><catDesc>Clause de renonciation</catDesc></category>
          <category xml:id="clause_corroboration" corresp="http://www.cei.lmu.de/VID/#VID_246"><catDesc>Corroboration</catDesc></category>
          <category xml:id="date" corresp="http://www.cei.lmu.de/VID/#VID_562"><catDesc>Date de temps</catDesc></category>
        </taxonomy>
      </classDecl>
    </encodingDesc>
    <profileDesc>
      <creation><date when="1248-02">1247 (a. st.), février</date></creation>
      <langUsage><language ident="la">latin</language></langUsage>
      <handNotes><handNote><p>Une seule main, gothique et posée, à l’encre brune.</p></handNote></handNotes>
      <textClass>
        <keywords scheme="https://example.org/vocabularies/acte-types/"><term key="eveque">Évêque</term><term key="gracieuse_ecclesiastique">Juridiction gracieuse ecclésiastique</term></keywords>
        <keywords scheme="https://example.org/vocabularies/traditions/"><term key="orig">Original</term></keywords>
        <keywords scheme="https://example.org/vocabularies/places/"><term type="country">France</term><term type="district">Pays d’Ormelac (fictif)</term></keywords>
      </textClass>
    </profileDesc>
    <revisionDesc><listChange><change n="1" when="2026-12-21">Création du spécimen</change></listChange></revisionDesc>
  </teiHeader>
  <facsimile>
    <surface xml:id="page-1" type="facsimile" n="Recto">
      <graphic url="9001.jpg" width="1700px" height="1560px"/>
      <zone xml:id="zone-1" ulx="119" uly="83" lrx="1581" lry="194"/>
      <zone xml:id="zone-2" ulx="123" uly="193" lrx="1581" lry="264"/>
      <zone xml:id="zone-3" ulx="120" uly="264" lrx="1581" lry="334"/>
      <zone xml:id="zone-4" ulx="122" uly="339" lrx="1580" lry="405"/>
      <zone xml:id="zone-5" ulx="122" uly="414" lrx="1578" lry="477"/>
      <zone xml:id="zone-6" ulx="123" uly="485" lrx="1579" lry="547"/>
      <zone xml:id="zone-7" ulx="124" uly="555" lrx="1580" lry="618"/>
      <zone xml:id="zone-8" ulx="122" uly="621" lrx="1579" lry="689"/>
      <zone xml:id="zone-9" ulx="121" uly="695" lrx="1579" lry="760"/>
      <zone xml:id="zone-10" ulx="122" uly="759" lrx="1563" lry="830"/>
      <zone xml:id="zone-11" ulx="54" uly="860" lrx="1643" lry="980"/>
      <zone xml:id="zone-12" points="850,1018 908,1055 954,1107 983,1171 993,1240 983,1308 954,1372 908,1424 850,1462 791,1424 745,1372 716,1308 707,1240 716,1171 745,1107 791,1055"/>
    </surface>
    <surface xml:id="page-2" type="plate" n="Planche de détails">
      <graphic url="9001-faxexternes.jpg" width="1700px" height="1100px"/>
      <zone xml:id="zone-13" ulx="90" uly="96" lrx="227" lry="293"/>
      <zone xml:id="zone-14" rend="circle" ulx="450" uly="437" lrx="524" lry="511"/>
      <zone xml:id="zone-15" ulx="539" uly="414" lrx="821" lry="508"/>
      <zone xml:id="zone-16" ulx="347" uly="638" lrx="639" lry="753"/>
      <zone xml:id="zone-17" ulx="336" uly="856" lrx="671" lry="987"/>
      <zone xml:id="zone-18" points="1330,292 1370,343 1444,380 1440,513 1414,726 1385,796 1274,796 1252,568 1212,494 1212,402 1289,343"/>
      <zone xml:id="zone-19" rend="circle" ulx="1299" uly="194" lrx="1361" lry="256"/>
    </surface>
  </facsimile>
  <text>
    <front>
      <div type="diplomatic" subtype="diplomatic">
        <div>
        <head>Caractères externes</head>
        <p>La feuille, plus large que haute, porte dix lignes. Rien n’y est solennel : une initiale un peu plus grande, des marges régulières, un repli d’où pend le sceau. La planche en agrandit quelques détails.</p>
        <figure facs="#page-2"/></div>
        <div>
        <head>Caractères internes</head>
        <div>
        <head>Un acte pour autrui</head>
        <p>L’évêque est l’auteur de l’acte écrit, comme le dit la <ref target="#part-1">suscription</ref>, mais l’action juridique appartient au chevalier, sujet du <ref target="#part-6">dispositif</ref>. Le prélat ne reprend la parole que pour <ref target="#part-12">annoncer son sceau</ref> : c’est le propre de la <hi rend="b">juridiction gracieuse</hi>.</p>
        </div>
        <div>
        <head>Trois verbes</head>
        <p>Pour suivre la teneur, il suffit d’en repérer les verbes principaux :</p>
        <list>
        <item><hi style="color: #a4262c">quitavit</hi> : le chevalier abandonne son droit ;</item>
        <item><hi style="color: #1d4f91">laudavit</hi> : sa femme approuve ;</item>
        <item><hi style="color: #2e6b3a">promisit</hi> : il s’engage pour l’avenir.</item>
        </list>
        </div>
        </div>
      </div>
    </front>
    <body>
      <div type="facsimile">
        <ab>
          <seg facs="#zone-1" corresp="#passage-14">Radulphus, Dei gr<ex>ati</ex>a Ulmelacen<ex>sis</ex> ep<ex>iscopu</ex>s, om<ex>n</ex>ib<ex>us</ex> p<ex>re</ex>sentes litt<ex>er</ex>as insp<ex>e</ex>cturis, sal<ex>u</ex>t<ex>e</ex>m in D<ex>omi</ex>no.</seg>
          <seg facs="#zone-2" corresp="#passage-15">Nov<ex>er</ex>it univ<ex>er</ex>sitas v<ex>est</ex>ra q<ex>uo</ex>d, cu<ex>m</ex> int<ex>er</ex> abb<ex>at</ex>em <ex>et</ex> <ex>con</ex>ventu<ex>m</ex> de Clara Salice, ex una parte,</seg>
          <seg facs="#zone-3" corresp="#passage-16"><ex>et</ex> Odonem de Alb<ex>er</ex>eleio, militem, ex alt<ex>er</ex>a, sup<ex>er</ex> quada<ex>m</ex> decima <ex>con</ex>tentio v<ex>er</ex>teretur,</seg>
          <seg facs="#zone-4" corresp="#passage-6">tande<ex>m</ex> d<ex>i</ex>c<ex>tu</ex>s miles, in n<ex>ost</ex>ra p<ex>re</ex>sentia <ex>con</ex>stitut<ex>us</ex>, eande<ex>m</ex> decima<ex>m</ex> monachis in p<ex>er</ex>petuu<ex>m</ex> quitavit,</seg>
          <seg facs="#zone-5" corresp="#passage-7">salvo sibi uno sextario frumenti in festo s<ex>an</ex>c<ex>t</ex>i Remigii annis singulis p<ex>er</ex>cipiendo.</seg>
          <seg facs="#zone-6" corresp="#passage-8">Hanc aute<ex>m</ex> quitatione<ex>m</ex> Aelidis, uxor ejusde<ex>m</ex> militis, spontanea, no<ex>n</ex> coacta, laudavit.</seg>
          <seg facs="#zone-7" corresp="#passage-9">Promisit etia<ex>m</ex> d<ex>i</ex>c<ex>tu</ex>s Odo, fide p<ex>re</ex>stita corporali, q<ex>uo</ex>d <ex>con</ex>tra eam no<ex>n</ex> veniet in futurum,</seg>
          <seg facs="#zone-8" corresp="#passage-17">om<ex>n</ex>ia bona sua p<ex>ro</ex>pt<ex>er</ex> hoc obligans <ex>et</ex> omni juris canonici <ex>et</ex> civilis auxilio renuntians.</seg>
          <seg facs="#zone-9" corresp="#passage-12">In cuj<ex>us</ex> rei testimoniu<ex>m</ex> p<ex>re</ex>sentes litteras sigilli n<ex>ost</ex>ri munimine fecimus roborari.</seg>
          <seg facs="#zone-10" corresp="#passage-13">Actum anno D<ex>omi</ex>ni M<hi rend="sup">o</hi> CC<hi rend="sup">o</hi> quadragesimo septimo, mense februario.</seg>
          <note facs="#zone-11">Le <hi rend="b">repli</hi> : le bas de la feuille, rabattu, offre une double épaisseur à l’incision par où passe la queue.</note>
          <note facs="#zone-12">Sceau en navette de cire verte, pendant sur <hi rend="b">double queue</hi> de parchemin.</note>
          <note facs="#zone-13">Initiale <hi rend="i">R</hi> agrandie, de la même encre que le texte : c’est le seul ornement de l’acte.</note>
          <note facs="#zone-14">Note tironienne pour <hi rend="i">et</hi>, ici <hi rend="u">barrée</hi>.</note>
          <note facs="#zone-15"><hi rend="i">Conventum</hi> : le <hi rend="i">c</hi> retourné vaut <hi rend="i">con</hi> ; le tilde remplace le <hi rend="i">m</hi> final.</note>
          <note facs="#zone-16"><hi rend="i">Perpetuum</hi> : le <hi rend="i">p</hi> à hampe barrée se lit <hi rend="i">per</hi>.</note>
          <note facs="#zone-17"><hi rend="i">M<hi rend="sup">o</hi> CC<hi rend="sup">o</hi></hi> : les chiffres sont encadrés de points ; le <hi rend="i">o</hi> suscrit donne la désinence de <hi rend="i">millesimo</hi> et de <hi rend="i">ducentesimo</hi>.</note>
          <note facs="#zone-18">L’évêque debout, mitré, bénit de la main droite et tient la crosse de la gauche.</note>
          <note facs="#zone-19">La croix marque le début de la légende, qui se lit dans le sens des aiguilles d’une montre.</note>
        </ab>
        <p>Fac-similé dessiné pour ce spécimen. Les deux plis verticaux et le pli horizontal sont ceux d’une charte rangée en layette.</p>
      </div>
      <div type="text">
        <div type="transcription" xml:lang="la">
          <l><anchor xml:id="t1a"/><persName ref="https://example.org/personnes/raoul">Radulphus</persName>, Dei gr<ex>ati</ex>a <placeName ref="https://example.org/lieux/ormelac">Ulmelacen<ex>sis</ex></placeName> ep<ex>iscopu</ex>s,<anchor xml:id="t1z"/> <anchor xml:id="t2a"/>om<ex>n</ex>ib<ex>us</ex> p<ex>re</ex>sentes litt<ex>er</ex>as insp<ex>e</ex>cturis,<anchor xml:id="t2z"/> <anchor xml:id="t3a"/>sal<ex>u</ex>t<ex>e</ex>m in D<ex>omi</ex>no.<anchor xml:id="t3z"/></l>
          <l/>
          <l><anchor xml:id="t4a"/>Nov<ex>er</ex>it univ<ex>er</ex>sitas v<ex>est</ex>ra q<ex>uo</ex>d,<anchor xml:id="t4z"/> <anchor xml:id="t5a"/>cu<ex>m</ex> int<ex>er</ex> abb<ex>at</ex>em <ex>et</ex> <ex>con</ex>ventu<ex>m</ex> de <placeName ref="https://example.org/lieux/clairsaule">Clara Salice</placeName>, ex una parte,<anchor xml:id="t5z"/></l>
          <l><anchor xml:id="t6a"/><ex>et</ex> <persName>Odonem de Alb<ex>er</ex>eleio</persName>, militem, ex alt<ex>er</ex>a, sup<ex>er</ex> quada<ex>m</ex> decima <ex>con</ex>tentio v<ex>er</ex>teretur,<anchor xml:id="t6z"/></l>
          <l><anchor xml:id="t7a"/>tande<ex>m</ex> d<ex>i</ex>c<ex>tu</ex>s miles, in n<ex>ost</ex>ra p<ex>re</ex>sentia <ex>con</ex>stitut<ex>us</ex>, eande<ex>m</ex> decima<ex>m</ex> monachis in p<ex>er</ex>petuu<ex>m</ex> <seg type="noted">quitavit<note>Le verbe <foreign xml:lang="la">quitare</foreign> signifie « tenir quitte », d’où « abandonner un droit ».</note></seg>,<anchor xml:id="t7z"/></l>
          <l><anchor xml:id="t8a"/>salvo sibi uno <seg type="noted">sextario<note>Le setier, mesure de capacité dont la valeur change d’un marché à l’autre.</note></seg> frumenti in festo s<ex>an</ex>c<ex>t</ex>i Remigii annis singulis p<ex>er</ex>cipiendo.<anchor xml:id="t8z"/></l>
          <l/>
          <l><anchor xml:id="t9a"/>Hanc aute<ex>m</ex> quitatione<ex>m</ex> <persName>Aelidis</persName>, uxor ejusde<ex>m</ex> militis, spontanea, no<ex>n</ex> coacta, laudavit.<anchor xml:id="t9z"/></l>
          <l><anchor xml:id="t10a"/>Promisit etia<ex>m</ex> d<ex>i</ex>c<ex>tu</ex>s <persName>Odo</persName>, fide p<ex>re</ex>stita corporali, q<ex>uo</ex>d <ex>con</ex>tra eam no<ex>n</ex> veniet in futurum,<anchor xml:id="t10z"/></l>
          <l><anchor xml:id="t11a"/>om<ex>n</ex>ia bona sua p<ex>ro</ex>pt<ex>er</ex> hoc obligans<anchor xml:id="t11z"/> <anchor xml:id="t12a"/><ex>et</ex> omni juris canonici <ex>et</ex> civilis auxilio renuntians.<anchor xml:id="t12z"/></l>
          <l/>
          <l><anchor xml:id="t13a"/>In cuj<ex>us</ex> rei testimoniu<ex>m</ex> p<ex>re</ex>sentes litteras sigilli n<ex>ost</ex>ri munimine fecimus roborari.<anchor xml:id="t13z"/></l>
          <l><anchor xml:id="t14a"/>Actum anno D<ex>omi</ex>ni M<hi rend="sup">o</hi> CC<hi rend="sup">o</hi> quadragesimo septimo, mense februario.<note>Soit février 1248 : le millésime ne change qu’à Pâques.</note><anchor xml:id="t14z"/></l>
        </div>
        <div type="translation">
          <l><anchor xml:id="r1a"/><persName>Raoul</persName>, par la grâce de Dieu évêque d’<placeName>Ormelac</placeName>,<anchor xml:id="r1z"/> <anchor xml:id="r2a"/>à tous ceux qui verront les présentes lettres,<anchor xml:id="r2z"/> <anchor xml:id="r3a"/>salut dans le Seigneur.<anchor xml:id="r3z"/></l>
          <l/>
          <l><anchor xml:id="r4a"/>Sachez tous que,<anchor xml:id="r4z"/> <anchor xml:id="r5a"/>alors qu’entre l’abbé et le couvent de <placeName>Clairsaule</placeName>, d’une part,<anchor xml:id="r5z"/></l>
          <l><anchor xml:id="r6a"/>et <persName>Eudes d’Aubrelay</persName>, chevalier, d’autre part, un différend était pendant au sujet d’une dîme,<anchor xml:id="r6z"/></l>
          <l><anchor xml:id="r7a"/>ledit chevalier, comparaissant devant nous, a finalement abandonné cette dîme aux moines, à perpétuité,<anchor xml:id="r7z"/></l>
          <l><anchor xml:id="r8a"/>sous réserve pour lui d’un setier de froment à percevoir chaque année à la Saint-Remi.<note>Le 1<hi rend="sup">er</hi> octobre, terme ordinaire des redevances.</note><anchor xml:id="r8z"/></l>
          <l/>
          <l><anchor xml:id="r9a"/><persName>Alix</persName>, épouse du chevalier, a approuvé cet abandon de son plein gré et sans contrainte.<anchor xml:id="r9z"/></l>
          <l><anchor xml:id="r10a"/>Ledit Eudes a en outre promis, par sa <seg type="noted">foi corporellement prêtée<note>L’engagement s’accompagne d’un geste de la main.</note></seg>, de n’y pas contrevenir à l’avenir,<anchor xml:id="r10z"/></l>
          <l><anchor xml:id="r11a"/>obligeant pour cela tous ses biens<anchor xml:id="r11z"/> <anchor xml:id="r12a"/>et renonçant à tout secours du droit canonique et civil.<anchor xml:id="r12z"/></l>
          <l/>
          <l><anchor xml:id="r13a"/>En témoignage de quoi nous avons fait munir les présentes lettres de la garantie de notre sceau.<anchor xml:id="r13z"/></l>
          <l><anchor xml:id="r14a"/>Fait l’an du Seigneur 1247, au mois de février.<anchor xml:id="r14z"/></l>
        </div>
        <div type="regeste">
          <head>1248 (n. st.), février.</head>
          <p><persName>Raoul</persName>, évêque d’<placeName>Ormelac</placeName>, notifie qu’Eudes d’Aubrelay, chevalier, a renoncé en faveur de l’abbaye de Clairsaule, avec l’accord d’Alix, sa femme, à une dîme qu’il lui disputait, en se réservant une rente annuelle d’un setier de froment.</p>
        </div>
      </div>
      <div type="speech">
        <ab>
          <seg xml:id="part-1" ana="#suscription" corresp="#passage-1">Radulphus, Dei gratia Ulmelacensis episcopus,<note type="speech">Le nom, la formule de dévotion, puis le titre. L’évêque se nomme avant ses destinataires.</note></seg>
          <seg xml:id="part-2" ana="#adresse" corresp="#passage-2">omnibus presentes litteras inspecturis,<note type="speech">Adresse universelle : l’acte vaut pour quiconque le lira.</note></seg>
          <seg xml:id="part-3" ana="#salut" corresp="#passage-3">salutem in Domino.<note type="speech">Forme brève, usuelle dans les actes ecclésiastiques.</note></seg>
          <seg xml:id="part-4" ana="#notification" corresp="#passage-4">Noverit universitas vestra quod,<note type="speech">La notification reprend l’adresse : <foreign xml:lang="la">universitas vestra</foreign>, c’est « vous tous ».</note></seg>
          <seg xml:id="part-5" ana="#expose" corresp="#passage-5">cum inter abbatem et conventum de Clara Salice, ex una parte, et Odonem de Albereleio, militem, ex altera, super quadam decima contentio verteretur,<note type="speech">Introduit par <foreign xml:lang="la">cum</foreign>, il nomme les parties et l’objet du litige, sans rien dire de la procédure.</note></seg>
          <seg xml:id="part-6" ana="#dispositif" corresp="#passage-6">tandem dictus miles, in nostra presentia constitutus, eandem decimam monachis in perpetuum quitavit,<note type="speech">Le verbe est au parfait et à la troisième personne : l’évêque constate ce qu’un autre a fait.</note></seg>
          <seg xml:id="part-7" ana="#clause_reserve" corresp="#passage-7">salvo sibi uno sextario frumenti in festo sancti Remigii annis singulis percipiendo.<note type="speech">L’ablatif absolu <foreign xml:lang="la">salvo…</foreign> soustrait une rente à l’abandon.</note></seg>
          <seg xml:id="part-8" ana="#clause_consentement" corresp="#passage-8">Hanc autem quitationem Aelidis, uxor ejusdem militis, spontanea, non coacta, laudavit.<note type="speech">L’épouse approuve, et l’on précise qu’elle agit librement : elle ne pourra alléguer la contrainte.</note></seg>
          <seg xml:id="part-9" ana="#clause_promesse" corresp="#passage-9">Promisit etiam dictus Odo, fide prestita corporali, quod contra eam non veniet in futurum,<note type="speech">Promesse de ne pas revenir sur l’acte, appuyée sur la foi donnée.</note></seg>
          <seg xml:id="part-10" ana="#clause_obligation" corresp="#passage-10">omnia bona sua propter hoc obligans<note type="speech">Obligation générale : tous les biens répondent de la promesse.</note></seg>
          <seg xml:id="part-11" ana="#clause_renonciation" corresp="#passage-11">et omni juris canonici et civilis auxilio renuntians.<note type="speech">Renonciation générale, sans énumération des exceptions.</note></seg>
          <seg xml:id="part-12" ana="#clause_corroboration" corresp="#passage-12">In cujus rei testimonium presentes litteras sigilli nostri munimine fecimus roborari.<note type="speech">Corroboration probatoire (<foreign xml:lang="la">in testimonium</foreign>), qui annonce le sceau.</note></seg>
          <seg xml:id="part-13" ana="#date" corresp="#passage-13">Actum anno Domini M<hi rend="sup">o</hi> CC<hi rend="sup">o</hi> quadragesimo septimo, mense februario.<note type="speech">L’an et le mois, sans quantième ni lieu.</note></seg>
        </ab>
        <p>Le protocole tient dans la première ligne, l’eschatocole dans la dernière. Il n’y a ni invocation, ni préambule, ni témoins : le sceau suffit à faire foi.</p>
      </div>
      <div type="comments">
        <div type="history" subtype="history">
          <p>Depuis la réforme grégorienne, l’Église tient pour illégitime la détention des dîmes par des laïcs. Leur retour se négocie pourtant plus souvent qu’il ne s’impose : <persName ref="https://example.org/personnes/eudes">Eudes</persName> garde <ref target="#part-7">une rente en grain</ref>, qui a tout l’air du prix de la paix. Sa famille est liée de longue date à <placeName ref="https://example.org/lieux/clairsaule">Clairsaule</placeName>, comme le montre <ref target="/dossiers/9003/">la donation de 1104</ref>.<note>Voir l’<title ref="https://example.org/ouvrages/clairsaule">Histoire imaginaire de Clairsaule</title>, ouvrage aussi fictif que l’abbaye.</note></p>
        </div>
        <div type="paleography" subtype="paleography">
          <p>L’écriture, posée, reste proche de celle des livres. Le <hi rend="i">s</hi> est long, sauf en fin de mot ; le <hi rend="i">d</hi> est oncial ; le <hi rend="i">i</hi> ne porte pas de point, et <hi rend="i">u</hi> note aussi bien la consonne que la voyelle. Quatre procédés rendent compte de presque toutes les abréviations :</p>
          <list>
          <item>le <hi rend="b">tilde</hi>, pour une nasale (<foreign xml:lang="la">cum</foreign>, l. 2) ou une contraction (<foreign xml:lang="la">gratia</foreign>, l. 1) ;</item>
          <item>le <hi rend="b">crochet</hi> suscrit, pour <hi rend="i">er</hi> (<foreign xml:lang="la">inter</foreign>, l. 2) ;</item>
          <item>le <hi rend="b">p modifié</hi>, barré pour <hi rend="i">per</hi> (l. 4), bouclé pour <hi rend="i">pro</hi> (l. 8) ;</item>
          <item>les <hi rend="b">signes spéciaux</hi> de <hi rend="i">et</hi>, de <hi rend="i">con</hi> et de <hi rend="i">us</hi> (<foreign xml:lang="la">constitutus</foreign>, l. 4, réunit les deux derniers).</item>
          </list>
        </div>
        <div type="sigillography">
          <p>Sceau en navette, de <hi style="color: #2e6b3a">cire verte</hi>, sur double queue de parchemin. L’évêque est figuré debout, de face, mitré et vêtu de la chasuble, bénissant et tenant la crosse ; il est accosté de deux rosettes. La légende court entre deux grènetis :</p>
          <quote><p>+ <hi rend="sc">s · radvlphi · dei · gra · vlmelacensis · epi</hi></p></quote><p>Soit <foreign xml:lang="la">Sigillum Radulphi, Dei gratia Ulmelacensis episcopi</foreign> : ce sont, au génitif, les mots mêmes de la suscription.</p>
        </div>
        <div type="law">
          <p>La <ref target="#part-9">promesse</ref>, l’<ref target="#part-10">obligation</ref> et la <ref target="#part-11">renonciation</ref> se succèdent dans l’ordre que répandent, au <hi rend="sc">xiii</hi><hi rend="sup">e</hi> siècle, les praticiens formés aux droits savants. En renonçant à <quote>tout secours du droit canonique et civil</quote>, le chevalier s’interdit d’avance les moyens qui lui permettraient de faire annuler l’acte.</p>
        </div>
        <div type="commentaire">
          <head>Convertir la date</head>
          <p>Dans le <ref target="https://example.org/styles-chronologiques">style de Pâques</ref>, l’année 1247 court du 31 mars 1247 au 18 avril 1248. Elle ne compte qu’un mois de février : <ref target="#part-13">la date</ref> se lit donc <hi rend="u">février 1248</hi>, en nouveau style.</p>
        </div>
      </div>
    </body>
  </text>
  <standOff>
    <spanGrp>
      <span xml:id="passage-1" from="#t1a" to="#t1z"/>
      <span xml:id="passage-2" from="#t2a" to="#t2z"/>
      <span xml:id="passage-3" from="#t3a" to="#t3z"/>
      <span xml:id="passage-4" from="#t4a" to="#t4z"/>
      <span xml:id="passage-5" from="#t5a" to="#t6z"/>
      <span xml:id="passage-6" from="#t7a" to="#t7z"/>
      <span xml:id="passage-7" from="#t8a" to="#t8z"/>
      <span xml:id="passage-8" from="#t9a" to="#t9z"/>
      <span xml:id="passage-9" from="#t10a" to="#t10z"/>
      <span xml:id="passage-10" from="#t11a" to="#t11z"/>
      <span xml:id="passage-11" from="#t12a" to="#t12z"/>
      <span xml:id="passage-12" from="#t13a" to="#t13z"/>
      <span xml:id="passage-13" from="#t14a" to="#t14z"/>
      <span xml:id="passage-14" from="#t1a" to="#t3z"/>
      <span xml:id="passage-15" from="#t4a" to="#t5z"/>
      <span xml:id="passage-16" from="#t6a" to="#t6z"/>
      <span xml:id="passage-17" from="#t11a" to="#t12z"/>
      <span xml:id="passage-18" from="#r1a" to="#r1z"/>
      <span xml:id="passage-19" from="#r2a" to="#r2z"/>
      <span xml:id="passage-20" from="#r3a" to="#r3z"/>
      <span xml:id="passage-21" from="#r4a" to="#r4z"/>
      <span xml:id="passage-22" from="#r5a" to="#r6z"/>
      <span xml:id="passage-23" from="#r7a" to="#r7z"/>
      <span xml:id="passage-24" from="#r8a" to="#r8z"/>
      <span xml:id="passage-25" from="#r9a" to="#r9z"/>
      <span xml:id="passage-26" from="#r10a" to="#r10z"/>
      <span xml:id="passage-27" from="#r11a" to="#r11z"/>
      <span xml:id="passage-28" from="#r12a" to="#r12z"/>
      <span xml:id="passage-29" from="#r13a" to="#r13z"/>
      <span xml:id="passage-30" from="#r14a" to="#r14z"/>
    </spanGrp>
    <linkGrp type="alignment">
      <link target="#passage-1 #passage-18"/>
      <link target="#passage-2 #passage-19"/>
      <link target="#passage-3 #passage-20"/>
      <link target="#passage-4 #passage-21"/>
      <link target="#passage-5 #passage-22"/>
      <link target="#passage-6 #passage-23"/>
      <link target="#passage-7 #passage-24"/>
      <link target="#passage-8 #passage-25"/>
      <link target="#passage-9 #passage-26"/>
      <link target="#passage-10 #passage-27"/>
      <link target="#passage-11 #passage-28"/>
      <link target="#passage-12 #passage-29"/>
      <link target="#passage-13 #passage-30"/>
    </linkGrp>
  </standOff>
</TEI>
