"""Where the translations of phrases are kept."""

from collections.abc import Iterable
from functools import cache
from pathlib import Path

import yaml

from rig.files.loading import load
from rig.files.shipped import ROOT, TEST_PLANS
from rig.model.translations import Translations

FILE = "translations.yaml"
Phrases = dict[str, dict[str, str]]  # by the English phrase, and then by language

_KINDS = Path(__file__).resolve().parents[1] / "equipment"


def shipped_files() -> list[Path]:
    """The core's, the console's, each kind's, and each document's."""
    core = ROOT / "reports", ROOT / "reports" / "console"
    folders = (*core, *sorted(_KINDS.iterdir()), *sorted(TEST_PLANS.iterdir()))
    return [folder / FILE for folder in folders if (folder / FILE).is_file()]


@cache
def shipped_phrases() -> Phrases:
    """They are read without their checks, which take long and which a test makes."""
    loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
    files = (yaml.load(path.read_bytes(), loader) for path in shipped_files())
    return {phrase: words for file in files for phrase, words in file["phrases"].items()}


def own_phrases(folders: Iterable[Path]) -> Phrases:
    """Those of a laboratory's files in these folders."""
    shipped = {path.resolve() for path in shipped_files()}
    paths = dict.fromkeys((folder / FILE).resolve() for folder in folders)
    found: Phrases = {}
    for path in (path for path in paths if path.is_file() and path not in shipped):
        for phrase, words in load(path, Translations).model.phrases.items():
            found.setdefault(phrase, {}).update(words.model_dump(exclude_defaults=True))
    return found
