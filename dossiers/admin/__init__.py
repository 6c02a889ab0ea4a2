from dossiers.admin.contributors import ContributorAdmin
from dossiers.admin.dossier import DossierAdmin

__all__ = ["ContributorAdmin", "DossierAdmin"]
