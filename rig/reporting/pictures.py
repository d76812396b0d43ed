"""Photos and logos, told by their content."""


def picture_format(content: bytes) -> str:
    """Empty for anything else: an SVG or a PDF may hold scripts and links."""
    if content.startswith(b"\x89PNG\r\n\x1a\n"):
        return "png"
    return "jpg" if content.startswith(b"\xff\xd8\xff") else ""
