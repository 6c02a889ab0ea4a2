"""A program written against a release keeps working in every later one."""

import inspect
import re
from importlib import import_module
from itertools import zip_longest
from pathlib import Path

import pytest

from tests.releases import interface

RELEASES = sorted(path.parent for path in Path(__file__).parent.glob("*/names.txt"))
each_release = pytest.mark.parametrize("release", RELEASES, ids=lambda path: path.name)


def recorded(release, name):
    return (release / f"{name}.txt").read_text().splitlines()


def signature_from(arguments):
    source = f"def function{re.sub('=(?=[,)])', '=None', arguments)}: pass"
    exec(source, scope := {})
    return inspect.signature(scope["function"])


def accepts_the_same_calls(old, new):
    def positional(signature):
        return [each for each in signature.parameters.values() if each.kind < each.VAR_POSITIONAL]

    kinds = {each.kind for each in new.parameters.values()}
    for before, now in zip_longest(positional(old), positional(new)):
        if before and not (now and now.name == before.name and now.kind >= before.kind):
            return False
    for before in old.parameters.values():
        now = new.parameters.get(before.name)
        if before.kind in (before.VAR_POSITIONAL, before.VAR_KEYWORD):
            if before.kind not in kinds:
                return False
        elif now is None or (now.default is now.empty and before.default is not before.empty):
            return False
    added = (each for name, each in new.parameters.items() if name not in old.parameters)
    return all(
        each.default is not each.empty or each.kind in (each.VAR_POSITIONAL, each.VAR_KEYWORD)
        for each in added
    )


def signature_of(value):
    """Early releases of Python 3.11 prefer an inherited `__new__` to a nearer `__init__`."""
    signature = inspect.signature(value)
    if inspect.isclass(value) and str(signature) == "(*args, **kwargs)":
        return inspect.signature(next(each for each in value.__mro__ if "__init__" in vars(each)))
    return signature


def fault_in(line):
    module, name, member, arguments = re.fullmatch(r"(\S+) ?(\w*)\.?(\w*)(.*)", line).groups()
    try:
        value = import_module(module)
        value = getattr(value, name) if name else value
    except (ImportError, AttributeError):
        return f"{line} is gone"
    if member and not interface.has_member(value, member):
        return f"{line} is gone"
    if arguments:
        now = signature_of(getattr(value, member) if member else value)
        if not accepts_the_same_calls(signature_from(arguments), now):
            return f"{line} now takes {now}"
    return None


@each_release
def test_released_names_are_importable_and_take_the_same_arguments(release):
    assert list(filter(None, map(fault_in, recorded(release, "names")))) == []


@pytest.mark.parametrize(
    ("old", "new", "is_compatible"),
    [
        ("(a, b=)", "(a, b=, c=, *, d=)", True),
        ("(a, *, b=)", "(a, b=)", True),
        ("(a, b)", "(b, a)", False),
        ("(a, b=)", "(a, b)", False),
        ("(a, b=)", "(a, *, b=)", False),
        ("(a)", "(a, /)", False),
        ("(a)", "(a, *, b)", False),
        ("(a, **more)", "(a)", False),
    ],
)
def test_the_comparison_of_arguments_tells_a_break_from_an_addition(old, new, is_compatible):
    assert accepts_the_same_calls(signature_from(old), signature_from(new)) == is_compatible


@pytest.mark.django_db
@each_release
@pytest.mark.parametrize("name", ["commands", "routes", "rest"])
def test_released_commands_routes_and_rest_fields_remain(release, name):
    now = set(getattr(interface, name)())
    assert [
        line for line in recorded(release, name) if line not in now and not is_demand(line)
    ] == []


@pytest.mark.django_db
@each_release
def test_a_request_that_was_accepted_lacks_no_field_that_is_now_required(release):
    before = set(recorded(release, "rest"))

    def is_in_a_released_object(line):
        return f"{line.removesuffix(' is required').rpartition('.')[0]}: object" in before

    demands = filter(is_in_a_released_object, filter(is_demand, interface.rest()))
    assert [line for line in demands if line not in before] == []


def is_demand(line):
    return line.endswith(" is required")
