"""The messages of the console and of its bench process, in the page's language."""

from functools import cache

from rig.cli.console.traces import Json
from rig.reporting.words import Words


@cache
def plain_words(language: str) -> Words:
    """For what belongs to no one run."""
    return Words(language)


def in_language(state: Json, words: Words) -> Json:
    """A message with no translation stays in English. Such warnings are given apart."""
    said = {key: words.say(state[key]) for key in ("error", "notice", "ended") if state.get(key)}
    said_too: Json = {"alarms": [*map(words.say, state["alarms"])]} if "alarms" in state else {}
    if warnings := state.get("warnings"):
        english = [w for w in warnings if words.language != "en" and words.say(w) == w]
        said_too |= {"warnings": [words.say(w) for w in warnings if w not in english]}
        said_too |= {"inEnglish": english}
    if prompt := state.get("prompt"):
        question = prompt["question"]
        labels = {text: words.say(text) for text in (question["text"], *question["choices"])}
        said_too["prompt"] = prompt | {"labels": labels}
    return state | said | said_too
