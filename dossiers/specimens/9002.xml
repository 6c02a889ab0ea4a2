<?xml version="1.0" encoding="UTF-8"?>
<!-- A specimen: the act, its persons and its archive are invented. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0" xml:id="adele-9002" xml:lang="fr">
  <teiHeader>
    <fileDesc>
      <titleStmt>
        <title type="main">Un comte mande à son receveur de payer un don (spécimen)</title>
        <title type="sub">Un mandement en français, scellé sur simple queue</title>
        <title type="alt">1371, 14 octobre. Mandement princier.</title>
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
        <idno type="URI">https://example.org/dossiers/9002/</idno>
        <availability><licence target="https://creativecommons.org/licenses/by/4.0/"/></availability>
      </publicationStmt>
      <seriesStmt>
        <title>ADELE</title>
        <biblScope unit="dossier">9002</biblScope>
      </seriesStmt>
      <notesStmt>
        <relatedItem n="9001" target="https://example.org/dossiers/9001/"/>
        <relatedItem n="9003" target="https://example.org/dossiers/9003/"/>
      </notesStmt>
      <sourceDesc>
        <bibl source="https://example.org/notices/b-208">
          <orgName ref="https://example.org/archives">Archives fictives</orgName>
          <idno type="pressmark">B 208, n° 41</idno>
          <idno type="facsimile">Spécimen 2</idno>
          <note>Original sur parchemin, taché et troué, scellé sur simple queue d’un sceau rond de cire rouge. Spécimen : l’acte, ses personnages, ses lieux et le dépôt qui le conserve sont inventés ; le fac-similé est dessiné.</note>
        </bibl>
        <msDesc>
          <msIdentifier><repository>Archives fictives</repository><idno>B 208, n° 41</idno></msIdentifier>
          <history><origin><origDate notBefore="1371-10-14" notAfter="1371-10-14"/><origPlace>Morvelle</origPlace></origin></history>
        </msDesc>
      </sourceDesc>
    </fileDesc>
    <encodingDesc>
      <editorialDecl><p>Les abréviations sont développées et signalées. Les majuscules, la ponctuation et la distinction de i et j, de u et v suivent l’usage moderne. L’apostrophe est rétablie ; l’accent aigu ne marque que le e tonique final.</p></editorialDecl>
      <classDecl>
        <taxonomy xml:id="speech-parts">
          <category xml:id="suscription" corresp="http://www.cei.lmu.de/VID/#VID_187"><catDesc>Suscription</catDesc></category>
          <category xml:id="adresse" corresp="http://www.cei.lmu.de/VID/#VID_192"><catDesc>Adresse</catDesc></category>
          <category xml:id="salut" corresp="http://www.cei.lmu.de/VID/#VID_194"><catDesc>Salut</catDesc></category>
          <category xml:id="requete" corresp="http://www.cei.lmu.de/VID/#VID_319"><catDesc>Requête</catDesc></category>
          <category xml:id="dispositif" corresp="http://www.cei.lmu.de/VID/#VID_198"><catDesc>Dispositif</catDesc></category>
          <category xml:id="clause_injonctive" corresp="http://www.cei.lmu.de/VID/#VID_209"><catDesc>Clause injonctive</catDesc></category>
          <category xml:id="clause_derogative" corresp="http://www.cei.lmu.de/VID/#VID_215"><catDesc>Clause dérogative</catDesc></category>
          <category xml:id="date_lieu" corresp="http://www.cei.lmu.de/VID/#VID_563"><catDesc>Date de lieu</catDesc></category>
          <category xml:id="date" corresp="http://www.cei.lmu.de/VID/#VID_562"><catDesc>Date de temps</catDesc></category>
          <category xml:id="mention_hors_teneur" corresp="http://www.cei.lmu.de/VID/#VID_180"><catDesc>Mention hors teneur</catDesc></category>
          <category xml:id="signature" corresp="http://www.cei.lmu.de/VID/#VID_259"><catDesc>Signature</catDesc></category>
        </taxonomy>
      </classDecl>
    </encodingDesc>
    <profileDesc>
      <creation><date when="1371-10-14">1371, 14 octobre</date></creation>
      <langUsage><language ident="frm">moyen français</language></langUsage>
      <handNotes><handNote><p>Une seule main, cursive, pour la teneur, la mention de commandement et la signature.</p></handNote></handNotes>
      <textClass>
        <keywords scheme="https://example.org/vocabularies/acte-types/"><term key="prince">Prince, comte</term><term key="comptables">Documents comptables, financiers et fiscaux</term></keywords>
        <keywords scheme="https://example.org/vocabularies/traditions/"><term key="orig">Original</term></keywords>
        <keywords scheme="https://example.org/vocabularies/places/"><term type="country">France</term><term type="district">Comté de Morvelle (fictif)</term></keywords>
      </textClass>
    </profileDesc>
    <revisionDesc><listChange><change n="1" when="2026-12-21">Création du spécimen</change></listChange></revisionDesc>
  </teiHeader>
  <facsimile>
    <surface xml:id="page-1" type="facsimile" n="Recto">
      <graphic url="9002.jpg" width="1760px" height="1130px"/>
      <zone xml:id="zone-1" ulx="124" uly="121" lrx="1609" lry="202"/>
      <zone xml:id="zone-2" ulx="122" uly="193" lrx="1614" lry="272"/>
      <zone xml:id="zone-3" ulx="132" uly="263" lrx="1612" lry="345"/>
      <zone xml:id="zone-4" ulx="122" uly="336" lrx="1612" lry="417"/>
      <zone xml:id="zone-5" ulx="128" uly="407" lrx="1608" lry="488"/>
      <zone xml:id="zone-6" ulx="134" uly="480" lrx="1613" lry="562"/>
      <zone xml:id="zone-7" ulx="130" uly="551" lrx="1626" lry="635"/>
      <zone xml:id="zone-8" ulx="125" uly="623" lrx="1612" lry="708"/>
      <zone xml:id="zone-9" ulx="132" uly="697" lrx="856" lry="775"/>
      <zone xml:id="zone-10" ulx="458" uly="777" lrx="1234" lry="852"/>
      <zone xml:id="zone-11" ulx="1372" uly="759" lrx="1652" lry="848"/>
      <zone xml:id="zone-12" points="290,880 1000,890 1486,930 1479,998 900,958 290,956"/>
      <zone xml:id="zone-13" rend="circle" ulx="1006" uly="851" lrx="1234" lry="1079"/>
      <zone xml:id="zone-14" ulx="692" uly="341" lrx="808" lry="416"/>
      <zone xml:id="zone-15" ulx="1351" uly="401" lrx="1511" lry="493"/>
      <zone xml:id="zone-16" points="1179,788 1202,782 1221,788 1231,797 1242,798 1245,807 1246,815 1239,823 1230,828 1222,831 1205,831 1179,833 1155,837 1137,833 1122,829 1114,823 1108,814 1113,807 1114,799 1122,792 1137,793 1154,791"/>
    </surface>
  </facsimile>
  <text>
    <front>
      <div type="diplomatic" subtype="diplomatic">
        <div>
        <head>Un acte d’administration</head>
        <p>Feuille oblongue, écriture rapide, simple queue : tout distingue ces lettres d’une <ref target="/dossiers/9001/">charte faite pour durer</ref>. La chancellerie comtale imite celle du roi, jusque dans la <ref target="#part-10">mention hors teneur</ref>.</p>
        </div>
        <div>
        <head>De la requête au paiement</head>
        <p>Trois formules articulent le texte :</p>
        <l><hi style="color: #1d4f91">nous ont humblement supplié</hi>, pour la <ref target="#part-4">requête</ref> ;</l>
        <l><hi style="color: #a4262c">si vous mandons</hi>, pour l’<ref target="#part-5">ordre de payer</ref> ;</l>
        <l><hi style="color: #2e6b3a">par rapportant ces presentes</hi>, pour la <ref target="#part-6">décharge du comptable</ref>.</l>
        </div>
      </div>
    </front>
    <body>
      <div type="facsimile">
        <ab>
          <seg facs="#zone-1" corresp="#passage-12">Jehan, conte de Morvelle, a n<ex>ost</ex>re amé Perrin Gastebois, n<ex>ost</ex>re receveur, salut. Les religieux</seg>
          <seg facs="#zone-2" corresp="#passage-13">de Clairsaule nous ont humblem<ex>en</ex>t supplié que, co<ex>m</ex>me leur moulin ait esté ars par</seg>
          <seg facs="#zone-3" corresp="#passage-14">le fait des guerres, nous leur vousissions aidier a le refaire. Si vous mandons que,</seg>
          <seg facs="#zone-4" corresp="#passage-15">des deniers de v<ex>ost</ex>re recepte, vous <del>vous</del> leur bailliez <ex>et</ex> delivrez sanz delay la so<ex>m</ex>me de</seg>
          <seg facs="#zone-5" corresp="#passage-16">quarante frans d’or, que donnee leur avons ceste foiz de grace <unclear>especial</unclear>. Et p<ex>ar</ex></seg>
          <seg facs="#zone-6" corresp="#passage-17">rapportant ces p<ex>rese</ex>ntes avec quittance, nous voulons que lad<ex>i</ex>c<ex>t</ex>e so<ex>m</ex>me soit allou<supplied>ee</supplied></seg>
          <seg facs="#zone-7" corresp="#passage-18">en voz comptes sanz contredit, non obstans quelconques ordenances ou defenses a</seg>
          <seg facs="#zone-8" corresp="#passage-19">ce contraires. Donné en n<ex>ost</ex>re chastel de Morvelle, le mardi XIIII<hi rend="sup">e</hi> jour d’octobre,</seg>
          <seg facs="#zone-9" corresp="#passage-20">l’an de grace mil CCC soixante <ex>et</ex> onze.</seg>
          <seg facs="#zone-10" corresp="#passage-10">Par mons<ex>eigneur</ex> le conte, p<ex>rese</ex>nt le sire de <gap reason="damage"/>.</seg>
          <seg facs="#zone-11" corresp="#passage-11">Colinet.</seg>
          <note facs="#zone-12">La <hi rend="b">simple queue</hi> : une languette découpée dans le bas de la feuille, à laquelle elle tient par la gauche.</note>
          <note facs="#zone-13">Sceau armorial de cire rouge : un chevron accompagné de trois étoiles.</note>
          <note facs="#zone-14">Le clerc a écrit <hi rend="i">vous</hi> deux fois et biffé le second.</note>
          <note facs="#zone-15">Une mouillure a pâli l’encre ; la formule aide à lire <hi rend="i">especial</hi>.</note>
          <note facs="#zone-16">Ce trou a emporté le nom du seigneur présent quand l’acte fut commandé.</note>
        </ab>
        <p>Fac-similé dessiné pour ce spécimen, dégâts compris : une mouillure à la ligne 5, un trou à la fin de la ligne 6, un autre dans la mention hors teneur.</p>
      </div>
      <div type="text">
        <div type="transcription" xml:lang="frm">
          <p><anchor xml:id="t1a"/><persName ref="https://example.org/personnes/jean">Jehan</persName>, conte de <placeName ref="https://example.org/lieux/morvelle">Morvelle</placeName>,<anchor xml:id="t1z"/> <anchor xml:id="t2a"/>a n<ex>ost</ex>re amé <persName>Perrin Gastebois</persName>, n<ex>ost</ex>re receveur,<anchor xml:id="t2z"/> <anchor xml:id="t3a"/>salut.<anchor xml:id="t3z"/> <anchor xml:id="t4a"/>Les religieux<anchor xml:id="t4z"/><lb/><anchor xml:id="t5a"/>de <placeName ref="https://example.org/lieux/clairsaule">Clairsaule</placeName> nous ont humblem<ex>en</ex>t supplié que, co<ex>m</ex>me leur moulin ait esté <seg type="noted">ars<note>Participe passé du verbe <hi rend="i">ardoir</hi>, « brûler ».</note></seg> par<anchor xml:id="t5z"/><lb/><anchor xml:id="t6a"/>le fait des guerres, nous leur vousissions aidier a le refaire.<anchor xml:id="t6z"/> <anchor xml:id="t7a"/>Si vous mandons que,<anchor xml:id="t7z"/><lb/><anchor xml:id="t8a"/>des deniers de v<ex>ost</ex>re recepte, vous <del>vous</del> leur bailliez <ex>et</ex> delivrez sanz delay la so<ex>m</ex>me de<anchor xml:id="t8z"/><lb/><anchor xml:id="t9a"/>quarante <seg type="noted">frans d’or<note>Le franc, créé en 1360, vaut une livre tournois.</note></seg>, que donnee leur avons ceste foiz de grace <unclear>especial</unclear>.<anchor xml:id="t9z"/> <anchor xml:id="t10a"/>Et p<ex>ar</ex><anchor xml:id="t10z"/><lb/><anchor xml:id="t11a"/>rapportant ces p<ex>rese</ex>ntes avec quittance, nous voulons que lad<ex>i</ex>c<ex>t</ex>e so<ex>m</ex>me soit allou<supplied>ee</supplied><anchor xml:id="t11z"/><lb/><anchor xml:id="t12a"/>en voz comptes sanz contredit,<anchor xml:id="t12z"/> <anchor xml:id="t13a"/>non obstans quelconques ordenances ou defenses a<anchor xml:id="t13z"/><lb/><anchor xml:id="t14a"/>ce contraires.<anchor xml:id="t14z"/> <anchor xml:id="t15a"/>Donné en n<ex>ost</ex>re chastel de <placeName>Morvelle</placeName>,<anchor xml:id="t15z"/> <anchor xml:id="t16a"/>le mardi XIIII<hi rend="sup">e</hi> jour d’octobre,<anchor xml:id="t16z"/><lb/><anchor xml:id="t17a"/>l’an de grace mil CCC soixante <ex>et</ex> onze.<anchor xml:id="t17z"/></p>
          <p><anchor xml:id="t18a"/>Par mons<ex>eigneur</ex> le conte, p<ex>rese</ex>nt le sire de <gap reason="damage"/>.<note>Un trou du parchemin a emporté le nom.</note><anchor xml:id="t18z"/></p>
          <p><anchor xml:id="t19a"/><persName>Colinet</persName>.<anchor xml:id="t19z"/></p>
        </div>
        <div type="translation">
          <p><anchor xml:id="r1a"/><persName>Jean</persName>, comte de <placeName>Morvelle</placeName>,<anchor xml:id="r1z"/> <anchor xml:id="r2a"/>à notre cher Perrin Gastebois, notre receveur,<anchor xml:id="r2z"/> <anchor xml:id="r3a"/>salut.<anchor xml:id="r3z"/> <anchor xml:id="r4a"/>Les religieux de Clairsaule nous ont humblement supplié, leur moulin ayant été brûlé du fait des guerres, de bien vouloir les aider à le rebâtir.<anchor xml:id="r4z"/></p>
          <p><anchor xml:id="r5a"/>Aussi vous mandons-nous de leur remettre sans délai, sur les deniers de votre recette, la somme de quarante francs d’or, que nous leur avons donnée pour cette fois, par grâce spéciale.<anchor xml:id="r5z"/> <anchor xml:id="r6a"/>Et nous voulons que, sur production des présentes et d’une quittance, cette somme soit <seg type="noted">allouée<note>C’est-à-dire admise en dépense.</note></seg> dans vos comptes sans contestation,<anchor xml:id="r6z"/> <anchor xml:id="r7a"/>nonobstant toutes ordonnances ou défenses contraires.<anchor xml:id="r7z"/></p>
          <p><anchor xml:id="r8a"/>Donné en notre château de Morvelle,<anchor xml:id="r8z"/> <anchor xml:id="r9a"/>le mardi 14 octobre, l’an de grâce 1371.<anchor xml:id="r9z"/></p>
          <p><anchor xml:id="r10a"/>Par monseigneur le comte, en présence du sire de […].<anchor xml:id="r10z"/></p>
          <p><anchor xml:id="r11a"/>Colinet.<anchor xml:id="r11z"/></p>
        </div>
        <div type="regeste">
          <head>1371, 14 octobre. — Château de Morvelle.</head>
          <p><persName>Jean</persName>, comte de <placeName>Morvelle</placeName>, mande à Perrin Gastebois, son receveur, de verser aux religieux de Clairsaule quarante francs d’or, qu’il leur a donnés pour rebâtir leur moulin, brûlé pendant les guerres.</p>
        </div>
      </div>
      <div type="speech">
        <ab>
          <seg xml:id="part-1" ana="#suscription" corresp="#passage-1">Jehan, conte de Morvelle,<note type="speech">Le nom et le titre, sans formule de dévotion.</note></seg>
          <seg xml:id="part-2" ana="#adresse" corresp="#passage-2">a nostre amé Perrin Gastebois, nostre receveur,<note type="speech">Adresse particulière. Le destinataire est l’officier qui paiera, non le bénéficiaire.</note></seg>
          <seg xml:id="part-3" ana="#salut" corresp="#passage-3">salut.<note type="speech">Réduit à un mot, comme dans les mandements royaux.</note></seg>
          <seg xml:id="part-4" ana="#requete" corresp="#passage-4">Les religieux de Clairsaule nous ont humblement supplié que, comme leur moulin ait esté ars par le fait des guerres, nous leur vousissions aidier a le refaire.<note type="speech">Elle tient lieu d’exposé : le comte reprend les raisons des suppliants.</note></seg>
          <seg xml:id="part-5" ana="#dispositif" corresp="#passage-5">Si vous mandons que, des deniers de vostre recepte, vous leur bailliez et delivrez sanz delay la somme de quarante frans d’or, que donnee leur avons ceste foiz de grace especial.<note type="speech"><hi rend="i">Si</hi>, « aussi », introduit l’ordre. Le don lui-même n’est rappelé que dans une relative.</note></seg>
          <seg xml:id="part-6" ana="#clause_injonctive" corresp="#passage-6">Et par rapportant ces presentes avec quittance, nous voulons que ladicte somme soit allouee en voz comptes sanz contredit,<note type="speech">À travers le receveur, l’ordre vise ceux qui entendront ses comptes.</note></seg>
          <seg xml:id="part-7" ana="#clause_derogative" corresp="#passage-7">non obstans quelconques ordenances ou defenses a ce contraires.<note type="speech">Elle écarte les règlements par lesquels le prince a pu limiter ses propres largesses.</note></seg>
          <seg xml:id="part-8" ana="#date_lieu" corresp="#passage-8">Donné en nostre chastel de Morvelle,<note type="speech"><hi rend="i">Donné</hi> répond au latin <foreign xml:lang="la">datum</foreign>.</note></seg>
          <seg xml:id="part-9" ana="#date" corresp="#passage-9">le mardi XIIII<hi rend="sup">e</hi> jour d’octobre, l’an de grace mil CCC soixante et onze.<note type="speech">Le quantième a remplacé le renvoi aux fêtes. En octobre, le style de Pâques ne change rien au millésime.</note></seg>
          <seg xml:id="part-10" ana="#mention_hors_teneur" corresp="#passage-10">Par monseigneur le conte, present le sire de […].<note type="speech">Mention de commandement : elle dit qui a ordonné l’acte, et devant qui.</note></seg>
          <seg xml:id="part-11" ana="#signature" corresp="#passage-11">Colinet.<note type="speech">Le secrétaire signe et engage sa responsabilité.</note></seg>
        </ab>
        <p>Ni notification ni corroboration : un mandement épuise son effet dès qu’il est exécuté, et n’a pas besoin d’annoncer son sceau.</p>
      </div>
      <div type="comments">
        <div type="history" subtype="history">
          <p>La guerre a repris en 1369 entre les rois de France et d’Angleterre. Isolés et coûteux, les moulins sont des proies faciles ; celui-ci appartenait aux moines <ref target="/dossiers/9003/">depuis 1104</ref>. Le receveur a joint le mandement à son compte, avec la quittance : voilà pourquoi la pièce se trouve dans le fonds du comte et non dans celui de l’abbaye.</p>
        </div>
        <div type="paleography" subtype="paleography">
          <p>La cursive lie les lettres, boucle les hastes et effile sous la ligne le <hi rend="i">f</hi> et le <hi rend="i">s</hi> long.<note>Le modèle suivi pour dessiner ce fac-similé est sensiblement plus tardif que la date prêtée à l’acte.</note> Une même lettre change de forme selon sa place : comparer les trois <hi rend="i">s</hi> intérieurs et le <hi rend="i">s</hi> final de <hi rend="i">vousissions</hi> (l. 3). Les abréviations, peu nombreuses, viennent du latin : <hi rend="i">nostre</hi>, <hi rend="i">vostre</hi>, <hi rend="i">presentes</hi>.</p>
        </div>
        <div type="philology">
          <p>La déclinaison a disparu : le sujet est <hi rend="i">Jehan, conte</hi>, et non plus <hi rend="i">Jehans, cuens</hi>. On relèvera :</p>
          <list>
          <item><hi rend="i">vousissions</hi>, subjonctif imparfait de <hi rend="i">vouloir</hi> ;</item>
          <item><hi rend="i">grace especial</hi>, où l’adjectif, épicène en latin, ne prend pas encore de <hi rend="i">e</hi> au féminin ;</item>
          <item><hi rend="i">bailliez et delivrez</hi>, couple de synonymes cher à la langue des bureaux.</item>
          </list>
        </div>
        <div type="sigillography">
          <p>Sceau rond de <hi style="color: #a4262c">cire rouge</hi>, de type armorial : écu au chevron accompagné de trois étoiles. La légende est en français, comme l’acte : + <hi rend="sc">s · iehan · conte · de · morvelle</hi>, où l’initiale se lit <hi rend="i">seel</hi>.</p>
        </div>
      </div>
    </body>
  </text>
  <standOff>
    <spanGrp>
      <span xml:id="passage-1" from="#t1a" to="#t1z"/>
      <span xml:id="passage-2" from="#t2a" to="#t2z"/>
      <span xml:id="passage-3" from="#t3a" to="#t3z"/>
      <span xml:id="passage-4" from="#t4a" to="#t6z"/>
      <span xml:id="passage-5" from="#t7a" to="#t9z"/>
      <span xml:id="passage-6" from="#t10a" to="#t12z"/>
      <span xml:id="passage-7" from="#t13a" to="#t14z"/>
      <span xml:id="passage-8" from="#t15a" to="#t15z"/>
      <span xml:id="passage-9" from="#t16a" to="#t17z"/>
      <span xml:id="passage-10" from="#t18a" to="#t18z"/>
      <span xml:id="passage-11" from="#t19a" to="#t19z"/>
      <span xml:id="passage-12" from="#t1a" to="#t4z"/>
      <span xml:id="passage-13" from="#t5a" to="#t5z"/>
      <span xml:id="passage-14" from="#t6a" to="#t7z"/>
      <span xml:id="passage-15" from="#t8a" to="#t8z"/>
      <span xml:id="passage-16" from="#t9a" to="#t10z"/>
      <span xml:id="passage-17" from="#t11a" to="#t11z"/>
      <span xml:id="passage-18" from="#t12a" to="#t13z"/>
      <span xml:id="passage-19" from="#t14a" to="#t16z"/>
      <span xml:id="passage-20" from="#t17a" to="#t17z"/>
      <span xml:id="passage-21" from="#r1a" to="#r1z"/>
      <span xml:id="passage-22" from="#r2a" to="#r2z"/>
      <span xml:id="passage-23" from="#r3a" to="#r3z"/>
      <span xml:id="passage-24" from="#r4a" to="#r4z"/>
      <span xml:id="passage-25" from="#r5a" to="#r5z"/>
      <span xml:id="passage-26" from="#r6a" to="#r6z"/>
      <span xml:id="passage-27" from="#r7a" to="#r7z"/>
      <span xml:id="passage-28" from="#r8a" to="#r8z"/>
      <span xml:id="passage-29" from="#r9a" to="#r9z"/>
      <span xml:id="passage-30" from="#r10a" to="#r10z"/>
      <span xml:id="passage-31" from="#r11a" to="#r11z"/>
    </spanGrp>
    <linkGrp type="alignment">
      <link target="#passage-1 #passage-21"/>
      <link target="#passage-2 #passage-22"/>
      <link target="#passage-3 #passage-23"/>
      <link target="#passage-4 #passage-24"/>
      <link target="#passage-5 #passage-25"/>
      <link target="#passage-6 #passage-26"/>
      <link target="#passage-7 #passage-27"/>
      <link target="#passage-8 #passage-28"/>
      <link target="#passage-9 #passage-29"/>
      <link target="#passage-10 #passage-30"/>
      <link target="#passage-11 #passage-31"/>
    </linkGrp>
  </standOff>
</TEI>
