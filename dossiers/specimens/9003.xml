<?xml version="1.0" encoding="UTF-8"?>
<!-- A specimen: the act, its persons and its archive are invented. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0" xml:id="adele-9003" xml:lang="fr">
  <teiHeader>
    <fileDesc>
      <titleStmt>
        <title type="main">Le don d’un moulin, copié dans un cartulaire (spécimen)</title>
        <title type="sub">Une charte de 1104 connue par une copie du XIII<hi rend="sup">e</hi> siècle</title>
        <title type="alt">1104, 12 juin. Charte seigneuriale.</title>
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
        <idno type="URI">https://example.org/dossiers/9003/</idno>
        <availability><licence target="https://creativecommons.org/licenses/by/4.0/"/></availability>
      </publicationStmt>
      <seriesStmt>
        <title>ADELE</title>
        <biblScope unit="dossier">9003</biblScope>
      </seriesStmt>
      <notesStmt>
        <relatedItem n="9001" target="https://example.org/dossiers/9001/"/>
        <relatedItem n="9002" target="https://example.org/dossiers/9002/"/>
      </notesStmt>
      <sourceDesc>
        <bibl source="https://example.org/notices/h-1">
          <orgName ref="https://example.org/archives">Archives fictives</orgName>
          <idno type="pressmark">1 H 1, fol. 12 r°-v°</idno>
          <idno type="facsimile">Spécimen 3</idno>
          <note>Original perdu. Copie dans le cartulaire de Clairsaule, sur parchemin, à deux colonnes. Spécimen : l’acte, ses personnages, ses lieux et le dépôt qui le conserve sont inventés ; le fac-similé est dessiné.</note>
        </bibl>
        <bibl source="https://example.org/notices/ms-56">
          <orgName ref="https://example.org/archives">Archives fictives</orgName>
          <idno type="pressmark">Ms. 56 (ancienne cote)</idno>
          <note>Cote que portait le même volume.</note>
        </bibl>
        <msDesc>
          <msIdentifier><repository>Archives fictives</repository><idno>1 H 1, fol. 12 r°-v°</idno></msIdentifier>
          <history><origin><origDate notBefore="1104-06-12" notAfter="1104-06-12"/><origDate type="copy">Milieu du XIIIe siècle</origDate><origPlace>Clairsaule</origPlace></origin></history>
        </msDesc>
      </sourceDesc>
    </fileDesc>
    <encodingDesc>
      <editorialDecl><p>Les abréviations sont développées et signalées. Les majuscules, la ponctuation et la distinction de i et j, de u et v suivent l’usage moderne. Les leçons fautives sont conservées ; les additions sont désignées par des lettres.</p></editorialDecl>
      <classDecl>
        <taxonomy xml:id="speech-parts">
          <category xml:id="invocation" corresp="http://www.cei.lmu.de/VID/#VID_185"><catDesc>Invocation</catDesc></category>
          <category xml:id="preambule" corresp="http://www.cei.lmu.de/VID/#VID_196_bis"><catDesc>Préambule</catDesc></category>
          <category xml:id="notification" corresp="http://www.cei.lmu.de/VID/#VID_196"><catDesc>Notification</catDesc></category>
          <category xml:id="suscription" corresp="http://www.cei.lmu.de/VID/#VID_187"><catDesc>Suscription</catDesc></category>
          <category xml:id="dispositif" corresp="http://www.cei.lmu.de/VID/#VID_198"><catDesc>Dispositif</catDesc></category>
          <category xml:id="clause_consentement" corresp="http://www.cei.lmu.de/VID/#VID_333"><catDesc>Clause de consentement</catDesc></category>
          <category xml:id="clause_tradition" corresp="http://www.cei.lmu.de/VID/#VID_248"><catDesc>Clause de tradition</catDesc></category>
          <category xml:id="clause_penale" corresp="http://www.cei.lmu.de/VID/#VID_237"><catDesc>Clause pénale</catDesc></category>
          <category xml:id="liste_temoins" corresp="http://www.cei.lmu.de/VID/#VID_263"><catDesc>Liste de témoins</catDesc></category>
          <category xml:id="date_lieu" corresp="http://www.cei.lmu.de/VID/#VID_563"><catDesc>Date de lieu</catDesc></category>
          <category xml:id="date" corresp="http://www.cei.lmu.de/VID/#VID_562"><catDesc>Date de temps</catDesc></category>
          <category xml:id="apprecation" corresp="http://www.cei.lmu.de/VID/#VID_251"><catDesc>Apprécation</catDesc></category>
        </taxonomy>
      </classDecl>
    </encodingDesc>
    <profileDesc>
      <creation><date when="1104-06-12">1104, 12 juin</date></creation>
      <langUsage><language ident="la">latin</language></langUsage>
      <handNotes><handNote><p>Main principale : gothique livresque du milieu du XIIIe siècle, pour le texte, la rubrique et les corrections.</p></handNote><handNote><p>Seconde main : cursive de la fin du XVe siècle, pour la glose marginale.</p></handNote></handNotes>
      <textClass>
        <keywords scheme="https://example.org/vocabularies/acte-types/"><term key="seigneur">Seigneur</term><term key="archives_ecclesiastiques">Documents propres aux archives ecclésiastiques</term></keywords>
        <keywords scheme="https://example.org/vocabularies/traditions/"><term key="cartulaire">Cartulaire</term></keywords>
        <keywords scheme="https://example.org/vocabularies/places/"><term type="country">France</term><term type="district">Pays d’Ormelac (fictif)</term></keywords>
      </textClass>
    </profileDesc>
    <revisionDesc><listChange><change n="1" when="2026-12-21">Création du spécimen</change></listChange></revisionDesc>
  </teiHeader>
  <facsimile>
    <surface xml:id="page-1" type="facsimile" n="Fol. 12 r°">
      <graphic url="9003-1.jpg" width="1760px" height="1150px"/>
      <zone xml:id="zone-1" ulx="171" uly="182" lrx="755" lry="242"/>
      <zone xml:id="zone-2" points="170,282 768,282 768,343 289,343 289,558 170,558"/>
      <zone xml:id="zone-3" ulx="293" uly="392" lrx="768" lry="446"/>
      <zone xml:id="zone-4" ulx="295" uly="494" lrx="768" lry="547"/>
      <zone xml:id="zone-5" ulx="172" uly="590" lrx="767" lry="661"/>
      <zone xml:id="zone-6" ulx="171" uly="697" lrx="770" lry="762"/>
      <zone xml:id="zone-7" ulx="172" uly="792" lrx="768" lry="865"/>
      <zone xml:id="zone-8" ulx="843" uly="187" lrx="1438" lry="241"/>
      <zone xml:id="zone-9" ulx="830" uly="289" lrx="1438" lry="355"/>
      <zone xml:id="zone-10" ulx="841" uly="392" lrx="1437" lry="446"/>
      <zone xml:id="zone-11" ulx="842" uly="493" lrx="1444" lry="547"/>
      <zone xml:id="zone-12" ulx="842" uly="597" lrx="1438" lry="661"/>
      <zone xml:id="zone-13" ulx="1459" uly="606" lrx="1676" lry="671"/>
      <zone xml:id="zone-14" ulx="841" uly="698" lrx="1438" lry="765"/>
      <zone xml:id="zone-15" ulx="842" uly="794" lrx="1437" lry="852"/>
      <zone xml:id="zone-16" ulx="167" uly="178" lrx="760" lry="247"/>
      <zone xml:id="zone-17" points="134,262 172,262 172,280 290,280 290,560 170,560 166,900 286,920 286,972 180,972 96,916 116,620"/>
      <zone xml:id="zone-18" ulx="1111" uly="607" lrx="1252" lry="662"/>
      <zone xml:id="zone-19" ulx="1453" uly="600" lrx="1683" lry="678"/>
      <zone xml:id="zone-20" rend="circle" ulx="1529" uly="82" lrx="1595" lry="148"/>
    </surface>
    <surface xml:id="page-2" type="facsimile" n="Fol. 12 v°">
      <graphic url="9003-2.jpg" width="1760px" height="1150px"/>
      <zone xml:id="zone-21" ulx="327" uly="187" lrx="929" lry="253"/>
      <zone xml:id="zone-22" ulx="328" uly="290" lrx="922" lry="356"/>
      <zone xml:id="zone-23" ulx="316" uly="386" lrx="921" lry="458"/>
      <zone xml:id="zone-24" ulx="326" uly="493" lrx="923" lry="559"/>
      <zone xml:id="zone-25" ulx="326" uly="595" lrx="911" lry="662"/>
      <zone xml:id="zone-26" ulx="326" uly="697" lrx="923" lry="763"/>
      <zone xml:id="zone-27" ulx="327" uly="794" lrx="923" lry="866"/>
      <zone xml:id="zone-28" ulx="996" uly="160" lrx="1592" lry="258"/>
      <zone xml:id="zone-29" ulx="995" uly="289" lrx="1591" lry="354"/>
      <zone xml:id="zone-30" ulx="996" uly="390" lrx="1591" lry="444"/>
      <zone xml:id="zone-31" ulx="998" uly="485" lrx="1592" lry="551"/>
      <zone xml:id="zone-32" ulx="997" uly="595" lrx="1593" lry="661"/>
      <zone xml:id="zone-33" ulx="997" uly="697" lrx="1593" lry="763"/>
      <zone xml:id="zone-34" ulx="997" uly="800" lrx="1592" lry="854"/>
      <zone xml:id="zone-35" ulx="1319" uly="159" lrx="1402" lry="259"/>
      <zone xml:id="zone-36" ulx="1215" uly="402" lrx="1496" lry="444"/>
      <zone xml:id="zone-37" rend="circle" ulx="69" uly="420" lrx="111" lry="462"/>
    </surface>
  </facsimile>
  <text>
    <front>
      <div type="diplomatic" subtype="diplomatic">
        <div>
        <head>Ce que la copie conserve</head>
        <p>Le cartulaire transmet la teneur, de l’<ref target="#part-1">invocation</ref> à l’<ref target="#part-12">apprécation</ref>, mais rien de l’aspect de l’original. Le copiste a pu en rajeunir les graphies : il écrit <foreign xml:lang="la">sancte</foreign> et <foreign xml:lang="la">anime</foreign> là où un scribe de 1104 aurait volontiers employé le <hi rend="i">e</hi> cédillé.</p>
        </div>
        <div>
        <head>Un acte du bénéficiaire</head>
        <p>Gautier parle à la première personne, mais le <ref target="#part-2">préambule</ref> et la <ref target="#part-8">malédiction</ref> trahissent la plume d’un moine.</p>
        </div>
      </div>
    </front>
    <body>
      <div type="facsimile">
        <ab>
          <seg facs="#zone-1" corresp="#passage-13"><hi rend="b">De molendino Alb<ex>er</ex>eleii.</hi></seg>
          <seg facs="#zone-2" corresp="#passage-14">In no<ex>m</ex>i<ex>n</ex>e s<ex>an</ex>c<ex>t</ex>e <ex>et</ex> individue</seg>
          <seg facs="#zone-3" corresp="#passage-15">Trinitatis. Q<ex>uonia</ex>m labilis</seg>
          <seg facs="#zone-4" corresp="#passage-16">est hominu<ex>m</ex> memoria,</seg>
          <seg facs="#zone-5" corresp="#passage-17">que bene gesta sunt litt<ex>er</ex>is</seg>
          <seg facs="#zone-6" corresp="#passage-18">debent <ex>com</ex>mendari. Notu<ex>m</ex> sit</seg>
          <seg facs="#zone-7" corresp="#passage-19">ig<ex>itur</ex> p<ex>re</ex>sentib<ex>us</ex> <ex>et</ex> futuris q<ex>uo</ex>d ego</seg>
          <seg facs="#zone-8" corresp="#passage-20">Galterius de Albereleio,</seg>
          <seg facs="#zone-9" corresp="#passage-21">p<ex>ro</ex> remedio anime mee, dono</seg>
          <seg facs="#zone-10" corresp="#passage-22">Deo <ex>et</ex> s<ex>an</ex>c<ex>t</ex>e Marie de Clara</seg>
          <seg facs="#zone-11" corresp="#passage-23">Salice molendinu<ex>m</ex> meu<ex>m</ex> cu<ex>m</ex></seg>
          <seg facs="#zone-12" corresp="#passage-24">piscaria <ex>et</ex> <del>prato</del> stagno,</seg>
          <seg facs="#zone-13" corresp="#passage-25">id e<ex>st</ex> vivario</seg>
          <seg facs="#zone-14" corresp="#passage-26">annuentib<ex>us</ex> Emma, uxore</seg>
          <seg facs="#zone-15" corresp="#passage-27">mea, <ex>et</ex> Rotb<ex>er</ex>to, filio meo.</seg>
          <seg facs="#zone-21" corresp="#passage-28">Hoc autem donum p<ex>er</ex> unu<ex>m</ex></seg>
          <seg facs="#zone-22" corresp="#passage-29">cultellum sup<ex>er</ex> altare posui.</seg>
          <seg facs="#zone-23" corresp="#passage-30">Si quis v<ex>er</ex>o illud calu<ex>m</ex>pniari</seg>
          <seg facs="#zone-24" corresp="#passage-31">p<ex>re</ex>sumpserit, cu<ex>m</ex> Juda p<ex>ro</ex>ditore</seg>
          <seg facs="#zone-25" corresp="#passage-32">dampnetur. Hujus rei</seg>
          <seg facs="#zone-26" corresp="#passage-33">testes sunt : Fulco p<ex>re</ex>sbiter,</seg>
          <seg facs="#zone-27" corresp="#passage-34">Herb<ex>er</ex>tus p<ex>re</ex>positus, Drogo</seg>
          <seg facs="#zone-28" corresp="#passage-35">miles, Ainardus <add place="above">faber</add>, Odo coc<ex>us</ex>.</seg>
          <seg facs="#zone-29" corresp="#passage-10">Actum ap<ex>u</ex>d Clara<ex>m</ex> Salicem,</seg>
          <seg facs="#zone-30" corresp="#passage-36">anno ab <sic>incarnatine</sic> D<ex>omi</ex>ni</seg>
          <seg facs="#zone-31" corresp="#passage-37">M<hi rend="sup">o</hi> C<hi rend="sup">o</hi> IIII<hi rend="sup">o</hi>, indictione XII<hi rend="sup">a</hi>,</seg>
          <seg facs="#zone-32" corresp="#passage-38">pridie idus junii, die d<ex>omi</ex>nica,</seg>
          <seg facs="#zone-33" corresp="#passage-39">regnante Philippo rege</seg>
          <seg facs="#zone-34" corresp="#passage-40">Francorum, feliciter. Amen.</seg>
          <note facs="#zone-16">La <hi rend="b">rubrique</hi> est l’œuvre du cartulariste : elle ne figurait pas sur l’original.</note>
          <note facs="#zone-17">Initiale <hi rend="i">I</hi> peinte en bleu sur champ rouge bordé d’or, haute de trois lignes et prolongée de filigranes.</note>
          <note facs="#zone-18"><hi rend="b">Exponctuation</hi> : un point sous chaque lettre annule <hi rend="i">prato</hi> sans salir la page.</note>
          <note facs="#zone-19">Glose d’un lecteur de la fin du XV<hi rend="sup">e</hi> siècle, qui explique <hi rend="i">stagno</hi>.</note>
          <note facs="#zone-20">Foliotation ancienne, en chiffres romains : <hi rend="i">XII</hi>.</note>
          <note facs="#zone-35"><hi rend="i">Faber</hi>, d’abord omis, est rétabli dans l’interligne ; un signe d’insertion en marque la place.</note>
          <note facs="#zone-36"><hi rend="i">Incarnatine</hi> pour <hi rend="i">incarnatione</hi> : le <hi rend="i">o</hi> manque, et aucun tilde ne le supplée.</note>
          <note facs="#zone-37">L’une des <hi rend="b">piqûres</hi> qui ont guidé la réglure.</note>
        </ab>
        <p>Fac-similé dessiné pour ce spécimen. Les pages sont réduites à sept lignes par colonne ; un vrai cartulaire en compte bien davantage.</p>
      </div>
      <div type="text">
        <div type="transcription" xml:lang="la">
          <p><pb n="12r"/><cb n="a"/><anchor xml:id="t1a"/><hi rend="b">De molendino Alb<ex>er</ex>eleii.</hi><note>Rubrique, à l’encre rouge.</note><anchor xml:id="t1z"/></p>
          <p><anchor xml:id="t2a"/>In no<ex>m</ex>i<ex>n</ex>e s<ex>an</ex>c<ex>t</ex>e <ex>et</ex> individue<anchor xml:id="t2z"/><lb/><anchor xml:id="t3a"/>Trinitatis.<anchor xml:id="t3z"/> <anchor xml:id="t4a"/>Q<ex>uonia</ex>m labilis<anchor xml:id="t4z"/><lb/><anchor xml:id="t5a"/>est hominu<ex>m</ex> memoria,<anchor xml:id="t5z"/><lb/><anchor xml:id="t6a"/>que bene gesta sunt litt<ex>er</ex>is<anchor xml:id="t6z"/><lb/><anchor xml:id="t7a"/>debent <ex>com</ex>mendari.<anchor xml:id="t7z"/> <anchor xml:id="t8a"/>Notu<ex>m</ex> sit<anchor xml:id="t8z"/><lb/><anchor xml:id="t9a"/>ig<ex>itur</ex> p<ex>re</ex>sentib<ex>us</ex> <ex>et</ex> futuris q<ex>uo</ex>d<anchor xml:id="t9z"/> <anchor xml:id="t10a"/>ego<anchor xml:id="t10z"/><lb/><cb n="b"/><anchor xml:id="t11a"/><persName ref="https://example.org/personnes/gautier">Galterius de Albereleio</persName>,<anchor xml:id="t11z"/><lb/><anchor xml:id="t12a"/>p<ex>ro</ex> remedio anime mee, dono<anchor xml:id="t12z"/><lb/><anchor xml:id="t13a"/>Deo <ex>et</ex> s<ex>an</ex>c<ex>t</ex>e Marie de <placeName ref="https://example.org/lieux/clairsaule">Clara</placeName><anchor xml:id="t13z"/><lb/><anchor xml:id="t14a"/><placeName ref="https://example.org/lieux/clairsaule">Salice</placeName> molendinu<ex>m</ex> meu<ex>m</ex> cu<ex>m</ex><anchor xml:id="t14z"/><lb/><anchor xml:id="t15a"/>piscaria <ex>et</ex> <del>prato</del> stagno,<anchor xml:id="t15z"/> <anchor xml:id="t16a"/><add place="margin" n="a">id e<ex>st</ex> vivario,</add><anchor xml:id="t16z"/><lb/><anchor xml:id="t17a"/>annuentib<ex>us</ex> <persName>Emma</persName>, uxore<anchor xml:id="t17z"/><lb/><anchor xml:id="t18a"/>mea, <ex>et</ex> <persName>Rotb<ex>er</ex>to</persName>, filio meo.<anchor xml:id="t18z"/><lb/><pb n="12v"/><cb n="a"/><anchor xml:id="t19a"/>Hoc autem donum p<ex>er</ex> unu<ex>m</ex><anchor xml:id="t19z"/><lb/><anchor xml:id="t20a"/><seg type="noted">cultellum<note>L’objet déposé sur l’autel tient lieu du bien donné ; on le conservait parfois avec la charte.</note></seg> sup<ex>er</ex> altare posui.<anchor xml:id="t20z"/><lb/><anchor xml:id="t21a"/>Si quis v<ex>er</ex>o illud calu<ex>m</ex>pniari<anchor xml:id="t21z"/><lb/><anchor xml:id="t22a"/>p<ex>re</ex>sumpserit, cu<ex>m</ex> Juda p<ex>ro</ex>ditore<anchor xml:id="t22z"/><lb/><anchor xml:id="t23a"/>dampnetur.<anchor xml:id="t23z"/> <anchor xml:id="t24a"/>Hujus rei<anchor xml:id="t24z"/><lb/><anchor xml:id="t25a"/>testes sunt : <persName>Fulco</persName> p<ex>re</ex>sbiter,<anchor xml:id="t25z"/><lb/><anchor xml:id="t26a"/><persName>Herb<ex>er</ex>tus</persName> p<ex>re</ex>positus, <persName>Drogo</persName><anchor xml:id="t26z"/><lb/><cb n="b"/><anchor xml:id="t27a"/>miles, <persName>Ainardus</persName> <add place="above" n="b">faber</add>, <persName>Odo</persName> coc<ex>us</ex>.<anchor xml:id="t27z"/><lb/><anchor xml:id="t28a"/>Actum ap<ex>u</ex>d <placeName>Clara<ex>m</ex> Salicem</placeName>,<anchor xml:id="t28z"/><lb/><anchor xml:id="t29a"/>anno ab <sic>incarnatine</sic><note>Pour <foreign xml:lang="la">incarnatione</foreign>.</note> D<ex>omi</ex>ni<anchor xml:id="t29z"/><lb/><anchor xml:id="t30a"/>M<hi rend="sup">o</hi> C<hi rend="sup">o</hi> IIII<hi rend="sup">o</hi>, indictione XII<hi rend="sup">a</hi>,<anchor xml:id="t30z"/><lb/><anchor xml:id="t31a"/>pridie idus junii, die d<ex>omi</ex>nica,<anchor xml:id="t31z"/><lb/><anchor xml:id="t32a"/>regnante <persName>Philippo</persName> rege<anchor xml:id="t32z"/><lb/><anchor xml:id="t33a"/>Francorum,<anchor xml:id="t33z"/> <anchor xml:id="t34a"/>feliciter. Amen.<anchor xml:id="t34z"/></p>
        </div>
        <div type="translation">
          <p><anchor xml:id="r1a"/><hi rend="b">Du moulin d’Aubrelay.</hi><anchor xml:id="r1z"/></p>
          <p><anchor xml:id="r2a"/>Au nom de la sainte et indivisible Trinité.<anchor xml:id="r2z"/> <anchor xml:id="r3a"/>Parce que la mémoire des hommes est fugitive, les bonnes actions doivent être confiées à l’écrit.<anchor xml:id="r3z"/> <anchor xml:id="r4a"/>Qu’il soit donc connu de tous, présents et à venir, que<anchor xml:id="r4z"/> <anchor xml:id="r5a"/>moi, <persName>Gautier d’Aubrelay</persName>,<anchor xml:id="r5z"/> <anchor xml:id="r6a"/>pour le salut de mon âme, je donne à Dieu et à Notre-Dame de <placeName>Clairsaule</placeName> mon moulin, avec la pêcherie et <del>le pré</del> l’étang, <add place="margin" n="a">c’est-à-dire le vivier,</add><anchor xml:id="r6z"/> <anchor xml:id="r7a"/>du consentement d’Emma, mon épouse, et de Robert, mon fils.<anchor xml:id="r7z"/></p>
          <p><anchor xml:id="r8a"/>J’ai déposé ce don sur l’autel au moyen d’un couteau.<anchor xml:id="r8z"/> <anchor xml:id="r9a"/>Si quelqu’un ose le contester, qu’il soit damné avec le traître Judas.<anchor xml:id="r9z"/> <anchor xml:id="r10a"/>En sont témoins : Foulques, prêtre ; Herbert, prévôt ; Dreux, chevalier ; Ainard, <add place="above" n="b">forgeron</add> ; Eudes, cuisinier.<anchor xml:id="r10z"/></p>
          <p><anchor xml:id="r11a"/>Fait à Clairsaule,<anchor xml:id="r11z"/> <anchor xml:id="r12a"/>l’an de l’incarnation du Seigneur 1104, douzième indiction, la veille des ides de juin, un dimanche, sous le règne de Philippe, roi des Francs,<anchor xml:id="r12z"/> <anchor xml:id="r13a"/>heureusement. Amen.<anchor xml:id="r13z"/></p>
        </div>
        <div type="regeste">
          <head>1104, 12 juin. — Clairsaule.</head>
          <p><persName>Gautier d’Aubrelay</persName>, du consentement d’Emma, sa femme, et de Robert, son fils, donne à l’abbaye de <placeName>Clairsaule</placeName> son moulin, avec la pêcherie et l’étang.</p>
        </div>
      </div>
      <div type="speech">
        <ab>
          <seg xml:id="part-1" ana="#invocation" corresp="#passage-1">In nomine sancte et individue Trinitatis.<note type="speech">Invocation trinitaire, courante dans les actes solennels.</note></seg>
          <seg xml:id="part-2" ana="#preambule" corresp="#passage-2">Quoniam labilis est hominum memoria, que bene gesta sunt litteris debent commendari.<note type="speech">Lieu commun : l’écrit remédie à l’oubli.</note></seg>
          <seg xml:id="part-3" ana="#notification" corresp="#passage-3">Notum sit igitur presentibus et futuris quod<note type="speech">Universelle, elle rend l’adresse inutile ; <foreign xml:lang="la">igitur</foreign> la rattache au préambule.</note></seg>
          <seg xml:id="part-4" ana="#suscription" corresp="#passage-4">ego Galterius de Albereleio,<note type="speech">Enchâssée dans la notification. Le donateur ne porte aucun titre.</note></seg>
          <seg xml:id="part-5" ana="#dispositif" corresp="#passage-5">pro remedio anime mee, dono Deo et sancte Marie de Clara Salice molendinum meum cum piscaria et stagno,<note type="speech">Le verbe est au présent. Le don s’adresse à Dieu et à la patronne du lieu, non aux moines.</note></seg>
          <seg xml:id="part-6" ana="#clause_consentement" corresp="#passage-6">annuentibus Emma, uxore mea, et Rotberto, filio meo.<note type="speech">C’est la <foreign xml:lang="la">laudatio parentum</foreign> : ceux qui pourraient réclamer le bien consentent au don.</note></seg>
          <seg xml:id="part-7" ana="#clause_tradition" corresp="#passage-7">Hoc autem donum per unum cultellum super altare posui.<note type="speech">Le passage au parfait (<foreign xml:lang="la">posui</foreign>) montre que le geste a précédé l’écrit.</note></seg>
          <seg xml:id="part-8" ana="#clause_penale" corresp="#passage-8">Si quis vero illud calumpniari presumpserit, cum Juda proditore dampnetur.<note type="speech">Clause comminatoire : la peine est toute spirituelle.</note></seg>
          <seg xml:id="part-9" ana="#liste_temoins" corresp="#passage-9">Hujus rei testes sunt : Fulco presbiter, Herbertus prepositus, Drogo miles, Ainardus faber, Odo cocus.<note type="speech">Cinq témoins, rangés par dignité, du prêtre au cuisinier.</note></seg>
          <seg xml:id="part-10" ana="#date_lieu" corresp="#passage-10">Actum apud Claram Salicem,<note type="speech">L’action se passe chez le bénéficiaire, qui a sans doute rédigé l’acte.</note></seg>
          <seg xml:id="part-11" ana="#date" corresp="#passage-11">anno ab incarnatine Domini M<hi rend="sup">o</hi> C<hi rend="sup">o</hi> IIII<hi rend="sup">o</hi>, indictione XII<hi rend="sup">a</hi>, pridie idus junii, die dominica, regnante Philippo rege Francorum,<note type="speech">An de l’incarnation, indiction, quantième romain, jour de la semaine et règne.</note></seg>
          <seg xml:id="part-12" ana="#apprecation" corresp="#passage-12">feliciter. Amen.<note type="speech">Un vœu final, qui fait pendant à l’invocation.</note></seg>
        </ab>
        <p>La rubrique et la glose n’appartiennent pas à l’acte et restent hors de l’analyse. Aucun sceau n’est annoncé : la garantie repose sur le rite et sur les témoins.</p>
      </div>
      <div type="comments">
        <div type="history" subtype="history">
          <p>Donner un moulin, c’est donner un revenu régulier et, avec l’étang, du poisson pour les jours maigres. Le <ref target="#part-7">dépôt du couteau</ref> rend le transfert visible à tous ; l’accord du fils prévient les réclamations. Il n’empêchera pas un autre seigneur d’Aubrelay de <ref target="/dossiers/9001/">disputer une dîme aux moines</ref>, un siècle et demi plus tard.</p>
        </div>
        <div type="paleography" subtype="paleography">
          <p>Le copiste écrit une gothique livresque arrondie et commence sous la première ligne de la réglure, usage qui se répand au <hi rend="sc">xiii</hi><hi rend="sup">e</hi> siècle. Le <hi style="color: #a4262c">rouge</hi> de la rubrique et le <hi style="color: #1d4f91">bleu</hi> de l’initiale signalent le début de l’acte. Le texte a été retouché trois fois :</p>
          <list>
          <item><foreign xml:lang="la">prato</foreign> est exponctué (fol. 12 r°, col. b) ;</item>
          <item>une main cursive a glosé <foreign xml:lang="la">stagno</foreign> dans la marge (addition <hi rend="b">a</hi>) ;</item>
          <item>le copiste a rétabli <foreign xml:lang="la">faber</foreign> dans l’interligne (addition <hi rend="b">b</hi>).</item>
          </list>
        </div>
        <div type="commentaire">
          <head>Vérifier la date</head>
          <p>Les éléments de <ref target="#part-11">la date</ref> se contrôlent les uns par les autres.</p>
          <list>
          <item>L’indiction est le reste de la division par 15 du millésime augmenté de 3 : pour 1104, on trouve bien 12.</item>
          <item>Les ides de juin tombent le 13 ; leur veille est le 12.</item>
          <item>En 1104, Pâques étant le 17 avril, le 12 juin est un dimanche, l’octave de la Pentecôte.</item>
          <item>Philippe I<hi rend="sup">er</hi> règne de 1060 à 1108.</item>
          </list>
        </div>
      </div>
    </body>
  </text>
  <standOff>
    <spanGrp>
      <span xml:id="passage-1" from="#t2a" to="#t3z"/>
      <span xml:id="passage-2" from="#t4a" to="#t7z"/>
      <span xml:id="passage-3" from="#t8a" to="#t9z"/>
      <span xml:id="passage-4" from="#t10a" to="#t11z"/>
      <span xml:id="passage-5" from="#t12a" to="#t16z"/>
      <span xml:id="passage-6" from="#t17a" to="#t18z"/>
      <span xml:id="passage-7" from="#t19a" to="#t20z"/>
      <span xml:id="passage-8" from="#t21a" to="#t23z"/>
      <span xml:id="passage-9" from="#t24a" to="#t27z"/>
      <span xml:id="passage-10" from="#t28a" to="#t28z"/>
      <span xml:id="passage-11" from="#t29a" to="#t33z"/>
      <span xml:id="passage-12" from="#t34a" to="#t34z"/>
      <span xml:id="passage-13" from="#t1a" to="#t1z"/>
      <span xml:id="passage-14" from="#t2a" to="#t2z"/>
      <span xml:id="passage-15" from="#t3a" to="#t4z"/>
      <span xml:id="passage-16" from="#t5a" to="#t5z"/>
      <span xml:id="passage-17" from="#t6a" to="#t6z"/>
      <span xml:id="passage-18" from="#t7a" to="#t8z"/>
      <span xml:id="passage-19" from="#t9a" to="#t10z"/>
      <span xml:id="passage-20" from="#t11a" to="#t11z"/>
      <span xml:id="passage-21" from="#t12a" to="#t12z"/>
      <span xml:id="passage-22" from="#t13a" to="#t13z"/>
      <span xml:id="passage-23" from="#t14a" to="#t14z"/>
      <span xml:id="passage-24" from="#t15a" to="#t15z"/>
      <span xml:id="passage-25" from="#t16a" to="#t16z"/>
      <span xml:id="passage-26" from="#t17a" to="#t17z"/>
      <span xml:id="passage-27" from="#t18a" to="#t18z"/>
      <span xml:id="passage-28" from="#t19a" to="#t19z"/>
      <span xml:id="passage-29" from="#t20a" to="#t20z"/>
      <span xml:id="passage-30" from="#t21a" to="#t21z"/>
      <span xml:id="passage-31" from="#t22a" to="#t22z"/>
      <span xml:id="passage-32" from="#t23a" to="#t24z"/>
      <span xml:id="passage-33" from="#t25a" to="#t25z"/>
      <span xml:id="passage-34" from="#t26a" to="#t26z"/>
      <span xml:id="passage-35" from="#t27a" to="#t27z"/>
      <span xml:id="passage-36" from="#t29a" to="#t29z"/>
      <span xml:id="passage-37" from="#t30a" to="#t30z"/>
      <span xml:id="passage-38" from="#t31a" to="#t31z"/>
      <span xml:id="passage-39" from="#t32a" to="#t32z"/>
      <span xml:id="passage-40" from="#t33a" to="#t34z"/>
      <span xml:id="passage-41" from="#r1a" to="#r1z"/>
      <span xml:id="passage-42" from="#r2a" to="#r2z"/>
      <span xml:id="passage-43" from="#r3a" to="#r3z"/>
      <span xml:id="passage-44" from="#r4a" to="#r4z"/>
      <span xml:id="passage-45" from="#r5a" to="#r5z"/>
      <span xml:id="passage-46" from="#r6a" to="#r6z"/>
      <span xml:id="passage-47" from="#r7a" to="#r7z"/>
      <span xml:id="passage-48" from="#r8a" to="#r8z"/>
      <span xml:id="passage-49" from="#r9a" to="#r9z"/>
      <span xml:id="passage-50" from="#r10a" to="#r10z"/>
      <span xml:id="passage-51" from="#r11a" to="#r11z"/>
      <span xml:id="passage-52" from="#r12a" to="#r12z"/>
      <span xml:id="passage-53" from="#r13a" to="#r13z"/>
    </spanGrp>
    <linkGrp type="alignment">
      <link target="#passage-13 #passage-41"/>
      <link target="#passage-1 #passage-42"/>
      <link target="#passage-2 #passage-43"/>
      <link target="#passage-3 #passage-44"/>
      <link target="#passage-4 #passage-45"/>
      <link target="#passage-5 #passage-46"/>
      <link target="#passage-6 #passage-47"/>
      <link target="#passage-7 #passage-48"/>
      <link target="#passage-8 #passage-49"/>
      <link target="#passage-9 #passage-50"/>
      <link target="#passage-10 #passage-51"/>
      <link target="#passage-11 #passage-52"/>
      <link target="#passage-12 #passage-53"/>
    </linkGrp>
  </standOff>
</TEI>
