"""Prints what the Python package in the given folder exports, from the text of its annotations."""

import enum
import inspect
import re
import sys
from typing import Any


def signature(function: Any) -> str:
    return re.sub(r"'| at 0x\w+", "", str(inspect.signature(function)))


def members(kind: type) -> dict[str, str]:
    if issubclass(kind, enum.Enum):
        return {name: f" = {member.value!r}" for name, member in kind.__members__.items()}
    found: dict[str, str] = {}
    for base in reversed(kind.__mro__):
        if not base.__module__.startswith("pci_dmc"):
            continue
        for name, value in vars(base).items():
            if inspect.isfunction(value) and "pci_dmc" in value.__code__.co_filename:
                found[name] = signature(value)
            elif isinstance(value, property):
                found[name] = ": property"
        for name, hint in inspect.get_annotations(base).items():
            found[name] = f": {getattr(hint, '__forward_arg__', getattr(hint, '__name__', hint))}"
    return {name: found[name] for name in sorted(found) if name == "__init__" or name[0] != "_"}


sys.path.insert(0, sys.argv[1])
package = __import__("pci_dmc.aio")
exports = dict(sorted(vars(package).items()))
own_to_aio = {name: it for name, it in vars(package.aio).items() if exports.get(name) is not it}
exports.update({f"aio.{name}": own_to_aio[name] for name in sorted(own_to_aio) if name[0] != "_"})
for exported, thing in exports.items():
    if exported[0] == "_" or inspect.ismodule(thing):
        continue
    if inspect.isclass(thing):
        print(f"class {exported}")
        for member_name, rest in members(thing).items():
            print(f"  {member_name}{rest}")
    else:
        print(f"def {exported}{signature(thing)}" if inspect.isfunction(thing) else exported)
