package dev.tipcast.features;

import dev.tipcast.domain.example.Example;
import dev.tipcast.domain.example.ExampleMaker;
import dev.tipcast.domain.example.ExamplePlan;
import dev.tipcast.domain.example.Examples;
import dev.tipcast.domain.example.Part;
import dev.tipcast.domain.example.PartCounts;
import dev.tipcast.domain.example.Slice;
import dev.tipcast.domain.feature.Encoding;
import dev.tipcast.domain.feature.FeatureDefinition;
import dev.tipcast.domain.input.CleanTrips;
import dev.tipcast.domain.internal.Internal;
import dev.tipcast.domain.internal.forecast.CachedExample;
import dev.tipcast.domain.internal.forecast.Features;
import dev.tipcast.domain.internal.forecast.Masking;
import dev.tipcast.domain.internal.forecast.PartialEncoding;
import dev.tipcast.domain.internal.forecast.Preparation;
import dev.tipcast.domain.internal.forecast.TipHistory;
import dev.tipcast.domain.internal.notice.Notices;
import dev.tipcast.domain.internal.summary.Breakdown;
import dev.tipcast.domain.internal.summary.Count;
import dev.tipcast.domain.internal.summary.Parcel;
import dev.tipcast.domain.internal.summary.Pass;
import dev.tipcast.domain.internal.summary.Summary;
import dev.tipcast.domain.internal.trip.CodeTotals;
import dev.tipcast.domain.internal.trip.Fingerprints;
import dev.tipcast.domain.internal.trip.InputTrip;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.storage.StorageLevel;

/** Splits and encodes trips on Spark, on the session that the trips belong to. */
public final class SparkExampleMaker implements ExampleMaker<Dataset<Row>> {
    private static final String COLUMN = "example";
    private static final StructType SCHEMA = new StructType().add(COLUMN, DataTypes.BinaryType, false);

    /** Few trips are each shown several times, with other fields hidden, up to about this many examples. */
    private static final double MASKED_EXAMPLES = 500_000;

    private static final int MAX_MASKED_COPIES = 4;

    /** It holds no state. */
    public SparkExampleMaker() {}

    @Override
    public Examples<Dataset<Row>> prepare(
            CleanTrips<Dataset<Row>> trips, Optional<CleanTrips<Dataset<Row>>> test, ExamplePlan plan) {
        return prepare(trips, test, plan, new Pass<>());
    }

    /**
     * For Tipcast itself.
     *
     * @hidden
     */
    @Internal
    @Override
    public Examples<Dataset<Row>> prepare(
            CleanTrips<Dataset<Row>> trips,
            Optional<CleanTrips<Dataset<Row>>> test,
            ExamplePlan plan,
            Pass<InputTrip> alongside) {
        List<TripPool> pools = Stream.concat(
                        Stream.of(TripPool.of(trips, plan.maxTrips(), plan.codes())),
                        test.stream().map(clean -> TripPool.of(clean, plan.maxTrips(), CodeTotals.NONE)))
                .toList();
        List<FeatureDefinition> features = plan.encoding()
                .map(Encoding::definitions)
                .orElseGet(() -> Features.both(plan.features(), plan.customFeatures()).stream()
                        .filter(feature -> trips.trips().fields().containsAll(feature.needs()))
                        .toList());
        JavaRDD<KeyedTrips.Keyed> keyed = KeyedTrips.of(pools, features, plan.seed(), alongside);
        Splitter splitter = Splitter.of(plan, pools.get(0).rows(), test.isPresent(), keyed);
        double training = pools.get(0).rows() * plan.sample() * (test.isPresent() ? 1 : 1 - Splitter.TEST_SHARE);
        double tested = test.isPresent() ? pools.get(1).rows() * plan.sample() : training / 3;
        TrainingSurvey survey = new TrainingSurvey(
                keyed,
                splitter,
                new TrainingSurvey.Expected(trips.trips().fields(), (long) training, (long) tested),
                features.stream()
                        .filter(feature -> plan.encoding().isEmpty() && !Features.isLearned(feature))
                        .toList());
        JavaRDD<Placed> placed = keyed.map(splitter::place).filter(Objects::nonNull);

        FoldEncodings encodings = plan.encoding()
                .map(given -> new FoldEncodings(given, List.of()))
                .orElseGet(() -> FoldEncodings.learn(
                        new Encoding(
                                        survey.columns(plan.maxCategories()),
                                        true,
                                        trips.trips().zones().names(),
                                        TipHistory.NONE)
                                .assumingCharges(plan.forPartialModels()),
                        Features.builtIn(features),
                        placed,
                        training));

        double[] carried = {
            plan.forPartialModels()
                    ? CachedExample.carriedShare(Part.TRAIN, (long) (training * (1 - splitter.validationShare())))
                    : 0,
            CachedExample.carriedShare(Part.VALIDATION, (long) (training * splitter.validationShare())),

            // The views are measured on the very trips of the leaderboard.
            1
        };
        return encoded(
                trips, placed, encodings, carried, survey.notices(pools.get(0).share()), survey.fingerprints());
    }

    @Override
    public Examples<Dataset<Row>> encode(CleanTrips<Dataset<Row>> trips, Encoding encoding) {
        TripPool all = TripPool.of(trips, 0, CodeTotals.NONE);
        JavaRDD<Placed> placed = KeyedTrips.of(List.of(all), encoding.definitions(), 0, new Pass<>())
                .map(Splitter.ALL_FOR_TESTING::place);
        return encoded(
                trips,
                placed,
                new FoldEncodings(encoding, List.of()),
                new double[] {0, 0, CachedExample.carriedShare(Part.TEST, all.rows())},
                Notices.NONE,
                Fingerprints.NONE);
    }

    /**
     * For Tipcast itself.
     *
     * @hidden
     */
    @Internal
    @Override
    public Optional<Examples<Dataset<Row>>> masked(Examples<Dataset<Row>> examples) {
        Broadcast<Parcel> shared = new FoldEncodings(
                        examples.encoding(), examples.preparation().outOfFold())
                .broadcast(examples.table().sparkSession());
        PartialEncoding partial = new PartialEncoding(examples.encoding());
        long fitted = examples.counts().fitted();
        double carried = CachedExample.carriedShare(Part.TRAIN, fitted) * fitted;
        int copies = (int) Math.max(1, Math.min(MAX_MASKED_COPIES, Math.round(MASKED_EXAMPLES / carried)));
        Slice test = Slice.of(Part.TEST);
        JavaRDD<Row> rows = unpacked(examples.table())
                .filter(cached -> cached.carriesTrip() && !cached.isIn(test))
                .flatMap(cached -> hidden(cached, copies, shared.value().open(FoldEncodings.class), partial))
                .map(example -> RowFactory.create((Object) example.pack()));
        // The first fit fills the cache.
        PartCounts once = examples.preparation().carried();
        return Optional.of(new Examples<>(
                cached(examples.table().sparkSession(), rows),
                partial.encoding(),
                new PartCounts(copies * once.fitted(), copies * once.fittedTipped(), copies * once.validation(), 0)));
    }

    /**
     * For Tipcast itself.
     *
     * @hidden
     */
    @Internal
    @Override
    public Optional<Examples<Dataset<Row>>> tipped(
            Examples<Dataset<Row>> examples, Summary.Getter<float[], Double> start) {
        Slice test = Slice.of(Part.TEST);
        JavaRDD<Row> rows = unpacked(examples.table())
                .filter(cached -> !cached.isIn(test) && cached.example().tip() > 0)
                .map(CachedExample::example)
                .map(all -> new Example(
                        all.part(),
                        all.draw(),
                        all.payment(),
                        all.tip() - start.of(all.input()),
                        all.fare(),
                        all.input()))
                .map(example -> RowFactory.create((Object) example.pack()));
        return Optional.of(new Examples<>(
                examples.table().sparkSession().createDataFrame(rows, SCHEMA), examples.encoding(), examples.counts()));
    }

    private static Iterator<Example> hidden(
            CachedExample cached, int copies, FoldEncodings encodings, PartialEncoding partial) {
        Example example = cached.example();
        Encoding whole = encodings.of(example.part(), example.draw());
        return IntStream.range(0, copies)
                .mapToObj(copy -> partial.input(whole.encode(Masking.hide(cached.trip(), example.draw(), copy))))
                .map(input -> new Example(
                        example.part(), example.draw(), example.payment(), example.tip(), example.fare(), input))
                .toList()
                .iterator();
    }

    @Override
    public void release(Examples<Dataset<Row>> examples) {
        if (!examples.table().sparkSession().sparkContext().isStopped()) {
            examples.table().unpersist(false);
        }
    }

    /** For each part, {@code carried} is the share of its examples that carry their trips. */
    private static Examples<Dataset<Row>> encoded(
            CleanTrips<Dataset<Row>> trips,
            JavaRDD<Placed> placed,
            FoldEncodings encodings,
            double[] carried,
            Notices notices,
            Fingerprints fingerprints) {

        SparkSession spark = trips.trips().table().sparkSession();
        Broadcast<Parcel> shared = encodings.broadcast(spark);
        JavaRDD<Row> rows = placed.map(next -> {
            Encoding encoding = shared.value().open(FoldEncodings.class).of(next.part(), next.draw());
            Example example = Example.of(next.trip(), encoding, next.part(), next.draw());
            boolean carries = next.draw() < carried[next.part().ordinal()];
            return RowFactory.create((Object)
                    (carries ? CachedExample.pack(example, next.packed().bytes()) : example.pack()));
        });
        Dataset<Row> table = cached(spark, rows);
        // Counting the examples fills the cache.
        Pass<CachedExample> pass = new Pass<>();
        Supplier<PartCounts> all = pass.include(byPart(), SparkExampleMaker::counts);
        Supplier<PartCounts> carrying =
                pass.include(byPart().where(CachedExample::carriesTrip), SparkExampleMaker::counts);
        pass.run(RddRows.of(unpacked(table)));
        return new Examples<>(
                table,
                encodings.whole(),
                all.get(),
                new Preparation(notices, encodings.outOfFold(), carrying.get(), fingerprints));
    }

    private static Dataset<Row> cached(SparkSession spark, JavaRDD<Row> rows) {
        return spark.createDataFrame(rows, SCHEMA)
                .persist(StorageLevel.MEMORY_AND_DISK())
                .select(COLUMN);
    }

    /** By part, then by whether the trip was tipped. */
    private static Summary<CachedExample, Breakdown<Part, Breakdown<Boolean, Count>>> byPart() {
        return Count.<Example>summary()
                .groupBy(Boolean.class, example -> example.tip() > 0)
                .groupBy(Part.class, Example::part)
                .from(CachedExample::example);
    }

    private static PartCounts counts(Breakdown<Part, Breakdown<Boolean, Count>> parts) {
        return new PartCounts(
                parts.get(Part.TRAIN).total().rows(),
                parts.get(Part.TRAIN).get(true).rows(),
                parts.get(Part.VALIDATION).total().rows(),
                parts.get(Part.TEST).total().rows());
    }

    private static JavaRDD<CachedExample> unpacked(Dataset<Row> examples) {
        return examples.queryExecution().toRdd().toJavaRDD().map(row -> new CachedExample(row.getBinary(0)));
    }
}
