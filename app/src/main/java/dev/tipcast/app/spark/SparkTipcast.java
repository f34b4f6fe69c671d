package dev.tipcast.app.spark;

import dev.tipcast.domain.cleaning.RuleSet;
import dev.tipcast.domain.fault.InputFault;
import dev.tipcast.domain.forecast.Forecaster;
import dev.tipcast.domain.input.CleanTrips;
import dev.tipcast.domain.input.Ingestion;
import dev.tipcast.domain.input.RawTrips;
import dev.tipcast.domain.input.TripSimulator;
import dev.tipcast.domain.internal.forecast.RunContent;
import dev.tipcast.domain.internal.run.BrowseRuns;
import dev.tipcast.domain.internal.run.TripInput;
import dev.tipcast.domain.progress.Progress;
import dev.tipcast.domain.storage.Storage;
import dev.tipcast.domain.store.Promotion;
import dev.tipcast.domain.store.RunCatalog;
import dev.tipcast.domain.store.StoredRun;
import dev.tipcast.domain.store.TipModel;
import dev.tipcast.domain.trip.Field;
import dev.tipcast.ingestion.reading.ReadOptions;
import dev.tipcast.ingestion.table.TripTable;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/**
 * Tipcast's jobs on your own Spark session. Immutable.
 *
 * <pre>{@code
 * SparkTipcast tipcast = SparkTipcast.on(spark);
 * TrainedRun run = tipcast.train(rides).recipe("quick").execute();
 * Dataset<Row> scored = tipcast.score(run.bestModels(), newRides).execute();
 * }</pre>
 *
 * <p>Each job takes a {@code Dataset}, whose columns may have any names and types that a file's may, or inputs as the
 * command line does: files, folders, globs, storage URIs and {@code tlc:} ranges. A fault in either is an
 * {@link InputFault}, whose message is fit to show to a user.
 */
public final class SparkTipcast {
    private final Engine engine;

    private SparkTipcast(Engine engine) {
        this.engine = engine;
    }

    /** The jobs on this session, with its Hadoop configuration as it is now. */
    public static SparkTipcast on(SparkSession spark) {
        return new SparkTipcast(Engine.on(spark));
    }

    /** With these cleaning rules. Default: the standard ones, and for {@code evaluate} those of training. */
    public SparkTipcast withRules(RuleSet rules) {
        return new SparkTipcast(
                new Engine(engine.spark(), engine.reading(), Optional.of(rules), engine.storage(), engine.progress()));
    }

    /** With these options for reading trips. Default: everything is found out from the input. */
    public SparkTipcast withReadOptions(ReadOptions reading) {
        return new SparkTipcast(engine.withReading(reading));
    }

    /** With this storage for models and reports. Default: whatever the session's Hadoop configuration reaches. */
    public SparkTipcast withStorage(Storage storage) {
        return new SparkTipcast(
                new Engine(engine.spark(), engine.reading(), engine.rules(), storage, engine.progress()));
    }

    /** With a listener for what long jobs are doing. Default: none. */
    public SparkTipcast withProgress(Progress progress) {
        return new SparkTipcast(
                new Engine(engine.spark(), engine.reading(), engine.rules(), engine.storage(), progress));
    }

    /**
     * Every row, uncleaned: the input's trip fields in Tipcast's names, codes and units, its other columns,
     * {@code _problem}, which is null or says why the row could not be parsed, and {@code tipcast_unknown}, which names
     * the columns that the row's own file lacks. No row is read until the result is used.
     */
    public Dataset<Row> read(String... inputs) {
        return read(engine.input(List.of(inputs)));
    }

    /** As {@link #read(String...)}. */
    public Dataset<Row> read(Dataset<Row> trips) {
        return read(engine.input(trips));
    }

    private static Dataset<Row> read(TripInput<Dataset<Row>> input) {
        RawTrips<Dataset<Row>> raw = input.open(true);
        Stream<Column> columns = Stream.of(
                        raw.trips().fields().stream().map(Field::id),
                        raw.extraColumns().stream(),
                        Stream.of(RawTrips.PROBLEM))
                .flatMap(Function.identity())
                .map(TripTable::column);
        return raw.trips()
                .table()
                .select(Stream.concat(columns, Stream.of(TripTable.notKnown(raw.trips())))
                        .toArray(Column[]::new));
    }

    /**
     * Counts, in one pass, what each rule drops, and gives the trips that are kept. The rules are for learning and
     * measuring: where there is a tip column, they drop the trips without a tip. Scoring needs no cleaning.
     */
    public CleanTrips<Dataset<Row>> inspect(String... inputs) {
        return engine.jobs().cleaner().clean(engine.input(List.of(inputs)).open(false), engine.rulesOrStandard());
    }

    /** As {@link #inspect(String...)}. */
    public CleanTrips<Dataset<Row>> inspect(Dataset<Row> trips) {
        return engine.jobs().cleaner().clean(engine.input(trips).open(false), engine.rulesOrStandard());
    }

    /**
     * Writes a new folder, whole or not at all: the clean trips as Parquet, and every other row with its reason.
     *
     * @throws InputFault when the folder exists or cannot be written, or no row is kept
     */
    public Ingestion ingest(String folder, String... inputs) {
        return engine.jobs().ingestion().run(engine.input(List.of(inputs)), engine.rulesOrStandard(), folder);
    }

    /** As {@link #ingest(String, String...)}. */
    public Ingestion ingest(String folder, Dataset<Row> trips) {
        return engine.jobs().ingestion().run(engine.input(trips), engine.rulesOrStandard(), folder);
    }

    /** Writes invented trips, as {@link TripSimulator#write} does. The same seed gives the same trips. */
    public void simulate(long rows, long seed, String location) {
        engine.progress().now("Simulating trips");
        engine.jobs().simulator().write(rows, seed, location);
    }

    /** Prepares a query of the clean trips, which it sees as the view {@code trips}. */
    public QueryAction sql(String query, String... inputs) {
        return new QueryAction(engine, engine.input(List.of(inputs)), query);
    }

    /** As {@link #sql(String, String...)}. */
    public QueryAction sql(String query, Dataset<Row> trips) {
        return new QueryAction(engine, engine.input(trips), query);
    }

    /** Prepares to train, tune and measure a recipe's models. */
    public TrainAction train(String... inputs) {
        TripInput<Dataset<Row>> input = engine.input(List.of(inputs));
        return new TrainAction(engine, seed -> input);
    }

    /** As {@link #train(String...)}. The trips are read several times, so cache a Dataset that is slow to compute. */
    public TrainAction train(Dataset<Row> trips) {
        return new TrainAction(engine, seed -> engine.input(trips));
    }

    /** Prepares to train on 60,000 invented trips, to try things out. The models and all their answers say so. */
    public TrainAction trainOnSimulatedTrips() {
        return new TrainAction(engine, engine::simulated);
    }

    /**
     * Loads saved models, at most one for each task.
     *
     * @param location a store (its promoted run, else its latest), a run's folder, or one model's folder
     */
    public List<TipModel> load(String location) {
        return engine.store().load(location);
    }

    /** Prepares to predict a tip for every row. The result has the input's trip fields, then its other columns. */
    public ScoreAction score(List<TipModel> models, String... inputs) {
        return new ScoreAction(engine, Forecaster.of(models), engine.input(List.of(inputs)), Optional.empty());
    }

    /** Prepares to predict a tip for every row of a batch or a stream. The result keeps its columns as they are. */
    public ScoreAction score(List<TipModel> models, Dataset<Row> trips) {

        return new ScoreAction(engine, Forecaster.of(models), engine.input(trips), Optional.of(trips));
    }

    /** Prepares to measure models, and the drift of their features, on new trips. */
    public EvaluateAction evaluate(List<TipModel> models, String... inputs) {
        return new EvaluateAction(engine, models, engine.input(List.of(inputs)));
    }

    /** As {@link #evaluate(List, String...)}. */
    public EvaluateAction evaluate(List<TipModel> models, Dataset<Row> trips) {
        return new EvaluateAction(engine, models, engine.input(trips));
    }

    /** Prepares to show how models age: it trains once for each month, and tests on every later one. */
    public BacktestAction backtest(String... inputs) {
        return new BacktestAction(engine, engine.input(List.of(inputs)));
    }

    /** As {@link #backtest(String...)}. */
    public BacktestAction backtest(Dataset<Row> trips) {
        return new BacktestAction(engine, engine.input(trips));
    }

    /** The runs of stores: to list them, and to promote one with {@link Promotion#attempt}. */
    public RunCatalog runs() {
        return engine.jobs().catalog();
    }

    /** Prepares to measure two runs on the same new trips. Default rules: those of the incumbent's training. */
    public CompareAction compare(StoredRun candidate, StoredRun incumbent, String... inputs) {
        return new CompareAction(engine, candidate, incumbent, engine.input(List.of(inputs)));
    }

    /** As {@link #compare(StoredRun, StoredRun, String...)}. */
    public CompareAction compare(StoredRun candidate, StoredRun incumbent, Dataset<Row> trips) {
        return new CompareAction(engine, candidate, incumbent, engine.input(trips));
    }

    /** Prepares to describe trips and their tips on an HTML page, without training. */
    public ExploreAction explore(String... inputs) {
        return new ExploreAction(engine, engine.input(List.of(inputs)));
    }

    /** As {@link #explore(String...)}. */
    public ExploreAction explore(Dataset<Row> trips) {
        return new ExploreAction(engine, engine.input(trips));
    }

    /**
     * Prepares to make a saved run's report again.
     *
     * @param location a store (its promoted run, else its latest) or a run's folder
     */
    public ReportAction report(String location) {
        BrowseRuns.Selection run = engine.jobs().browsing().select(location, Optional.empty(), List.of(), true);
        StoredRun stored = run.run()
                .orElseThrow(() -> new InputFault(engine.storage().absolute(location)
                        + " is one model, and a report is of a whole run. Name the run's folder."));
        return new ReportAction(engine, new RunContent(stored.record(), run.models()));
    }

    /** Adds the SQL function {@code tipcast_predict} to the session. See {@link TipcastExtensions}. */
    public void registerFunction() {
        PredictFunction.register(engine.spark());
    }
}
