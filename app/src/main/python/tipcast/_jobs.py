"""The front door's jobs, on the session of their DataFrame or else on the active one."""

from __future__ import annotations

import json
import os
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any, Literal, overload

import pandas as pd
from pyspark.sql import DataFrame

from tipcast._call import BRIDGE, Call, Location, Options, Trips, listed, location
from tipcast._frames import with_answers
from tipcast._results import Backtest, Comparison, Evaluation, Inspection, Page, Run, measured, warn
from tipcast._session import java_class
from tipcast._stages import TipcastModel

if TYPE_CHECKING:
    from typing_extensions import Unpack

Models = Run | TipcastModel | Location


def simulate(rows: int, out: Location, *, seed: int = 1234) -> None:
    """Writes invented trips to a new .parquet, .csv or .tsv file, or to a folder."""
    Call(None, {}).jobs.simulate(int(rows), int(seed), location(out))


def read(trips: Trips, **options: Unpack[Options]) -> DataFrame:
    """Every row, uncleaned, in Tipcast's own names, codes and units. `_problem` says why one could not be parsed."""
    call = Call(trips, options)
    return call.frame(call.jobs.read(call.trips(trips)))


def inspect(trips: Trips, **options: Unpack[Options]) -> Inspection:
    """Counts what each cleaning rule drops, and gives the trips that are kept."""
    call = Call(trips, options)
    clean = call.jobs.inspect(call.trips(trips))
    record = json.loads(call.bridge.json(clean))
    warn(record["warnings"])
    return Inspection(call.frame(clean.trips().table()), record)


def ingest(trips: Trips, out: Location, **options: Unpack[Options]) -> Inspection:
    """Writes a new folder: the clean trips as Parquet, and every other row with its reason."""
    call = Call(trips, options)
    record = json.loads(call.bridge.json(call.jobs.ingest(location(out), call.trips(trips))))
    warn(record["warnings"])
    return Inspection(read(out), record)


def sql(
    query: str, trips: Trips, *, models: Models | None = None, limit: int = 10_000, **options: Unpack[Options]
) -> pd.DataFrame:
    """The first rows of a query of the view `trips`, which holds the clean trips and any models' answers."""
    call = Call(trips, options)
    action = call.jobs.sql(query, call.trips(trips))
    if models is not None:
        action.predictWith(_java_models(call, models), call.array("double", []))
    session = action.execute()
    warn(session.warnings())
    answer = json.loads(call.bridge.json(session, int(limit) + 1))
    if len(answer["rows"]) > limit:
        warn([f"Only the first {limit:,} rows are given. Raise limit for more."])
    return pd.DataFrame(answer["rows"][:limit], columns=answer["columns"])


def explore(trips: Trips, *, seed: int = 1234, **options: Unpack[Options]) -> Page:
    """A page that describes the trips and their tips."""
    call = Call(trips, options)
    result = call.jobs.explore(call.trips(trips)).seed(int(seed)).execute()
    warn(result.inspection().warnings())
    return Page(result.html())


def train(
    trips: Trips,
    *,
    test: Trips | None = None,
    recipe: Location = "default",
    only: str | Sequence[str] = (),
    split: str = "random",
    sample: float | None = None,
    time_limit: float | None = None,
    seed: int = 1234,
    **options: Unpack[Options],
) -> Run:
    """Trains, tunes and measures a recipe's models, as `tipcast run` does, and writes nothing.

    `time_limit` is in seconds. The trips are read several times, so cache a DataFrame that is slow to compute.
    """
    call = Call(trips, options)
    action = call.jobs.train(call.trips(trips))
    action.recipe(call.bridge.recipe(location(recipe), listed(only))).split(call.bridge.split(split)).seed(int(seed))
    if test is not None:
        action.test(call.trips(test))
    if sample is not None:
        action.sample(float(sample))
    if time_limit is not None:
        action.timeLimit(java_class("java.time.Duration").ofMillis(int(1000 * time_limit)))
    run = action.execute()
    record = json.loads(call.bridge.json(run.record()))
    warn(record["warnings"])
    return Run(run, record)


@overload
def score(
    models: Models,
    trips: Location | Sequence[Location] | DataFrame,
    *,
    explain: bool = ...,
    quantiles: Sequence[float] = ...,
    **options: Unpack[Options],
) -> DataFrame: ...


@overload
def score(
    models: Models,
    trips: pd.DataFrame,
    *,
    explain: bool = ...,
    quantiles: Sequence[float] = ...,
    **options: Unpack[Options],
) -> pd.DataFrame: ...


def score(
    models: Models, trips: Trips, *, explain: bool = False, quantiles: Sequence[float] = (), **options: Unpack[Options]
) -> DataFrame | pd.DataFrame:
    """Every row with its answer: a pandas frame for a pandas frame, and otherwise a Spark DataFrame."""
    call = Call(trips, options)
    action = call.jobs.score(_java_models(call, models), call.trips(trips))
    action.explain(bool(explain)).quantiles(call.array("double", [float(level) for level in quantiles]))
    scored = call.frame(action.execute())
    return with_answers(trips, scored) if isinstance(trips, pd.DataFrame) else scored


def evaluate(
    models: Models,
    trips: Trips,
    *,
    require: Mapping[str, float] | None = None,
    known: str | Sequence[str] = (),
    tips: Trips | None = None,
    id_column: str | None = None,
    report: bool = False,
    **options: Unpack[Options],
) -> Evaluation:
    """Measures models, and the drift of their features, on new trips. `require` is such as `{"card_auc": 0.8}`.

    `known` is all that the models are shown: a view such as `"at_pickup"`, or fields. With `tips`, the trips are a
    server's log of predictions, whose answers are joined to those tips by id and measured.
    """
    java_models = _java_models(Call(trips, {}), models)
    call = Call(trips, _with_rules_of(java_models, options))
    action = call.jobs.evaluate(java_models, call.trips(trips)).known(call.array("java.lang.String", listed(known)))
    if tips is not None:
        action.tips(call.trips(tips))
    if id_column is not None:
        action.idColumn(id_column)
    if options.get("card_only") is not None:
        action.cardOnly(bool(options["card_only"]))
    thresholds = [f"{metric}={limit}" for metric, limit in (require or {}).items()]
    record = json.loads(call.bridge.evaluate(action, thresholds, bool(report)))
    warn(record["warnings"])
    page = record.pop("html")
    return Evaluation(record, Page(page) if report else None)


def backtest(
    trips: Trips,
    *,
    recipe: Location = "quick",
    window: int | Literal["all"] | None = None,
    sample: float | None = None,
    seed: int = 1234,
    **options: Unpack[Options],
) -> Backtest:
    """Shows how models age: it trains on each `window` of months, or on all so far, and tests on every later month."""
    call = Call(trips, options)
    action = call.jobs.backtest(call.trips(trips)).recipe(call.bridge.recipe(location(recipe), [])).seed(int(seed))
    if window == "all":
        action.growingWindow()
    elif window is not None:
        action.window(int(window))
    if sample is not None:
        action.sample(float(sample))
    result = action.execute()
    warn(result.warnings())
    trials = pd.DataFrame(
        {"trained_to": trial.trainedTo().toString(), "month": trial.month().toString(), "age": trial.age()}
        | measured(call, trial.measured())
        for trial in result.trials()
    )
    return Backtest(trials, list(result.verdict()), result.retrainEvery().orElse(0) or None, Page(result.report()))


def compare(
    candidate: Location,
    incumbent: Location,
    trips: Trips,
    *,
    known: str | Sequence[str] = (),
    **options: Unpack[Options],
) -> Comparison:
    """Measures two stored runs on the same new trips: in every view, or with only what is `known`."""
    catalog = Call(trips, {}).jobs.runs()
    candidate_run, incumbent_run = catalog.run(location(candidate)), catalog.run(location(incumbent))
    call = Call(trips, _with_rules_of(incumbent_run, options))
    action = call.jobs.compare(candidate_run, incumbent_run, call.trips(trips))
    result = action.known(call.array("java.lang.String", listed(known))).execute()
    warn(result.warnings())
    differences = pd.DataFrame(
        [
            (each.name(), each.candidate(), each.incumbent(), each.value(), each.low(), each.high())
            for each in result.differences()
        ],
        columns=["metric", "candidate", "incumbent", "difference", "low", "high"],
    )
    checks = pd.DataFrame(
        [
            (each.view(), each.metric(), each.candidate(), each.incumbent(), each.gain(), each.margin(), each.worse())
            for each in result.checks()
        ],
        columns=["view", "metric", "candidate", "incumbent", "gain", "margin", "worse"],
    ).set_index(["view", "metric"])
    return Comparison(differences.set_index("metric"), checks, [result.verdict()], list(result.shortfalls()))


def report(run: Location, *, trips: Trips | None = None, test: Trips | None = None, **options: Unpack[Options]) -> Page:
    """Makes a stored run's report again. Give its trips if they have moved, or came as a frame."""
    call = Call(trips, options)
    action = call.jobs.report(location(run))
    if trips is not None:
        action.trips(call.trips(trips))
    if test is not None:
        action.test(call.trips(test))
    return Page(action.execute())


def _with_rules_of(trained: Any, options: Options) -> Options:
    """Unless `rules` is given, `max_malformed` and `card_only` change those of training, and not the standard ones."""
    if options.get("rules") is not None:
        return options
    return {**options, "rules": java_class(BRIDGE).rulesOf(trained)}


def _java_models(call: Call, models: Models) -> Any:
    stage = models.model if isinstance(models, Run) else models
    if isinstance(stage, TipcastModel):
        return stage._to_java().models()
    if isinstance(stage, str | os.PathLike):
        return call.jobs.load(location(stage))
    raise TypeError(f"The models come first: a Run, a TipcastModel or a store's location, not {type(stage).__name__}.")
