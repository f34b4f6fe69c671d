package dev.tipcast.features;

import dev.tipcast.domain.example.Example;
import dev.tipcast.domain.example.ExampleMaker;
import dev.tipcast.domain.example.ExamplePlan;
import dev.tipcast.domain.example.Examples;
import dev.tipcast.domain.example.Part;
import dev.tipcast.domain.example.PartCounts;
import dev.tipcast.domain.example.Slice;
import dev.tipcast.domain.example.SplitMethod;
import dev.tipcast.domain.feature.Encoding;
import dev.tipcast.domain.feature.FeatureDefinition;
import dev.tipcast.domain.input.CleanTrips;
import dev.tipcast.domain.internal.Internal;
import dev.tipcast.domain.internal.example.CarriedTrips;
import dev.tipcast.domain.internal.feature.Features;
import dev.tipcast.domain.internal.history.TipHistory;
import dev.tipcast.domain.internal.partial.Masking;
import dev.tipcast.domain.internal.partial.PartialEncoding;
import dev.tipcast.domain.internal.table.Parcel;
import dev.tipcast.domain.trip.Trip;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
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
        List<TripPool> pools = Stream.concat(Stream.of(trips), test.stream())
                .map(clean -> TripPool.of(clean, plan.maxTrips()))
                .toList();
        List<FeatureDefinition> features = plan.encoding()
                .map(Encoding::definitions)
                .orElseGet(() -> Features.both(plan.features(), plan.customFeatures()).stream()
                        .filter(feature -> trips.trips().fields().containsAll(feature.needs()))
                        .toList());
        JavaRDD<KeyedTrips.Keyed> keyed = KeyedTrips.of(pools, features, plan.split() == SplitMethod.TIME, plan.seed());
        Splitter splitter = Splitter.of(plan, pools.get(0).rows(), test.isPresent(), keyed);
        TrainingSurvey survey = survey(
                keyed,
                splitter,
                features.stream()
                        .filter(feature -> plan.encoding().isEmpty() && !Features.isLearned(feature))
                        .toList());
        JavaRDD<Placed> placed = keyed.map(splitter::place).filter(Objects::nonNull);
        double training = pools.get(0).rows() * plan.sample() * (test.isPresent() ? 1 : 1 - Splitter.TEST_SHARE);
        FoldEncodings encodings = plan.encoding()
                .map(given -> new FoldEncodings(given, List.of()))
                .orElseGet(() -> FoldEncodings.learn(
                        new Encoding(
                                survey.columns(plan.maxCategories()),
                                true,
                                trips.trips().zones().names(),
                                TipHistory.NONE),
                        Features.builtIn(features),
                        placed,
                        training));

        double tested = test.isPresent() ? pools.get(1).rows() * plan.sample() : training / 3;
        double[] carried = {
            plan.forPartialModels()
                    ? CarriedTrips.share(Part.TRAIN, (long) (training * (1 - splitter.validationShare())))
                    : 0,
            CarriedTrips.share(Part.VALIDATION, (long) (training * splitter.validationShare())),
            CarriedTrips.share(Part.TEST, (long) tested)
        };
        return encoded(
                trips, placed, encodings, carried, survey.warnings(pools.get(0).share()));
    }

    @Override
    public Examples<Dataset<Row>> encode(CleanTrips<Dataset<Row>> trips, Encoding encoding) {
        TripPool all = TripPool.of(trips, 0);
        JavaRDD<Placed> placed =
                KeyedTrips.of(List.of(all), encoding.definitions(), false, 0).map(Splitter.ALL_FOR_TESTING::place);
        return encoded(
                trips,
                placed,
                new FoldEncodings(encoding, List.of()),
                new double[] {0, 0, CarriedTrips.share(Part.TEST, all.rows())},
                List.of());
    }

    /**
     * For Tipcast itself.
     *
     * @hidden
     */
    @Internal
    @Override
    public Optional<Examples<Dataset<Row>>> masked(Examples<Dataset<Row>> examples) {
        Broadcast<Parcel> shared = new FoldEncodings(examples.encoding(), examples.outOfFold())
                .broadcast(examples.table().sparkSession());
        PartialEncoding partial = new PartialEncoding(examples.encoding());
        long fitted = examples.counts().fitted();
        double carried = CarriedTrips.share(Part.TRAIN, fitted) * fitted;
        int copies = (int) Math.max(1, Math.min(MAX_MASKED_COPIES, Math.round(MASKED_EXAMPLES / carried)));
        JavaRDD<Row> rows = packed(examples.table())
                .filter(packed -> !Slice.of(Part.TEST).holds(packed))
                .flatMap(packed -> CarriedTrips.of(packed).stream()
                        .flatMap(trip -> hidden(
                                Example.unpack(packed),
                                trip,
                                copies,
                                shared.value().open(FoldEncodings.class),
                                partial))
                        .map(example -> RowFactory.create((Object) example.pack()))
                        .toList()
                        .iterator());
        return Optional.of(cached(examples.table().sparkSession(), rows, partial.encoding(), List.of(), List.of()));
    }

    private static Stream<Example> hidden(
            Example example, Trip trip, int copies, FoldEncodings encodings, PartialEncoding partial) {
        Encoding whole = encodings.of(example.part(), example.draw());
        return IntStream.range(0, copies)
                .mapToObj(copy -> partial.input(whole.encode(Masking.hide(trip, example.draw(), copy))))
                .map(input -> new Example(
                        example.part(), example.draw(), example.payment(), example.tip(), example.fare(), input));
    }

    @Override
    public void release(Examples<Dataset<Row>> examples) {
        if (!examples.table().sparkSession().sparkContext().isStopped()) {
            examples.table().unpersist(false);
        }
    }

    private static TrainingSurvey survey(
            JavaRDD<KeyedTrips.Keyed> trips, Splitter splitter, List<FeatureDefinition> features) {
        return trips.mapPartitions(partition -> {
                    TrainingSurvey survey = new TrainingSurvey(features);
                    partition.forEachRemaining(keyed -> survey.add(keyed, splitter.place(keyed)));
                    return List.of(Parcel.of(survey)).iterator();
                })
                .treeReduce((left, right) ->
                        Parcel.of(left.open(TrainingSurvey.class).merge(right.open(TrainingSurvey.class))))
                .open(TrainingSurvey.class);
    }

    /** For each part, {@code carried} is the share of its examples that carry their trips. */
    private static Examples<Dataset<Row>> encoded(
            CleanTrips<Dataset<Row>> trips,
            JavaRDD<Placed> placed,
            FoldEncodings encodings,
            double[] carried,
            List<String> warnings) {
        List<String> ownColumns = Features.columns(encodings.whole().definitions());
        SparkSession spark = trips.trips().table().sparkSession();
        Broadcast<Parcel> shared = encodings.broadcast(spark);
        JavaRDD<Row> rows = placed.map(next -> {
            Encoding encoding = shared.value().open(FoldEncodings.class).of(next.part(), next.draw());
            Example example = Example.of(next.trip(), encoding, next.part(), next.draw());
            boolean carries = next.draw() < carried[next.part().ordinal()];
            return RowFactory.create(
                    (Object) (carries ? CarriedTrips.pack(example, next.trip(), ownColumns) : example.pack()));
        });
        return cached(spark, rows, encodings.whole(), warnings, encodings.outOfFold());
    }

    /** Counting the examples fills the cache. */
    private static Examples<Dataset<Row>> cached(
            SparkSession spark, JavaRDD<Row> rows, Encoding encoding, List<String> warnings, List<Encoding> outOfFold) {
        Dataset<Row> table = spark.createDataFrame(rows, SCHEMA)
                .persist(StorageLevel.MEMORY_AND_DISK())
                .select(COLUMN);
        long[] counts = packed(table)
                .aggregate(new long[Part.values().length + 1], SparkExampleMaker::count, (left, right) -> {
                    Arrays.setAll(left, i -> left[i] + right[i]);
                    return left;
                });
        return new Examples<>(
                table, encoding, new PartCounts(counts[0], counts[3], counts[1], counts[2]), warnings, outOfFold);
    }

    /** Counts each part, and last the tipped training trips. */
    private static long[] count(long[] counts, byte[] packed) {
        Example example = Example.unpack(packed);
        counts[example.part().ordinal()]++;
        counts[counts.length - 1] += example.part() == Part.TRAIN && example.tip() > 0 ? 1 : 0;
        return counts;
    }

    private static JavaRDD<byte[]> packed(Dataset<Row> examples) {
        return examples.queryExecution().toRdd().toJavaRDD().map(row -> row.getBinary(0));
    }
}
