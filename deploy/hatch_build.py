"""Compiles the translations into the wheel."""

import runpy
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class CompileTranslations(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        translations = runpy.run_path(str(Path(self.root, "grader", "translations.py")))
        for catalogue in translations["catalogues"]():
            translations["compile_catalogue"](catalogue)
