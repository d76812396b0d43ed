"""All the maker's figures that some clauses need and a unit's file lacks, in one message."""

from collections.abc import Collection
from itertools import groupby

from rig.files.loading import Loaded
from rig.model.equipment import Equipment
from rig.model.errors import nearest
from rig.model.schema import spelt_as
from rig.rules.catalogues import Catalogues


def missing_figures(
    catalogues: Catalogues, scope: Collection[str], file: Loaded[Equipment], warning: bool = False
) -> str:
    """Empty if none is missing."""
    equipment = file.model
    needing: dict[str, dict[str, None]] = {}
    for clause in (clause for clause in catalogues.clauses if clause in scope):
        for name in catalogues.figures_needed(clause, equipment):
            if spelt_as(name, equipment.declared) not in equipment.declared:
                needing.setdefault(spelt_as(name, needing), {})[clause] = None
    if not needing:
        return ""
    count = "1 figure is" if len(needing) == 1 else f"{len(needing)} figures are"
    lines = [
        f"{file.outline.where(('declared',))}: {'warning: ' * warning}{count} missing under "
        f'"declared". Ask the maker, and add {"it" if len(needing) == 1 else "them"} there.'
    ]
    for name in sorted(needing):
        lines += _described(name, catalogues, equipment)
        lines.append(f"    Needed by {_listed(needing[name])}.")
    return "\n".join(lines)


def _described(name: str, catalogues: Catalogues, equipment: Equipment) -> list[str]:
    entries = catalogues.entries_for(name, equipment)
    meaning = next((entry.meaning for entry in entries if entry.meaning), "")
    examples = [entry.example for entry in entries if entry.example]
    examples += (str(end) for entry in entries for end in entry.on(equipment) if end is not None)
    unknown = (n for n in equipment.declared if not catalogues.entries_for(n, equipment))
    lines = [f"  {name}: {meaning}" if meaning else f"  {name}"]
    lines += (f'    Write it like "{name}: {example}".' for example in examples[:1])
    if meant := nearest(name, unknown):
        lines.append(f'    The nearest in the file is "{meant}".')
    return lines


def _listed(clauses: Collection[str]) -> str:
    """Each document is named once."""
    documents = groupby((clause.partition("/") for clause in clauses), lambda parts: parts[0])
    return "; ".join(f"{name}/{', '.join(parts[2] for parts in own)}" for name, own in documents)
