"""Takes the version from package.json, which changesets bumps with the other packages."""

import json
from pathlib import Path

from setuptools import setup

setup(version=json.loads(Path(__file__).with_name("package.json").read_bytes())["version"])
