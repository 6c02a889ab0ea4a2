"""Follows every link of the site, as an anonymous visitor."""

from urllib.parse import urldefrag, urljoin, urlsplit

from lxml import html

_SITE = "https://album.example"


def crawl(client, follow=lambda url: True):
    """Gives each address with its response. A list's parameters combine without end, so a page
    that has any gives only its links that have none."""
    queue, seen = ["/", "/sitemap.xml", "/iiif/collection.json"], set()
    for url in queue:
        response = client.get(url, follow=True)
        yield url, response
        if not response.get("Content-Type", "").startswith("text/html") or url.startswith(
            "/admin/"
        ):
            continue
        page = html.fromstring(response.text)
        ids = set(page.xpath("//@id"))
        assert {link[1:] for link in page.xpath("//a/@href[starts-with(., '#')]")} <= ids, url
        for link in page.xpath("//a/@href | //img/@src | //link/@href | //script/@src"):
            target = urldefrag(urljoin(url, link.removeprefix(_SITE))).url
            is_wanted = (
                "?" not in url or "?" not in target or urlsplit(target).query.startswith("page=")
            )
            if target.startswith("/") and is_wanted and target not in seen and follow(target):
                seen.add(target)
                queue.append(target)
