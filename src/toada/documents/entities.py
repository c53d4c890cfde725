"""HTML's character references, which Markdown and subtitles may hold too."""


def unescape(entity: str) -> str:
    import html  # Its table is slow to import, and most texts have no entity.

    return html.unescape(entity)
