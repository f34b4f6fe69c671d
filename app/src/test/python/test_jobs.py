import html
import json
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import pytest
from pyspark.sql import DataFrame, SparkSession
from pyspark.sql.functions import expr

import tipcast
from tipcast import InputFault, Run


@pytest.fixture(scope="module")
def trips_file(rides: DataFrame, tmp_path_factory: pytest.TempPathFactory) -> Path:
    file = tmp_path_factory.mktemp("trips") / "the trips.csv"
    rides.toArrow().to_pandas().to_csv(file, index=False)
    return file


@pytest.mark.any_spark
def test_a_leaderboard_is_a_pandas_frame(run: Run) -> None:
    board = run.leaderboard

    assert list(board.index[board.best]) == ["tipped-trees", "amount-trees"]
    assert board.loc["payment-rule", "card_auc"] == 0.5
    assert board.loc["amount-trees", "r2"] > 0.7 > board.loc["constant-reg", "r2"]
    assert "amount-trees" in repr(run)
    assert html.escape(run.verdict[0]) in run._repr_html_()


def test_a_report_shows_inline_and_is_made_again_from_the_store(run: Run, rides: DataFrame, tmp_path: Path) -> None:
    page = run.report()
    page.save(tmp_path / "report.html")
    folder = run.save(tmp_path / "runs")

    assert html.unescape(page._repr_html_().split('srcdoc="')[1].split('"')[0]).endswith(page.html)
    assert "amount-trees" in (tmp_path / "report.html").read_text(encoding="utf-8")
    assert Path(folder).name in tipcast.report(tmp_path / "runs", trips=rides).html


def test_paths_and_both_kinds_of_frame_are_the_same_trips(rides: DataFrame, trips_file: Path) -> None:
    given = [trips_file, str(trips_file), [trips_file], rides, pd.read_csv(trips_file)]

    records = [tipcast.inspect(trips).record for trips in given]

    assert {(record["kept"], record["tip_total"], record["last_pickup"]) for record in records} == {
        (1500, records[0]["tip_total"], "2024-03-08T06:53:00")
    }


def test_training_takes_the_choices_of_the_command_line(trips_file: Path, recipe: Path) -> None:
    frame = pd.read_csv(trips_file)

    run = tipcast.train(
        frame[:1200], test=frame[1200:], recipe=recipe, only="amount-trees", card_only=True, sample=0.9, seed=5
    )

    origin = run.record["provenance"]
    assert (origin["seed"], origin["sample"]) == (5, 0.9)
    assert 150 < origin["rows"]["test"] <= 200
    assert "tipped-trees" not in run.leaderboard.index


@pytest.mark.any_spark
def test_a_pandas_frame_comes_back_as_it_was_with_its_answers(run: Run) -> None:
    trips = pd.DataFrame(
        {
            "fare_amount": [30.0, "abc", np.nan, "10"],
            "payment_type": pd.Categorical(["CRD", "CRD", None, "CSH"]),
            "passenger_count": pd.array([1, None, 2, 3], dtype="UInt8"),
            "tolls_amount": [None] * 4,
            "receipt": [b"\xff", None, b"", b"1"],
            "note": ["first", None, "third", "fourth"],
            7: [{"stops": 1}, None, [], 2.5],
        },
        index=["d", "c", "c", "a"],
    )

    scored = tipcast.score(run, trips, quantiles=[0.9])

    pd.testing.assert_frame_equal(scored.iloc[:, :7], trips.rename(columns={"note": "input_note"}))
    assert list(scored.predicted_tip.isna()) == [False, True, False, False]
    assert scored.predicted_tip["d"] == pytest.approx(5.7, abs=0.7)
    assert scored.tip_q90["a"] == 0
    assert scored.note.iloc[1].startswith("not scored")
    assert "predicted_tip" in tipcast.score(run, trips[:0]).columns


@pytest.mark.usefixtures("spark")
def test_a_time_keeps_its_clock_though_the_sessions_zone_skips_it() -> None:
    trips = pd.DataFrame({"pickup_datetime": pd.to_datetime(["2024-03-10 02:30:00.000000001"]), "fare_amount": [9]})

    assert tipcast.read(trips).first().pickup_hour == 2
    assert tipcast.read(trips, utc=True, time_zone="Chicago").first().pickup_hour == 20


@pytest.mark.usefixtures("spark")
def test_a_time_with_a_zone_keeps_its_own_clock_unless_it_is_to_be_converted() -> None:
    evening = pd.to_datetime(["2024-07-01 18:00"]).tz_localize("America/Chicago")
    trips = pd.DataFrame({"pickup_datetime": evening, "fare_amount": [9]})

    assert tipcast.read(trips).first().pickup_hour == 18
    assert tipcast.read(trips, utc=True).first().pickup_hour == 19


def test_a_run_a_stage_and_a_store_score_alike(run: Run, rides: DataFrame, trips_file: Path, tmp_path: Path) -> None:
    run.save(tmp_path)

    scored = [tipcast.score(run, rides), tipcast.score(run.model, trips_file), tipcast.score(tmp_path, rides)]

    assert len({round(frame.groupBy().sum("predicted_tip").first()[0], 6) for frame in scored}) == 1
    assert "why_tipped_fare_amount" in tipcast.score(run, rides, explain=True).columns


@pytest.mark.any_spark
def test_an_evaluation_has_metrics_drift_and_missed_thresholds(run: Run, rides: DataFrame) -> None:
    dearer = rides.withColumn("fare_amount", rides.fare_amount * 2)

    evaluation = tipcast.evaluate(run, dearer, require={"auc": 0.6, "r2": 0.99}, report=True)
    without_tips = tipcast.evaluate(run, dearer.drop("tip_amount"), card_only=True)

    assert evaluation.metrics.loc["tipped-trees", "auc"] > 0.8
    assert [failure.split()[0] for failure in evaluation.failures] == ["r2"]
    assert evaluation.drift.drifted["fare_amount"]
    assert "fare_amount" in evaluation.report.html
    assert without_tips.metrics.empty
    assert without_tips.record["rows"] == 1000
    assert "fare_amount" in repr(without_tips)


def test_inspecting_counts_each_rule_and_logs_the_warnings(rides: DataFrame, caplog: pytest.LogCaptureFixture) -> None:
    inspection = tipcast.inspect(rides.withColumn("fare_amount", rides.fare_amount - 5), rules="walkthrough")

    assert inspection.dropped.dropped.sum() == 1500 - inspection.trips.count() == 38
    assert "1,462 of 1,500" in repr(inspection)
    assert inspection.record["warnings"][0] in caplog.messages


@pytest.mark.any_spark
def test_exploring_draws_a_map_of_the_zones(rides: DataFrame, tmp_path: Path) -> None:
    squares = [
        {
            "properties": {"id": zone, "name": f"Quarter {zone}"},
            "geometry": {"type": "Polygon", "coordinates": [[[zone, 0], [zone + 1, 0], [zone, 1], [zone, 0]]]},
        }
        for zone in range(1, 5)
    ]
    (tmp_path / "city.geojson").write_text(json.dumps({"type": "FeatureCollection", "features": squares}))

    page = tipcast.explore(rides, zones=tmp_path / "city.geojson")

    assert 'class="map"' in page.html
    assert "Quarter 3" in page.html


@pytest.mark.parametrize(
    ("trips", "options", "kind", "message"),
    [
        ("nowhere.csv", {}, InputFault, "nowhere.csv"),
        ([], {}, InputFault, "No input was given"),
        (pd.DataFrame(), {}, InputFault, "no columns"),
        (pd.DataFrame({"colour": ["red"]}), {}, InputFault, "colour"),
        ("trips.csv", {"date_order": "year-first"}, InputFault, "day-first"),
        ("trips.csv", {"recepie": "quick"}, InputFault, "recepie"),
        ("trips.csv", {"split": "even"}, InputFault, "random or time"),
        ("trips.csv", {"rules": "strict"}, InputFault, "strict"),
        ({"fare_amount": 3}, {}, TypeError, "not dict"),
    ],
)
@pytest.mark.usefixtures("spark")
def test_a_wrong_call_gets_a_short_message(
    trips: object, options: dict[str, str], kind: type[Exception], message: str
) -> None:
    with pytest.raises(kind, match=message) as fault:
        tipcast.train(trips, **options)

    assert len(str(fault.value)) < 600
    assert "java" not in str(fault.value).lower()


@pytest.mark.any_spark
def test_parquet_with_an_empty_column_is_read_as_a_file_and_as_a_table(spark: SparkSession, tmp_path: Path) -> None:
    pd.DataFrame({"fare_amount": [7.5], "tolls_amount": [None]}).to_parquet(tmp_path / "trips.parquet")
    spark.sql("SELECT 8.5 AS fare_amount").createOrReplaceTempView("one_trip")

    assert tipcast.read(tmp_path / "trips.parquet").select("fare_amount", "tolls_amount").first() == (7.5, None)
    assert tipcast.read("table:one_trip").first().fare_amount == 8.5


def test_ingested_trips_are_queried_with_their_other_columns(run: Run, rides: DataFrame, tmp_path: Path) -> None:
    ingested = tipcast.ingest(rides, tmp_path / "clean")
    query = "SELECT ride, pickup_datetime, predicted_tip FROM trips ORDER BY ride"

    answer = tipcast.sql(query, tmp_path / "clean", models=run, limit=3)

    assert ingested.record["kept"] == ingested.trips.count() == 1500
    assert list(answer.ride) == [0, 1, 2]
    assert answer.predicted_tip[0] < 0.5 < answer.predicted_tip[1]


@pytest.mark.parametrize("window", [1, "all"])
def test_a_backtest_has_a_trial_for_each_later_month(rides: DataFrame, recipe: Path, window: Any) -> None:
    months = rides.withColumn("pickup_datetime", expr("timestampadd(MONTH, ride % 7 % 3, pickup_datetime)"))

    result = tipcast.backtest(months, recipe=recipe, window=window, sample=1)

    assert list(result.trials.age) == [1, 2, 1]
    assert result.trials.r2.min() > 0.5
    assert "2024-05" in repr(result)


def test_two_stored_runs_are_compared(run: Run, rides: DataFrame, tmp_path: Path) -> None:
    dearer = rides.withColumn("fare_amount", rides.fare_amount + 0.01)

    result = tipcast.compare(run.save(tmp_path / "new"), run.save(tmp_path / "old"), dearer, known="before_paying")

    assert result.differences.loc["r2", "difference"] == 0
    assert result.checks.loc[("before_paying", "bias"), "gain"] == 0
    assert result.shortfalls == []


def test_runs_are_compared_under_the_rules_of_training_whatever_else_is_given(
    rides: DataFrame, recipe: Path, tmp_path: Path
) -> None:
    run = tipcast.train(rides, recipe=recipe, rules="none")
    stores = run.save(tmp_path / "new"), run.save(tmp_path / "old")
    beyond_the_standard_rules = rides.withColumn("fare_amount", rides.fare_amount + 5000)

    result = tipcast.compare(*stores, beyond_the_standard_rules, max_malformed=0.5)

    assert result.differences.loc["r2", "difference"] == 0


def test_a_log_of_answers_is_joined_to_its_tips(run: Run) -> None:
    log = pd.DataFrame({"id": ["1", "2"], "fare_amount": [10.0, 20.0], "predicted_tip": [2.0, 4.0]})
    tips = pd.DataFrame({"ride": [1.0, 3.0], "tip_amount": [2.5, 1.0]})

    live = tipcast.evaluate(run, log, tips=tips, id_column="ride").live

    assert (live["matched"], live["without_tip"], live["metrics"]["mae"]) == (1, 1, 0.5)
