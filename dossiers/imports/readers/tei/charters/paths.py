"""Where other projects' TEI keeps each field, as XPath."""

HEADER = "teiHeader"
TITLES = f"{HEADER}/fileDesc/titleStmt/title"
SOURCE = f"{HEADER}/fileDesc/sourceDesc"
MANUSCRIPT = f"({SOURCE}//msDesc | text/front//msDesc)[1]"
HOLDER = f"({SOURCE}//msIdentifier | text/front//msIdentifier)[1]"
# A witness other than A is a copy, whose date is not the act's.
OF_A_COPY = "@type='copy' or ancestor::witness[not(@n='A' or @xml:id='A')]"
DATES = (
    "text/front//docDate",
    f"{MANUSCRIPT}//origDate[not({OF_A_COPY} or @type='content')]",
    f"{HEADER}/profileDesc/creation//*[self::date or self::origDate]",
    "text/body//docDate",
    f"{HEADER}//correspAction[@type='sent']/date",
    f"({HEADER}//origDate | {MANUSCRIPT}//origin//date)[not({OF_A_COPY})]",
    "text//dateline[not(ancestor::floatingText | ancestor::quote)]//date",
)
PLACES = (
    f"{MANUSCRIPT}//origPlace",
    f"{HEADER}/profileDesc/creation//*[self::placeName or self::origPlace]",
    "text//docDate[not(ancestor::p)]//placeName | text/front//dateline//placeName",
    f"{HEADER}//correspAction[@type='sent']/placeName",
)


def _divisions(types: str) -> str:
    return f"text//div[@type][contains(' {types} ', concat(' ', @type, ' '))]"


SUMMARIES = (
    "text/front//argument | text/body/argument | text/body/div[1]/argument |"
    f" {MANUSCRIPT}//summary | {HEADER}/profileDesc/abstract |"
    f" {_divisions('regest regeste regestum summary abstract analyse')}"
)
TRANSLATIONS = _divisions("translation traduction")
SHORT_SUMMARIES = _divisions("short-summary shortSummary short_summary")
COMMENTARIES = _divisions(
    "commentary comments comment commentaire commentaires dissertation notes footnotes apparatus"
    " apparat bibliography bibliographie tradition witnesses temoins sources"
)
TRANSCRIPTIONS = _divisions("transcription tenor teneur texte")
EDITIONS = _divisions("edition")  # the text, unless another division is called so
