"""Invented charters, in the manner of other projects."""


def tei(body="<p>Ego comes.</p>", front="", title="Don fictif", source="", more=""):
    return f"""<TEI xmlns="http://www.tei-c.org/ns/1.0"><teiHeader><fileDesc>
    <titleStmt><title>{title}</title></titleStmt><publicationStmt><publisher>Projet fictif</publisher></publicationStmt>
    <sourceDesc>{source}</sourceDesc></fileDesc></teiHeader>
    <text><front>{front}</front><body>{body}</body>{more}</text></TEI>"""


MANUSCRIPT = """<msDesc><msIdentifier><settlement>Senlis</settlement><repository>Archives fictives</repository>
<idno>H 12</idno></msIdentifier><msContents><summary>Un comte donne un pré.</summary><textLang mainLang="la"/></msContents>
<history><origin><origDate notBefore="1201" notAfter="1210"/><origPlace>Creil</origPlace></origin></history></msDesc>"""
TENOR = (
    "<protocol><invocatio>In nomine Domini.</invocatio><intitulatio>Ego<note>glose</note> comes</intitulatio></protocol>"
    " dono <sup>a</sup> <abbr expan='pratum'>ptum</abbr>. <datatio>Ego comes</datatio>"
)


def cei(tenor=TENOR, date='<date value="12460517">1246 Mai 17</date>', number=1):
    return f"""<text xmlns="http://www.monasterium.net/NS/cei" type="charter"><body><idno>U {number}</idno><chDesc>
    <abstract>Ein Graf schenkt eine Wiese.</abstract><issued><placeName>Creil</placeName>{date}</issued>
    <witnessOrig><archIdentifier><arch>Archives fictives</arch></archIdentifier></witnessOrig>
    <lang_MOM>Latein</lang_MOM></chDesc><tenor>{tenor}</tenor></body><back><index>Wiese</index></back></text>"""


def volume(*texts, title="Actes fictifs", header="", back=""):
    """Each text is the body of an act, whose id is `a1`, `a2`…"""
    acts = "".join(
        f'<text xml:id="a{n}" n="{n}"><front><docDate>1231</docDate></front><body><p>{text}</p></body></text>'
        for n, text in enumerate(texts, 1)
    )
    return f"""<TEI><teiHeader><fileDesc><titleStmt><title>{title}</title></titleStmt><sourceDesc>{header}</sourceDesc></fileDesc></teiHeader>
    <text><group>{acts}</group><back>{back}</back></text></TEI>""".encode()


# One of each pointer that an edition may have.
CRITICAL = volume(
    """<pb facs="#f1"/>Ego <persName ref="#p1">Odo</persName><ref type="note" target="#n1"/> et <persName key="pers_2">Petrus</persName>
    <app><lem wit="#A">dedimus</lem><rdg wit="#ms-B">dedi</rdg></app> <anchor xml:id="w1"/>pratum<app from="#w1"><rdg wit="#ms-B"/></app>
    <gap quantity="2" unit="line"/> <hi rendition="simple:italic">meum</hi><ptr target="#n2"/>.""",
    """Ego <persName key="pers_2">Petrus</persName>, ut <ref target="#a1">supra</ref><ref target="#n1">1</ref>.
    <listWit type="copie"><witness><label>A</label>. Arch. nat., J 1.</witness></listWit>""",
    header="<listWit><witness xml:id='ms-B'>Cartulaire, BnF, lat. 1.</witness><witness xml:id='ms-C'>Copie.</witness></listWit>",
    back="""<note xml:id="n1">Mort en 1240.</note><note xml:id="n2" n="a">sic B.</note><surface xml:id="f1"><graphic url="scans/30.jpg"/></surface>
    <listPerson><person xml:id="p1" sameAs="https://example.org/eudes"><persName><forename>Eudes</forename><surname>Roux</surname></persName></person></listPerson>""",
)


def atom(content):
    return f'<entry xmlns="http://www.w3.org/2005/Atom"><id>tag:fictif,1</id><content>{content}</content></entry>'
