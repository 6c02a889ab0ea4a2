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


def atom(content):
    return f'<entry xmlns="http://www.w3.org/2005/Atom"><id>tag:fictif,1</id><content>{content}</content></entry>'
