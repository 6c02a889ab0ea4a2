"""Describes what the running code offers to programs, one fact to a line.

It is also run inside earlier releases, so it imports nothing of the project.
"""

import ast
import inspect
import json
import pkgutil
from importlib import import_module
from importlib.util import find_spec
from pathlib import Path

from django.core.management import get_commands, load_command_class
from django.urls import URLResolver, get_resolver
from drf_spectacular.generators import SchemaGenerator

PACKAGES = ("adele", "dossiers", "exports", "vocabularies")


def names():
    """`module name(arguments)`, for each name that a module defines and each member of a class."""
    for module_name in modules():
        module = import_module(module_name)
        yield module_name
        for name in _defined_in(module):
            value = getattr(module, name)
            yield f"{module_name} {name}{arguments_of(value)}"
            if inspect.isclass(value) and value.__module__ == module_name:
                for member in _members(value):
                    arguments = arguments_of(getattr(value, member, None))
                    yield f"{module_name} {name}.{member}{arguments}"


def modules():
    for package in PACKAGES:
        yield package
        found = pkgutil.walk_packages(find_spec(package).submodule_search_locations, f"{package}.")
        yield from (each.name for each in found if ".migrations" not in each.name)


def _defined_in(module):
    found = list(getattr(module, "__all__", ()))
    for node in ast.parse(Path(module.__file__).read_text()).body:
        if isinstance(node, ast.FunctionDef | ast.ClassDef):
            found.append(node.name)
        elif isinstance(node, ast.Assign | ast.AnnAssign):
            stored = (each for each in ast.walk(node) if isinstance(each, ast.Name))
            found += [each.id for each in stored if isinstance(each.ctx, ast.Store)]
    return sorted({name for name in found if name[0] != "_" and hasattr(module, name)})


def _members(cls):
    own = {*vars(cls), *getattr(cls, "__dataclass_fields__", ())}
    return sorted(name for name in own if not name.startswith("_") and has_member(cls, name))


def has_member(cls, name):
    missing = object()
    is_field = name in getattr(cls, "__dataclass_fields__", ())
    return is_field or inspect.getattr_static(cls, name, missing) is not missing


def arguments_of(value):
    """Such as `(a, b=, *, c=)`, where `=` marks a default. Empty for what is not our function."""
    function = value.__init__ if inspect.isclass(value) else value
    is_ours = str(getattr(function, "__module__", "")).partition(".")[0] in PACKAGES
    if not (is_ours and inspect.isroutine(inspect.unwrap(function))):
        return ""
    parameters = [
        each.replace(annotation=each.empty, default=each.empty if each.default is each.empty else 0)
        for each in inspect.signature(value).parameters.values()
    ]
    return str(inspect.Signature(parameters)).replace("=0", "=")


def commands():
    for name, app in sorted(get_commands().items()):
        if app in PACKAGES:
            for action in load_command_class(app, name).create_parser("adele", name)._actions:
                if action.container.title in ("options", "positional arguments"):
                    for flag in action.option_strings or [action.dest]:
                        yield f"{name} {flag} dest={action.dest} nargs={action.nargs}"
                        yield from (f"{name} {flag} {choice}" for choice in action.choices or ())


def routes(resolver=None, namespace="", prefix=""):
    for each in (resolver or get_resolver()).url_patterns:
        path = prefix + str(each.pattern).removeprefix("^")
        if isinstance(each, URLResolver):
            inner = f"{namespace}{each.namespace}:" if each.namespace else namespace
            yield from routes(each, inner, path)
        elif each.name and not each.name.startswith("axes_") and each.name != "app_list":
            yield f"{namespace}{each.name} /{path}"


def rest():
    schema = SchemaGenerator().get_schema(public=True)

    def fields(node, path):
        if reference := node.get("$ref"):
            node = schema["components"]["schemas"][reference.rpartition("/")[2]]
        if "type" in node:
            yield f"{path}: {node['type']}"
        yield from (f"{path} = {value}" for value in node.get("enum", ()))
        for part in (*node.get("allOf", ()), *node.get("oneOf", ())):
            yield from fields(part, path)
        if "items" in node:
            yield from fields(node["items"], f"{path}[]")
        for name, inner in node.get("properties", {}).items():
            yield from fields(inner, f"{path}.{name}")
            if " request" in path and name in node.get("required", ()):
                yield f"{path}.{name} is required"

    for address, operations in schema["paths"].items():
        for method, operation in operations.items():
            yield (name := f"{method.upper()} {address}")
            for parameter in operation.get("parameters", ()):
                yield from fields(parameter["schema"], f"{name} ?{parameter['name']}")
            bodies = {"request": operation.get("requestBody", {}), **operation["responses"]}
            for role, body in bodies.items():
                for content in body.get("content", {}).values():
                    yield from fields(content["schema"], f"{name} {role}")


if __name__ == "__main__":
    described = (names, commands, routes, rest)
    print(json.dumps({each.__name__: list(dict.fromkeys(each())) for each in described}))
