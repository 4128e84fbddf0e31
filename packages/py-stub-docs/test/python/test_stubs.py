"""The stubs promise exactly what the code does, and the code is that of Python 3.9."""

import ast
import dataclasses
import importlib
import inspect
import unittest
from pathlib import Path

import pci_dmc
from pci_dmc._native.c_types import NUMBER_TYPES
from pci_dmc._native.functions import declared_functions

ROOT = Path(pci_dmc.__file__).parent


def stub_classes(path):
    """Runs a stub as if it were the module, so that both can be inspected alike."""
    name = ".".join(path.relative_to(ROOT.parent).with_suffix("").parts)
    module = importlib.import_module(name)
    names = {"__name__": name, "__package__": module.__package__}
    exec("from __future__ import annotations\n" + path.read_text("utf-8"), names)
    return own_classes(names, name), own_classes(vars(module), name)


def own_classes(names, module):
    classes = {name: it for name, it in names.items() if inspect.isclass(it)}
    return {name: it for name, it in classes.items() if it.__module__ == module}


def shape(cls):
    fields = dataclasses.fields(cls) if dataclasses.is_dataclass(cls) else ()
    methods = inspect.getmembers(cls, inspect.isfunction)
    return cls.__bases__, [(it.name, it.type) for it in fields], {
        name: str(inspect.signature(method)) for name, method in methods
    }


def annotation_of(c_type):
    if c_type.endswith("*"):
        return NUMBER_TYPES[c_type[:-1]]
    named = {"CSTR": "bytes", "CALLBACK": "InterruptCallback | None", "void": "None"}
    return named.get(c_type, "float" if c_type[0] == "F" else "int")


def resolved(annotation):
    if not annotation.startswith("Array["):
        return annotation
    return getattr(importlib.import_module("ctypes"), annotation[len("Array[") : -1])


class StubTest(unittest.TestCase):
    maxDiff = None

    def test_each_chapter_has_the_classes_and_signatures_of_its_stub(self):
        modules = sorted(ROOT.glob("generated/wrappers/ch*.py"))
        self.assertEqual(len(modules), len(pci_dmc.Api.__bases__))
        for module in modules:
            with self.subTest(module.name):
                promised, real = stub_classes(module.with_suffix(".pyi"))
                self.assertEqual(
                    {name: shape(cls) for name, cls in promised.items()},
                    {name: shape(cls) for name, cls in real.items()},
                )

    def test_the_driver_binds_the_prototypes_of_its_stubs(self):
        stubs = [stub_classes(path)[0] for path in ROOT.glob("generated/functions/*.pyi")]
        members = [it for stub in stubs for cls in stub.values() for it in vars(cls).items()]
        methods = {name: it for name, it in members if callable(it)}
        self.assertEqual(
            {name: [*map(resolved, it.__annotations__.values())] for name, it in methods.items()},
            {
                name: list(map(annotation_of, [*it.params.values(), it.returns]))
                for name, it in declared_functions(pci_dmc.Driver).items()
            },
        )

    def test_every_wrapper_has_a_docstring(self):
        wrappers = inspect.getmembers(pci_dmc.Api, inspect.isfunction)
        self.assertEqual([name for name, it in wrappers if not it.__doc__], ["__init__"])
        self.assertIn("max_velocity: The top speed", pci_dmc.Api.start_tr_move.__doc__)

    def test_every_file_has_the_syntax_of_python_3_9(self):
        for path in [*ROOT.rglob("*.py"), *ROOT.rglob("*.pyi")]:
            with self.subTest(path.name):
                tree = ast.parse(path.read_bytes(), feature_version=(3, 9))
                self.assertIsInstance(tree, ast.Module)
