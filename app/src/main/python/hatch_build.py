"""Puts the cluster jar into the wheel: the one that TIPCAST_JAR names, or else one that Maven builds now."""

import os
import shutil
import subprocess
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface
from hatchling.builders.wheel import WheelBuilderConfig


class ClusterJarHook(BuildHookInterface[WheelBuilderConfig]):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        jar = os.environ.get("TIPCAST_JAR") or self._build_jar()
        if not Path(jar).is_file():
            raise SystemExit(f"error: There is no jar at {jar}. TIPCAST_JAR must be the cluster jar's absolute path.")
        build_data["force_include"][jar] = "tipcast/tipcast-cluster.jar"

    def _build_jar(self) -> str:
        app = Path(self.root).parents[2]
        maven = shutil.which("mvn")
        if maven is None:
            raise SystemExit(
                "error: Tipcast's jar must be built, and there is no mvn on the PATH. Install Maven and a JDK,"
                " or name a cluster jar in TIPCAST_JAR."
            )
        jar_alone = ["-DskipChecks", "-Dmaven.test.skip", "-Pcluster"]
        if subprocess.call([maven, "--batch-mode", "--quiet", "package", *jar_alone], cwd=app.parent) != 0:
            raise SystemExit("error: Maven could not build Tipcast's jar. Its reasons are above.")
        return str(max(app.glob("target/tipcast-*-cluster.jar"), key=os.path.getmtime))
