"""Searches for the library as each of the given hosts would."""

import json
import sys

from pci_dmc import LibraryError
from pci_dmc._native.locate import Host, locate


def search(library, host):
    try:
        found = locate(library, Host(host["platform"], host["arch"], host["execPath"], host["env"]))
        return {"path": found.path, "cardLibraryPath": found.card_library_path}
    except LibraryError as error:
        return {"reason": error.reason, "problem": error.args[1]}


json.dump([search(it.get("library"), it["host"]) for it in json.load(sys.stdin)], sys.stdout)
