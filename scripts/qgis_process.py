"""Calls the real qgis_process, in a scratch profile and with this checkout as the plugin."""

from __future__ import annotations

import json
import os
import shutil
import subprocess
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent

# Debian 12's wrapper script passes an option that its own program does not know.
PROGRAMS = ("qgis_process.bin", "qgis_process")


class QgisProcess:
    def __init__(self, profile: Path, plugin: Path = ROOT, locale: str = "") -> None:
        if locale:
            set_locale(profile, locale)
        (profile / "plugins").mkdir()
        (profile / "plugins" / "rockhead").symlink_to(plugin)
        self.program = next(filter(None, map(shutil.which, PROGRAMS)), PROGRAMS[-1])
        self.environment = {
            **os.environ,
            "QT_QPA_PLATFORM": "offscreen",
            "QGIS_CUSTOM_CONFIG_PATH": str(profile),
            "XDG_RUNTIME_DIR": str(profile),
            "QGIS_PLUGINPATH": str(profile / "plugins"),
            "PYTHONDONTWRITEBYTECODE": "1",
            **(system_locale(profile, locale) if locale else {}),
        }
        self.call("plugins", "enable", "rockhead")

    def call(self, *arguments: str) -> str:
        """What the program prints. A failure raises RuntimeError with its messages."""
        command = [self.program, *arguments]
        done = subprocess.run(command, env=self.environment, capture_output=True, encoding="utf-8", check=False)
        if done.returncode:
            raise RuntimeError(f"qgis_process {' '.join(arguments)}\n{done.stdout}\n{done.stderr}")
        return done.stdout

    def run(self, algorithm: str, **parameters: Any) -> dict[str, Any]:
        """Run an algorithm by its full id, or a model by its path, and return the results. A list repeats its name."""
        pairs = [
            f"{name}={item}"
            for name, value in parameters.items()
            for item in (value if isinstance(value, list) else [value])
        ]
        printed = self.call("--json", "run", algorithm, "--", *pairs)
        return dict(json.loads(printed[printed.index("{") :])["results"])


def set_locale(profiles: Path, locale: str) -> None:
    """As a user does under Settings, Options, General."""
    settings = profiles / "profiles" / "default" / "QGIS" / "QGIS3.ini"
    settings.parent.mkdir(parents=True)
    settings.write_text(f"[locale]\noverrideFlag=true\nuserLocale={locale}\nglobalLocale={locale}\n", encoding="utf-8")


def system_locale(folder: Path, locale: str) -> dict[str, str]:
    """The environment of a computer that is set to a locale, which need not be installed here."""
    subprocess.run(["localedef", "-i", locale, "-f", "UTF-8", folder / f"{locale}.UTF-8"], check=True)
    return {"LOCPATH": str(folder), "LC_ALL": f"{locale}.UTF-8"}


@contextmanager
def scratch_profile(plugin: Path = ROOT, locale: str = "") -> Iterator[QgisProcess]:
    with tempfile.TemporaryDirectory(prefix="rockhead-profile-") as profile:
        yield QgisProcess(Path(profile), plugin, locale)
