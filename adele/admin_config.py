from django.contrib.admin.apps import AdminConfig


class AlbumAdminConfig(AdminConfig):
    default_site = "adele.admin_site.AlbumAdminSite"
