from dossiers.admin.bookmarks import BookmarkAdmin
from dossiers.admin.contributors import ContributorAdmin
from dossiers.admin.dossier import DossierAdmin
from dossiers.admin.site_texts import SiteTextAdmin

__all__ = ["BookmarkAdmin", "ContributorAdmin", "DossierAdmin", "SiteTextAdmin"]
