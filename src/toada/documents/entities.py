"""HTML's character references, which Markdown and subtitles may hold too.

Their table is slow to import, and most texts have none, so it is imported late.
"""


def is_entity(reference: str) -> bool:
    from html.entities import html5

    return reference[1] == "#" or reference[1:] in html5


def unescape(entity: str) -> str:
    import html

    return html.unescape(entity)
