"""The lines of a long text, a block at a time, so that they are never all in memory."""

from collections.abc import Iterator

_BLOCK = 1 << 18


def blocks(text: str, start: int = 0) -> Iterator[tuple[int, list[str]]]:
    """Each block's lines, and the number of its first."""
    number = text.count("\n", 0, start) + 1
    while start < len(text):
        end = text.find("\n", start + _BLOCK)
        end = len(text) if end < 0 else end
        lines = text[start:end].split("\n")
        yield number, lines
        number, start = number + len(lines), end + 1


def numbered(text: str, start: int = 0) -> Iterator[tuple[int, str]]:
    for first, lines in blocks(text, start):
        yield from enumerate(lines, first)
