"""The console's one page. Its script, style and words are inside it, so it loads nothing."""

import json
from base64 import b64encode
from hashlib import sha256

import yaml

from rig.files.shipped import ROOT
from rig.reporting.words import LANGUAGES, Words

FILES = ROOT / "reports" / "console"
SCRIPTS = (
    "basics",
    "trace",
    "drawing",
    "diagram",
    "clauses",
    "failures",
    "prompt",
    "checklist",
    "manual",
    "replay",
    "main",
)
# What the dossier has a word for is called the same here.
_FROM_THE_DOSSIER = """pass fail error inconclusive not_tested not_applicable yes no virtual
incomplete spread clauses tests maker type serial firmware operator
witnesses place conditions customer equipment on_bench decimal_mark checklist"""


def words() -> dict[str, dict[str, str]]:
    """By language. The console's own file gives each word in the order of LANGUAGES."""
    own = yaml.load((FILES / "words.yaml").read_bytes(), yaml.BaseLoader)
    found = {}
    for index, language in enumerate(LANGUAGES):
        shared = Words(language).all
        found[language] = {key: shared[key] for key in _FROM_THE_DOSSIER.split()}
        found[language] |= {key: translations[index] for key, translations in own.items()}
    return found


def page() -> tuple[str, str]:
    """The page, and the content security policy that allows just its own script and style."""

    def read(name: str) -> str:
        return (FILES / name).read_text(encoding="utf-8")

    def allowed(source: str) -> str:
        return f"'sha256-{b64encode(sha256(source.encode()).digest()).decode()}'"

    spoken = json.dumps(words()).replace("<", "\\u003c")
    script = f'"use strict";\nconst WORDS = {spoken};\n' + "".join(read(f"{n}.js") for n in SCRIPTS)
    style = read("console.css")
    html = read("console.html").replace("<style></style>", f"<style>{style}</style>")
    return html.replace("<script></script>", f"<script>{script}</script>"), (
        f"default-src 'none'; script-src {allowed(script)}; style-src {allowed(style)}; "
        "connect-src 'self'; img-src data:; base-uri 'none'; form-action 'none'"
    )
