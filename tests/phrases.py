"""The English that can reach a dossier or the console: from the source, and from a run.

The source gives the texts that only a failure shows. A run gives those that are built of parts.
"""

import ast
import re
from functools import cache
from itertools import islice, product
from pathlib import Path

import yaml

from rig.evidence import journal
from rig.evidence.results import Results
from rig.files.loading import load
from rig.files.shipped import shipped
from rig.files.translations import shipped_phrases
from rig.model.clauses import Catalogue
from rig.reporting.words import Words

from support import pdf_pages

ROOT = Path(__file__).parents[1]
NEVER_SHOWN = ROOT / "tests" / "data" / "never-shown"  # a text a line, as `in_source` gives it
FRAMES = ROOT / "tests" / "data" / "phrase-frames.yaml"
SOURCES = (
    "rig/judge/*.py",
    "rig/rules/*.py",
    "rig/plugin/author/*.py",
    "rig/plugin/attempt*.py",
    "rig/plugin/e*.py",
    "rig/plugin/reports.py",
    "rig/plugin/timeouts.py",
    "rig/plugin/workers/*.py",
    "rig/bench/*.py",
    "rig/bench/safety/*.py",
    "rig/drivers/*.py",
    "rig/runs/owner.py",
    "rig/runs/operator/*.py",
    "rig/evidence/outcome.py",
    "rig/evidence/results.py",
    "rig/evidence/checklist.py",
    "rig/cli/console/*.py",
    "rig/equipment/**/*.py",
    "test_plans/**/*.py",
)
LEFT_OUT = re.compile(
    r"/(virtual|commands|explore)/|/(virtual|doctor\w*|derive|table|wiring|setup|missing_figures)\.py"
    r"|/(console/__init__|console/page|console/access|operator/(terminal|sheet)|track_plan|(worked_)?free)\.py"
)
# What is said to the writer of a file or a test stays in English. The operator's slips do not.
FOR_WRITERS = {"InputError", "Problem", "ValueError", "TypeError", "Field", "free", "compile"}
FOR_OPERATORS = re.compile(r"/console/|/operator/(questions|recording)\.py")
SYMBOLS = {"max", "min", "ohm", "rms", "ms", "us", "km", "mm", "cm", "kg"}
VALUE = "0"  # stands for what an f-string puts in


def _spellings(node):
    if isinstance(node, ast.Constant) and isinstance(node.value, str):
        return [node.value]
    if isinstance(node, ast.FormattedValue):
        return _spellings(node.value) or [VALUE]
    if isinstance(node, ast.JoinedStr):
        return _joined(node.values)
    if isinstance(node, ast.IfExp) and (_spellings(node.body) or _spellings(node.orelse)):
        return [*(_spellings(node.body) or [VALUE]), *(_spellings(node.orelse) or [VALUE])]
    if isinstance(node, ast.BinOp) and (_spellings(node.left) or _spellings(node.right)):
        if isinstance(node.op, ast.Add):
            return _joined([node.left, node.right])
        if isinstance(node.op, ast.Mult):
            return ["", *_spellings(node.left), *_spellings(node.right)]
    return []


def _joined(nodes):
    return [
        "".join(each) for each in islice(product(*(_spellings(n) or [VALUE] for n in nodes)), 16)
    ]


def _texts(node, passed_over, is_a_part=False):
    if isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant):
        return
    if isinstance(node, ast.Call) and getattr(node.func, "id", "") in passed_over:
        return
    if isinstance(node, ast.FunctionDef):
        yield from _of_a_function(node)
    spellings = _spellings(node)
    yield from ((node, text) for text in spellings if not is_a_part and " " in text.strip())
    for child in ast.iter_child_nodes(node):
        is_a_test = isinstance(node, ast.IfExp) and child is node.test
        yield from _texts(child, passed_over, bool(spellings) and not is_a_test)


def _of_a_function(node):
    """A test's title, and a standing rule's name and statement."""
    if node.name.startswith("test_"):
        words = node.name.removeprefix("test_").replace("_", " ")
        yield node, words[0].upper() + words[1:]
    for call in (d for d in node.decorator_list if isinstance(d, ast.Call)):
        if getattr(call.func, "id", "") == "rule":
            yield node, " ".join(ast.get_docstring(node).split())
            yield from ((node, name) for name in _spellings(call.args[0]))


def in_source():
    """By text, its first place. A piece that only joins others is no text."""
    found = {}
    for path in (path for pattern in SOURCES for path in sorted(ROOT.glob(pattern))):
        name = path.relative_to(ROOT).as_posix()
        if not LEFT_OUT.search(name):
            passed_over = FOR_WRITERS - ({"InputError"} if FOR_OPERATORS.search(name) else set())
            for node, text in _texts(ast.parse(path.read_text(encoding="utf-8")), passed_over):
                if re.search("[a-z]{2}", text) and text[0] not in " ,;:.":
                    found.setdefault(text.strip(), f"{name}:{node.lineno}")
    lists = (path.read_text(encoding="utf-8") for path in NEVER_SHOWN.glob("*.txt"))
    never = {line for each in lists for line in each.splitlines()}
    frames = yaml.load(FRAMES.read_bytes(), yaml.BaseLoader)
    shown = (
        (text, place) for text, place in found.items() if text.replace("\n", "\\n") not in never
    )
    return {whole: place for text, place in shown for whole in frames.get(text, [text])}


@cache
def catalogues():
    return {name: load(path, Catalogue).model for name, path in shipped("catalogue").items()}


def in_catalogues():
    """By text, its catalogue. Summaries and notes are translated in the catalogue itself."""
    found = {}
    for name, catalogue in catalogues().items():
        texts = [catalogue.title, catalogue.edition, *catalogue.places, *catalogue.declared]
        for _, _, clause in catalogue.entries:
            texts += [*clause.limits, *(clause.ask.choices if clause.ask else ())]
            texts += [
                band.doubt for band in (clause.mask.bands if clause.mask else ()) if band.doubt
            ]
        asked = (clause.ask.attach for _, _, clause in catalogue.entries if clause.ask)
        texts += [f"The {what} is attached." for what in asked if what]
        found |= dict.fromkeys(texts, f"test_plans/{name}/clauses.yaml")
    return found


def in_run(results):
    """By text, a test that has it."""
    found = {}
    for rule in results.run.rules:
        found |= dict.fromkeys((rule.name, rule.statement, rule.exceptions), rule.name)
    for step in results.run.checklist:
        texts = [step.title, step.place, *(t for q in step.questions for t in (q.text, *q.choices))]
        found |= dict.fromkeys(texts, step.id)
    for outcome in (outcome for outcome in results.outcomes if outcome.clauses):
        test, end = outcome.test, outcome.end
        texts = [test.title.partition(" [")[0], *test.parameters.values(), *test.waivers.values()]
        texts += [step.text for step in end.steps]
        texts += [finding.message for c in outcome.clauses for finding in outcome.findings(c)]
        for judged in (judged for judged in end.checks if not judged.check.asked):
            check = judged.check
            events = [event for event in (check.start, check.end) if event is not None]
            terms = [*check.states, *events, *(e.state for e in events if e.state is not None)]
            texts += [check.name, judged.reading.note, *(term.label for term in terms)]
            texts += [check.curve.x, check.curve.y] if check.curve else []
        found |= dict.fromkeys(filter(None, texts), test.id)
    return found


def untranslated(texts, words, names=()):
    """Those with an unknown part, or with a part that was kept and is made of English words."""
    for text in texts:
        found = words.translator.render(text)
        if found is None or any(_english_in(kept, names) for kept in found.kept):
            yield text


def _english_in(kept, names):
    """Words, also those that a name such as "no-flash" or "reset-in-t1.a_to_b" is made of."""
    pieces = (piece for piece in re.split(r"[\s+,;:()]", kept) if piece not in names)
    parts = (part for piece in pieces if "/" not in piece for part in piece.split("-"))
    words = (part for part in parts if re.fullmatch(r"[a-z]{2,}(_[a-z]+)*", part))
    return {*words} - {*names, *SYMBOLS}


def untranslated_in_run(folder):
    """Polish stands for both languages, as another test shows that each phrase has both."""
    results = Results(journal.read(folder / "journal.jsonl"))
    names = {part for wire in results.wires for part in (wire, *wire.split("."))}
    texts = in_run(results)
    return {text: texts[text] for text in untranslated(texts, Words.of(results, "pl"), names)}


def _words_of(texts):
    """Those that stand alone. A point before one marks the end of a clause's id, on a new line."""
    marks = ",;:!?()[]„“”\"'"
    tokens = (token.lstrip(marks).rstrip(f".{marks}") for text in texts for token in text.split())
    return {token.casefold() for token in tokens if token.isalpha() and len(token) > 1}


@cache
def _english_words(language):
    """The words of the project's English that its Polish or Czech does not have."""
    said = {english: words[language] for english, words in shipped_phrases().items()}
    clauses = (clause for each in catalogues().values() for _, _, clause in each.entries)
    said |= {clause.summary: getattr(clause, language) for clause in clauses}
    fixed = {key: text for key, text in Words().all.items() if isinstance(text, str)}
    said |= {text: Words(language).all[key] for key, text in fixed.items()}
    return _words_of(said) - _words_of(said.values()) - SYMBOLS | {"the", "is", "of", "and"}


def english_in_pdf(path, language, typed=()):
    """English words, and figures with a decimal point.

    `typed` are the user's own texts. A virtual instrument's identity is its own text too.
    """
    whole = " ".join(pdf_pages(path))
    for text in (*typed, ", VIRTUAL"):
        whole = whole.replace(text, "")
    points = re.findall(
        r"(?<![\w./-])\d+\.\d+ (?:m?s|m?V|m?A|m|k?Hz|dB)(?=[,;:)]| [^a-z]|$)", whole
    )
    return _words_of([whole]) & _english_words(language) | {*points}
