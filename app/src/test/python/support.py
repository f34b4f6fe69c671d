"""Processes, ports and invented trips for the tests."""

import os
import shutil
import signal
import socket
import subprocess
import time
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path

import pyspark
import pytest
from pyspark.sql import SparkSession

ROOT = Path(__file__).parents[4]
APP = ROOT / "app"
SPARK_HOME = Path(pyspark.__file__).parent
LIGHT_JAVA = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC"
# Only keeps a hung test from hanging the build.
PATIENCE_SECONDS = 600

LOOPBACK = {
    "spark.driver.host": "127.0.0.1",
    "spark.driver.bindAddress": "127.0.0.1",
    "spark.ui.enabled": "false",
    "spark.ui.showConsoleProgress": "false",
    "spark.sql.shuffle.partitions": "2",
    "spark.driver.extraJavaOptions": LIGHT_JAVA,
}

TRIPS = """
    SELECT id AS ride, timestampadd(MINUTE, id * 7, TIMESTAMP_NTZ '2024-03-01 00:00:00') AS pickup_datetime,
           IF(id % 3 = 0, 'CSH', 'CRD') AS payment_type, 5D + id % 40 AS fare_amount, 1 + id % 4 AS pickup_zone,
           IF(id % 3 = 0 OR id % 17 = 0, 0, (5D + id % 40) / 5) AS tip_amount
    FROM range(0, 1500, 1, 2)"""


def recipe_text(workers: int = 1) -> str:
    settings = f"{{rounds: 12, learning_rate: 0.5, workers: {workers}}}"
    return f"""
        serve_rules: false
        features: [payment_type, fare_amount]
        models:
          - {{name: tipped-trees, task: tipped, algorithm: xgboost, settings: {settings}}}
          - {{name: amount-trees, task: tip_amount, algorithm: xgboost, settings: {settings}}}
        """


def write_trips(file: Path, rows: int = 3000) -> None:
    """Card riders give a fifth of the fare, and cash riders nothing."""
    fares = [5 + row % 41 for row in range(rows)]
    lines = [f"CRD,{fare},{fare / 5}" if row % 3 else f"CSH,{fare},0" for row, fare in enumerate(fares)]
    file.write_text("\n".join(["payment_type,fare_amount,tip_amount", *lines]))


def java_home() -> Path:
    return Path(os.environ.get("JAVA_HOME") or Path(str(shutil.which("java"))).resolve().parents[1])


def java_25() -> Path | None:
    """The home of a JDK 25, where one is installed in Linux's usual folder."""
    releases = Path("/usr/lib/jvm").glob("*/release")
    return next((file.parent for file in releases if 'JAVA_VERSION="25' in file.read_text()), None)


def conf_flags(settings: Mapping[str, str]) -> list[str]:
    return [word for key, value in settings.items() for word in ("--conf", f"{key}={value}")]


def free_port() -> int:
    with socket.create_server(("127.0.0.1", 0)) as server:
        return server.getsockname()[1]


def supplied(name: str) -> Path:
    """Jars that Maven's profile `platforms` has copied."""
    folder = APP / "target" / "platforms" / name
    assert folder.is_dir(), f"There is no {folder}. Run mvn package -DskipTests -Pplatforms first."
    return folder


def launch(*arguments: object, cwd: Path, env: Mapping[str, str] = {}, code: int = 0) -> subprocess.CompletedProcess:
    """The command line, on its own Spark."""
    light = {"TIPCAST_JAVA_OPTS": "-XX:TieredStopAtLevel=1"}
    return execute(ROOT / "tipcast", *arguments, cwd=cwd, env=light | dict(env), code=code)


def execute(*command: object, cwd: Path, env: Mapping[str, str] = {}, code: int = 0) -> subprocess.CompletedProcess:
    """Runs a program to its end, which must be with this exit code."""
    result = subprocess.run(
        [str(word) for word in command],
        cwd=cwd,
        env=os.environ | env,
        stdin=subprocess.DEVNULL,
        capture_output=True,
        text=True,
        timeout=PATIENCE_SECONDS,
    )
    assert result.returncode == code, result.stdout + result.stderr
    return result


@contextmanager
def server(*command: object, port: int, cwd: Path, env: Mapping[str, str] = {}) -> Iterator[None]:
    """A program that listens on this port of 127.0.0.1, and is ended afterwards with all its children."""
    log = cwd / "server.log"
    with log.open("w") as output:
        process = subprocess.Popen(
            [str(word) for word in command],
            cwd=cwd,
            env=os.environ | env,
            stdin=subprocess.DEVNULL,
            stdout=output,
            stderr=output,
            start_new_session=True,
        )
    try:
        deadline = time.monotonic() + PATIENCE_SECONDS
        while not _listens(port):
            if process.poll() is not None or time.monotonic() > deadline:
                pytest.fail(f"The server did not start:\n{log.read_text()}")
            time.sleep(0.1)
        yield
    finally:
        with suppress(ProcessLookupError):
            os.killpg(process.pid, signal.SIGKILL)
        process.wait()


@contextmanager
def connect_server(folder: Path, *options: str) -> Iterator[SparkSession.Builder]:
    port = free_port()
    settings = {"spark.connect.grpc.binding.address": "127.0.0.1", "spark.connect.grpc.binding.port": str(port)}
    submit = [SPARK_HOME / "bin/spark-submit", "--master", "local[2]", *options, *conf_flags(LOOPBACK | settings)]
    with server(*submit, "--class", "org.apache.spark.sql.connect.service.SparkConnectServer", port=port, cwd=folder):
        yield SparkSession.builder.remote(f"sc://127.0.0.1:{port}")


def without_retries(session: SparkSession) -> SparkSession:
    """As Python ends, PySpark would call the server that has gone, and try again for ten minutes."""
    session.client.set_retry_policies([])
    return session


def _listens(port: int) -> bool:
    with socket.socket() as client:
        return client.connect_ex(("127.0.0.1", port)) == 0
