"""What the jobs give, and how a notebook shows it."""

import html
import json
import logging
import os
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import pandas as pd
from pyspark.sql import DataFrame

from tipcast._call import Call, Location, location
from tipcast._session import java_class
from tipcast._stages import TipcastModel

Json = dict[str, Any]


def warn(messages: Iterable[str]) -> None:
    for message in messages:
        logging.getLogger("tipcast").warning(message)


def _metrics(on_all: Json, on_card: Json | None) -> Json:
    both = on_all | {f"card_{name}": value for name, value in (on_card or {}).items()}
    return {name: value for name, value in both.items() if not name.endswith("confusion")}


def measured(call: Call, assessment: Any) -> Json:
    on_card = assessment.card().orElse(None)
    return _metrics(
        json.loads(call.bridge.json(assessment.all())),
        None if on_card is None else json.loads(call.bridge.json(on_card)),
    )


@dataclass(frozen=True, repr=False)
class Page:
    """One HTML page that needs no network. It shows inline in a notebook."""

    html: str

    def save(self, path: Location) -> None:
        """Writes it to the local disk."""
        Path(os.path.expanduser(path)).write_text(self.html, encoding="utf-8")

    def __repr__(self) -> str:
        return f"<an HTML page of {len(self.html):,} characters; save(path) writes it>"

    def _repr_html_(self) -> str:
        # The frame keeps the page's styles and scripts apart from the notebook's, and the base its links within it.
        framed = '<base href="about:srcdoc">' + self.html
        return (
            '<iframe title="Tipcast" sandbox="allow-scripts" style="width: 100%; height: 45rem; border: 0"'
            f' srcdoc="{html.escape(framed)}"></iframe>'
        )


class _Findings:
    """Shows as a few sentences over a table."""

    def _shown(self) -> tuple[list[str], pd.DataFrame]:
        raise NotImplementedError

    def __repr__(self) -> str:
        sentences, table = self._shown()
        return "\n".join([*sentences, table.to_string(na_rep="", float_format="{:.4f}".format)])

    def _repr_html_(self) -> str:
        sentences, table = self._shown()
        paragraphs = "".join(f"<p>{html.escape(sentence)}</p>" for sentence in sentences)
        # Without these classes, Jupyter takes the text between two dollar signs for a formula.
        return (
            f'<div class="tex2jax_ignore mathjax_ignore">{paragraphs}'
            f"{table.to_html(na_rep='', float_format='{:.4f}'.format)}</div>"
        )


def _headlines(metrics: pd.DataFrame) -> pd.DataFrame:
    return metrics.filter(["task", "best", "auc", "card_auc", "log_loss", "r2", "card_r2", "rmse"])


class Run(_Findings):
    """A run's models and metrics, in memory."""

    def __init__(self, java_run: Any, record: Json) -> None:
        self._java_run = java_run
        self.record = record
        """All that the run found, with the names of a store's manifest."""
        self.model = TipcastModel(java_class("dev.tipcast.app.spark.TipcastModel").of(java_run.bestModels()))
        """The best model of each task, as a stage."""

    @property
    def leaderboard(self) -> pd.DataFrame:
        """Each model's metrics on the test trips, by its name; those on card trips begin with `card_`."""
        return pd.DataFrame(
            {key: model[key] for key in ("name", "task", "algorithm", "baseline", "best", "seconds")}
            | _metrics(model["test"]["all"], model["test"].get("card"))
            for model in self.record["models"]
        ).set_index("name")

    @property
    def verdict(self) -> list[str]:
        """The result in a few sentences."""
        return list(self.record["verdict"])

    def report(self) -> Page:
        """The report. This reads the trips again."""
        return Page(self._java_run.report())

    def save(self, store: Location) -> str:
        """Adds the run to a store, without a report, and returns the run's folder."""
        return str(self._java_run.save(location(store)).location())

    def _shown(self) -> tuple[list[str], pd.DataFrame]:
        return self.verdict, _headlines(self.leaderboard)


@dataclass(frozen=True, repr=False)
class Inspection(_Findings):
    """What was read, and what cleaning dropped."""

    trips: DataFrame
    """The trips that were kept, in Tipcast's own columns."""
    record: Json
    """What `tipcast inspect --json` prints."""

    @property
    def dropped(self) -> pd.DataFrame:
        """For each rule, the rows for which it was the first to fail."""
        return pd.DataFrame({"dropped": pd.Series(self.record["dropped"], dtype="int64")}).rename_axis("rule")

    def _shown(self) -> tuple[list[str], pd.DataFrame]:
        return [f"{self.record['kept']:,} of {self.record['rows']:,} rows were kept."], self.dropped


@dataclass(frozen=True, repr=False)
class Evaluation(_Findings):
    """How models do on new trips."""

    record: Json
    """What `tipcast evaluate --json` prints."""
    report: Page | None
    """The report, if it was asked for."""

    @property
    def metrics(self) -> pd.DataFrame:
        """Those of each model and of its baselines, by name. Empty when the trips have no tips."""
        rows = [
            {"name": each["name"], "task": model["task"], "baseline": each is not model}
            | _metrics(each["metrics"], each.get("card_metrics"))
            for model in self.record["models"]
            for each in (model, *model["baselines"])
        ]
        return pd.DataFrame(rows).set_index("name") if rows else pd.DataFrame()

    @property
    def live(self) -> Json | None:
        """For a log that was joined to its tips: what matched, and the metrics of the answers that were given."""
        return self.record.get("live")

    @property
    def drift(self) -> pd.DataFrame:
        """Of each feature, the largest first."""
        return pd.DataFrame(self.record["drift"]).set_index("feature") if self.record["drift"] else pd.DataFrame()

    @property
    def failures(self) -> list[str]:
        """How each threshold that was missed was missed."""
        return list(self.record["failures"])

    def _shown(self) -> tuple[list[str], pd.DataFrame]:
        table = _headlines(self.metrics) if self.record["models"] else self.drift
        return self.record["verdict"] + self.failures, table


@dataclass(frozen=True, repr=False)
class Backtest(_Findings):
    """How models that were trained on earlier months did on each later one."""

    trials: pd.DataFrame
    """The metrics of each training on each later month."""
    verdict: list[str]
    retrain_every: int | None
    """In months, or None when these trips or these models cannot tell."""
    report: Page

    def _shown(self) -> tuple[list[str], pd.DataFrame]:
        return self.verdict, _headlines(self.trials.set_index(["trained_to", "month"]))


@dataclass(frozen=True, repr=False)
class Comparison(_Findings):
    """The best models of two runs on the same new trips."""

    differences: pd.DataFrame
    """Each metric of both runs, with the 95% interval of their difference."""
    checks: pd.DataFrame
    """The figures of every view that the shortfalls go by."""
    verdict: list[str]
    shortfalls: list[str]
    """How the candidate is worse; empty when it is no worse."""

    def _shown(self) -> tuple[list[str], pd.DataFrame]:
        return self.verdict, self.checks
