"""The manual's pages, as their fences, code spans, links and headings."""

import re
import shlex
from collections import Counter
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).parents[1]

_FENCE = re.compile(r"^( *)```(\w*)[^\n]*\n(.*?)^\1```$", re.M | re.S)


@dataclass(frozen=True)
class Fence:
    language: str
    text: str
    line: int

    @property
    def commands(self):
        """Each line, or each part of one that `&&` or the like joins."""
        for line in self.text.replace("\\\n", " ").splitlines():
            for part in re.split(r" (?:&&|\|\||\||>|;) ", line):
                yield part.strip().removeprefix("$ ").removeprefix("uv run ")


@dataclass(frozen=True)
class Page:
    path: Path

    def __str__(self):
        return self.path.name

    @property
    def text(self):
        return self.path.read_text(encoding="utf-8")

    @property
    def prose(self):
        return _FENCE.sub("", self.text)

    @property
    def spans(self):
        return re.findall(r"`([^`]+)`", self.prose)

    @property
    def links(self):
        targets = re.findall(r"\]\(([^)\s]+)", re.sub(r"`[^`]+`", "", self.prose))
        return [target for target in targets if not re.match(r"[a-z]+:", target)]

    @property
    def anchors(self):
        """As GitHub makes them."""
        seen = Counter()
        for heading in re.findall(r"^#+ (.*)", self.prose, re.M):
            slug = re.sub(r"[^\w\- ]|\]\(.*?\)", "", heading.lower()).replace(" ", "-")
            yield f"{slug}-{seen[slug]}" if seen[slug] else slug
            seen[slug] += 1

    def fences(self, *languages):
        text = self.text
        return [
            Fence(m[2], re.sub(f"(?m)^{m[1]}", "", m[3]), text.count("\n", 0, m.start()) + 1)
            for m in _FENCE.finditer(text)
            if m[2] in languages or not languages
        ]


def words(command):
    return shlex.split(command, comments=True)


PAGES = [Page(ROOT / "README.md"), *map(Page, sorted((ROOT / "docs").rglob("*.md")))]
