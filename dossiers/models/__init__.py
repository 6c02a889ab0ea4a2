from dossiers.models.batches import Batch, BatchChange
from dossiers.models.contributors import Contributor, Credit, FormerSlug
from dossiers.models.derived import (
    Abbreviation,
    Event,
    Listing,
    Mention,
    Paradigm,
    Searchable,
    Spelling,
)
from dossiers.models.dossier import Dossier, Pressmark
from dossiers.models.earlier_places import EarlierPlaces
from dossiers.models.facsimile import Image, Page, Zone
from dossiers.models.history import Deletion, Outdated, Publication, RetiredNumber, Version
from dossiers.models.invitations import Invitation
from dossiers.models.marks import Alignment, SpeechPart
from dossiers.models.reviews import Activity, Comment
from dossiers.models.revisions import Revision
from dossiers.models.site import Bookmark, Imprint, SiteText
from dossiers.models.sources import EarlierDocument, ImportedSource
from dossiers.models.texts import Commentary, Text
from dossiers.models.uploads import Upload, UploadEntry

__all__ = [
    "Abbreviation",
    "Activity",
    "Alignment",
    "Batch",
    "BatchChange",
    "Bookmark",
    "Comment",
    "Commentary",
    "Contributor",
    "Credit",
    "Deletion",
    "Dossier",
    "EarlierDocument",
    "EarlierPlaces",
    "Event",
    "FormerSlug",
    "Image",
    "ImportedSource",
    "Imprint",
    "Invitation",
    "Listing",
    "Mention",
    "Outdated",
    "Page",
    "Paradigm",
    "Pressmark",
    "Publication",
    "RetiredNumber",
    "Revision",
    "Searchable",
    "SiteText",
    "SpeechPart",
    "Spelling",
    "Text",
    "Upload",
    "UploadEntry",
    "Version",
    "Zone",
]
