"""What a reader may find in a file. `survey.py` pairs each finding with a dossier."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from enum import Enum, auto
from typing import Any

from dossiers.imports.sources.files import SourceFile
from dossiers.messages import Message, Notices
from dossiers.records import DossierRecord

# The slots of `ImportedSource` for an act's bytes. An older file in one never undoes another's.
TEI, DOCUMENT, WORD_EXPORT = "tei", "document", "word-export"


class Origin(Enum):
    EXPORT = auto()  # of this program: it holds the whole dossier, with its images and marks
    OLDER_ALBUM = auto()
    ELSEWHERE = auto()  # its number or identifier may be that of another act
    DOCUMENT = auto()  # Word, ODT or plain text, which hold only a part of what a dossier does


@dataclass(frozen=True)
class ReadAct:
    record: DossierRecord
    origin: Origin = Origin.ELSEWHERE
    address: str = ""  # of the dossier that an export was made from
    is_incomplete: bool = False  # a file that it includes is missing


ActReader = Callable[[bytes, Notices], ReadAct]


@dataclass(frozen=True)
class Placement:
    """An act's place in a volume. It is kept out of the act's bytes, which say if it changed."""

    title: str
    number: str
    rank: int


@dataclass(frozen=True)
class ReadParagraph:
    """What one paragraph of a document was taken for. The user may answer otherwise under `key`."""

    key: str
    role: str
    words: str


@dataclass(frozen=True)
class FoundAct:
    """One act. `read` is given the bytes of `file` later, and only if they are new to the site.

    So each act of a volume needs a `file` of its own, which holds only that act's bytes.
    """

    file: SourceFile
    read: ActReader
    number: int | None = None
    identity: str = ""  # without a number, how any later import knows it; by default, its bytes
    identifier: str = ""  # its id or number in its own project, which another may use too
    placement: Placement | None = None
    cites: Sequence[str] = ()  # the identities of the acts that its bytes link to by `act_link`
    image_names: Sequence[str] = ()  # of its pages, as the file gives them
    pictures: Sequence[SourceFile] = ()  # those that are inside the file
    paragraphs: Sequence[ReadParagraph] = ()
    slot: str = TEI
    within: SourceFile | None = None  # the whole file, which the survey fills in


def act_link(identity: str = "") -> str:
    """What stands for the address of another act of the file, until that has a number."""
    return f"adele-act:{identity}"


@dataclass(frozen=True)
class FoundDocument:
    """One document of the earlier application's database."""

    file: SourceFile
    number: int
    rows: Any  # a `Document` of `earlier/documents.py`
    notices: Notices


@dataclass(frozen=True)
class TableRow:
    line: int
    number: str
    cells: Mapping[str, str]  # those that are not empty


@dataclass(frozen=True)
class FoundTable:
    rows: Sequence[TableRow]
    notices: Notices


@dataclass(frozen=True)
class FoundImage:
    """The file is an image, or holds several."""

    pages: Sequence[SourceFile] = ()  # each of them, if it is not simply one image


@dataclass(frozen=True)
class FoundManifest:
    """The file is a IIIF manifest."""


@dataclass(frozen=True)
class FoundLines:
    """The file holds the lines that were recognised on an image."""

    image_name: str


@dataclass(frozen=True)
class FoundAddresses:
    addresses: Sequence[str]


@dataclass(frozen=True)
class Summary:
    """A line of the report about the file as a whole."""

    message: Message
    notices: Sequence[Message] = ()


@dataclass(frozen=True)
class Unusable:
    """Nothing is taken from the file. It is refused if the user named it, else skipped."""

    cause: str  # marked with `gettext_noop`


Finding = (
    FoundAct
    | FoundDocument
    | FoundTable
    | FoundImage
    | FoundManifest
    | FoundLines
    | FoundAddresses
    | Summary
    | Unusable
)
