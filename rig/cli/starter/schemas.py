"""JSON Schemas (draft 7) of the typed files, from the models that read them.

They describe what is typed, not what the models hold. The rig reads every scalar as text, and an
editor takes `17.10`, `1` and `yes` for numbers and booleans, so each scalar has several types.
"""

import json
from collections.abc import Callable
from pathlib import Path
from typing import Any

from pydantic.json_schema import GenerateJsonSchema, JsonSchemaValue
from pydantic_core import core_schema

from rig.evidence.folder import replace_bytes
from rig.files.loading import kind_named_by
from rig.model.descriptions import description_of, unwrapped
from rig.model.errors import InputError, writing
from rig.model.schema import FORMAT, Document
from rig.model.units import EXAMPLES
from rig.runs.checking import models

FOLDER = "schemas"

_DRAFT = "http://json-schema.org/draft-07/schema#"  # a name: validators have it built in
_MARK = "Written by rig schemas, which replaces it."
_TEXT = ["string", "number", "boolean"]
_WORDS = ("true", "false", "yes", "no", "on", "off", "t", "f", "y", "n", "1", "0")
_TRUTH = "|".join("".join(f"[{c}{c.upper()}]" for c in word) for word in _WORDS)


def schema_files() -> dict[str, bytes]:
    """By their paths from the project's folder."""
    schemas: dict[str, JsonSchemaValue] = {}
    for model in models():
        own = _schema(model, kind := kind_named_by(model))
        first = schemas.setdefault(kind, own)  # models that read one kind of file share a schema
        for key in ("properties", "definitions"):
            for name, part in own[key].items():
                if "enum" in part.get("items", ()) or name not in first[key]:
                    first[key][name] = part
    return {
        _path(k): (json.dumps(schema, indent=1) + "\n").encode() for k, schema in schemas.items()
    }


def editor_line(kind: str) -> str:
    return f"# yaml-language-server: $schema={_path(kind)}\n"


def write_schemas(project: Path) -> None:
    """Replaces the schemas of an earlier release, and no other file."""
    files = {project / name: content for name, content in schema_files().items()}
    with writing(project / FOLDER):
        for path in files:
            if path.exists() and _MARK.encode() not in path.read_bytes():
                raise InputError(f"{path} was not written by the rig. Move it away, and try again.")
        (project / FOLDER).mkdir(parents=True, exist_ok=True)
        for path, content in files.items():
            replace_bytes(path, content)


def _path(kind: str) -> str:
    return f"{FOLDER}/{kind}.json"


def _schema(model: type[Document], kind: str) -> JsonSchemaValue:
    schema = model.model_json_schema(
        ref_template="#/definitions/{model}", schema_generator=_AsTyped
    )
    version = {"enum": [FORMAT, str(FORMAT)], "default": FORMAT}
    schema["properties"]["format"] = _described(version, description_of(model, "format"))
    schema["definitions"] = schema.pop("$defs", {})
    return {"$schema": _DRAFT, "$comment": _MARK} | schema | {"title": f"crossing-rig {kind}"}


def _described(typed: JsonSchemaValue, description: str) -> JsonSchemaValue:
    """Any hint on how to type the value comes last."""
    if not description:
        return typed
    if "$ref" in typed:  # draft 7 ignores whatever stands beside a reference
        return {"allOf": [{"$ref": typed["$ref"]}], "description": description}
    hint = typed.get("description", "").removeprefix(description)
    return typed | {"description": f"{description} {hint}".strip()}


def _tried(reader: Callable[..., object], text: str) -> object:
    try:
        return reader(text)
    except ValueError:
        return None


def _figures(reader: Callable[..., object]) -> list[str]:
    """The sample figures that a validator reads. It is asked, as its code cannot be inspected."""
    read = {text: _tried(reader, text) for text in (*EXAMPLES.values(), "160 W")}
    return [text for text, value in read.items() if isinstance(value, float | tuple)]


def _figure(examples: list[str]) -> JsonSchemaValue:
    hint = f'A figure with its unit, such as "{examples[0]}".'
    return {"type": "string", "description": hint, "errorMessage": hint}


class _AsTyped(GenerateJsonSchema):
    def field_title_should_be_set(self, schema: Any) -> bool:
        return False

    def model_schema(self, schema: core_schema.ModelSchema) -> JsonSchemaValue:
        typed = super().model_schema(schema)
        if "description" in typed:
            typed["description"] = unwrapped(typed["description"])
        typed["properties"] = {
            key: _described(part, description_of(schema["cls"], key))
            for key, part in typed["properties"].items()
        }
        return typed

    def str_schema(self, schema: core_schema.StringSchema) -> JsonSchemaValue:
        return super().str_schema(schema) | {"type": _TEXT}

    def int_schema(self, schema: core_schema.IntSchema) -> JsonSchemaValue:
        as_text = {"type": ["integer", "string"], "pattern": r"^\s*[-+]?[0-9][0-9_]*(\.0+)?\s*$"}
        return super().int_schema(schema) | as_text

    def float_schema(self, schema: core_schema.FloatSchema) -> JsonSchemaValue:
        as_text = {"type": ["number", "string"], "pattern": r"^\s*[-+]?[0-9.,][-+0-9.,_eE]*\s*$"}
        return super().float_schema(schema) | as_text

    def bool_schema(self, schema: core_schema.BoolSchema) -> JsonSchemaValue:
        types = ["boolean", "string", "integer"]
        return {"type": types, "pattern": f"^({_TRUTH})$", "minimum": 0, "maximum": 1}

    def date_schema(self, schema: core_schema.DateSchema) -> JsonSchemaValue:
        hint = "A date, such as 2026-03-31."
        return {"type": "string", "pattern": "^[0-9]{4}-[0-9]{2}-[0-9]{2}", "description": hint}

    def nullable_schema(self, schema: core_schema.NullableSchema) -> JsonSchemaValue:
        """What is optional is left out; a blank is an error."""
        return self.generate_inner(schema["schema"])

    def default_schema(self, schema: core_schema.WithDefaultSchema) -> JsonSchemaValue:
        """An editor would type the default, and a figure's has lost its unit."""
        typed, default = self.generate_inner(schema["schema"]), schema.get("default")
        plain = isinstance(default, str | int) and default != "" and typed.get("type") != "string"
        return typed | {"default": default} if plain or (default and "enum" in typed) else typed

    def tuple_schema(self, schema: core_schema.TupleSchema) -> JsonSchemaValue:
        typed = super().tuple_schema(schema)
        if "prefixItems" in typed:
            typed["items"] = typed.pop("prefixItems")
        return typed

    def dict_schema(self, schema: core_schema.DictSchema) -> JsonSchemaValue:
        typed = super().dict_schema(schema)
        if names := typed.pop("propertyNames", {}).get("enum"):  # an editor offers only properties
            typed["properties"] = dict.fromkeys(names, typed["additionalProperties"])
            typed["additionalProperties"] = False
        return typed

    def function_before_schema(
        self, schema: core_schema.BeforeValidatorFunctionSchema
    ) -> JsonSchemaValue:
        reader = schema["function"]["function"]
        if examples := _figures(reader):
            typed = _figure(examples)
            unit = {"pattern": r"[0-9].*[^0-9\s.,]", "patternErrorMessage": typed["description"]}
            return typed | unit
        whole = self.generate_inner(schema["schema"])
        has_short_form = isinstance(_tried(reader, "text"), dict | list)
        return {"anyOf": [{"type": _TEXT}, whole]} if has_short_form else whole

    def function_plain_schema(
        self, schema: core_schema.PlainValidatorFunctionSchema
    ) -> JsonSchemaValue:
        examples = _figures(schema["function"]["function"])
        return _figure(examples) if examples else {"type": "string"}
