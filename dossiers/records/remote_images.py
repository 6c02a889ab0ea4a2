"""An image on another server."""

from dataclasses import dataclass

# How each version of the Image API names a whole image. A stored address thus tells its version.
_WHOLE = {1: "full/0/native.jpg", 2: "full/0/default.jpg", 3: "max/0/default.jpg"}


@dataclass(frozen=True)
class RemoteImage:
    url: str
    service: str = ""

    @classmethod
    def served_by(cls, service: str, version: int, region: str = "full") -> "RemoteImage":
        """The image that a IIIF service gives. A region has no service: tiles show the whole."""
        return cls(f"{service}/{region}/{_WHOLE[version]}", service if region == "full" else "")

    @property
    def version(self) -> int:
        return next((version for version, end in _WHOLE.items() if self.url.endswith(end)), 2)

    def at_width(self, width: int) -> str:
        if not self.service:
            return self.url
        return f"{self.service}/full/{width},/{_WHOLE[self.version].partition('/')[2]}"
