package dev.tipcast.ingestion.cleaning;

import static org.apache.spark.sql.functions.coalesce;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.element_at;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.when;

import dev.tipcast.domain.cleaning.RuleSet;
import dev.tipcast.domain.cleaning.StrayMonths;
import dev.tipcast.domain.fault.InputFault;
import dev.tipcast.domain.input.CleanTrips;
import dev.tipcast.domain.input.Inspection;
import dev.tipcast.domain.input.RawTrips;
import dev.tipcast.domain.input.SourceFile;
import dev.tipcast.domain.internal.notice.Control;
import dev.tipcast.domain.internal.notice.Notice;
import dev.tipcast.domain.internal.notice.NoticeKind;
import dev.tipcast.domain.internal.notice.Notices;
import dev.tipcast.domain.internal.trip.CodeTotals;
import dev.tipcast.domain.internal.trip.TripColumns;
import dev.tipcast.domain.trip.Field;
import dev.tipcast.domain.trip.Trips;
import dev.tipcast.ingestion.internal.layout.Lookalikes;
import dev.tipcast.ingestion.table.TripTable;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;

/** One table of raw trips under one rule set: the account of it, the rows that stay and the rows that go. */
final class Cleaning {
    private static final String REJECTION = "_rejection";

    private final RawTrips<Dataset<Row>> raw;
    private final RuleSet rules;
    private final RuleExpressions rejections;
    private final RowCounts counts;
    private final Map<String, Long> dropped = new LinkedHashMap<>();

    /** Only the rejections that reject something. The others would cost time, and columns, on every later read. */
    private final List<RuleExpressions.Rejection> effective = new ArrayList<>();

    /** Reads every row once. */
    Cleaning(RawTrips<Dataset<Row>> raw, RuleSet rules) {
        this.raw = raw;
        this.rules = rules;
        rejections = new RuleExpressions(raw, rules);
        counts = RowCounts.of(raw.trips().table(), rejections);
        for (int i = 0; i < rejections.all().size(); i++) {
            record(rejections.all().get(i), counts.rejected[i]);
        }
        if (!rules.tolerates(malformed(), counts.rows)) {
            throw new InputFault(String.format(
                    Locale.ROOT,
                    "%,d of %,d rows are malformed, more than the %s%% that is tolerated. For example:%n  %s%n" + "%s",
                    malformed(),
                    counts.rows,
                    plain(BigDecimal.valueOf(rules.malformedShare()).movePointRight(2)),
                    examples().collect(Collectors.joining("\n  ")),
                    malformedAdvice()));
        }
        if (rules.dropsStrayDates() && raw.trips().has(Field.PICKUP_DATETIME)) {
            dropStrayDates();
        }
    }

    CleanTrips<Dataset<Row>> clean() {
        long present = counts.passed.values().stream()
                .mapToLong(passed -> passed.fields)
                .reduce(0, (a, b) -> a | b);
        // With no trips left, the fields stay, so that the user hears of the rules and not of a missing column.
        Set<Field> fields = raw.trips().fields().stream()
                .filter(field -> counts.passed.isEmpty() || (present >> field.ordinal() & 1) != 0)
                .collect(Collectors.toSet());
        Dataset<Row> table = raw.trips().table();
        // A table that was made for an earlier release has no column for a field that came later.
        Stream<Column> values = Stream.of(
                        Arrays.stream(Field.values()).map(Field::id),
                        raw.extraColumns().stream(),
                        Stream.of(TripColumns.UNKNOWN_COLUMNS))
                .flatMap(Function.identity())
                .filter(List.of(table.columns())::contains)
                .map(TripTable::column);
        // A field that has no value left is still known to be none.
        Column unknown = functions
                .expr(TripColumns.unknown(raw.trips(), table.columns()))
                .as(TripColumns.UNKNOWN);
        Column[] columns = Stream.concat(values, Stream.of(unknown)).toArray(Column[]::new);
        Dataset<Row> kept =
                effective.isEmpty() ? table : table.where(rejection().isNull());
        return new CleanTrips<>(
                new Trips<>(
                        new ZoneSpellings(counts.zoneNames).unify(kept).select(columns),
                        fields,
                        raw.trips().simulated(),
                        raw.trips().zones()),
                inspection());
    }

    /** The few trips with stray dates are counted too. */
    CodeTotals codes() {
        ZoneSpellings spellings = new ZoneSpellings(counts.zoneNames);
        Map<Field, Map<String, Long>> totals = new EnumMap<>(Field.class);
        counts.passedCodes.forEach((field, codes) -> totals.put(
                field,
                codes.all().stream()
                        .collect(Collectors.toMap(
                                code -> spellings.unified(field, code.value()), CodeCounts.Count::rows, Long::sum))));
        return new CodeTotals(totals);
    }

    /** Every row: these columns, then its file, line, rule, reason and text, which are null if it is kept. */
    Dataset<Row> withRejections(List<Column> first) {
        String[] locations = raw.files().stream().map(SourceFile::location).toArray(String[]::new);
        Column source = rejections.optional(TripTable.SOURCE, DataTypes.IntegerType);
        Column rejected = col(REJECTION).isNotNull();
        Column text = coalesce(rejections.optional(TripTable.TEXT, DataTypes.StringType), lit(""));
        Stream<Column> rejection = Stream.of(
                when(rejected, element_at(lit(locations), source.plus(1))).as("file"),
                rejections.optional(TripTable.LINE, DataTypes.LongType).as("line"),
                when(
                                rejected,
                                RuleExpressions.first(
                                        effective, i -> lit(effective.get(i).rule())))
                        .cast("string")
                        .as("rule"),
                when(
                                rejected,
                                RuleExpressions.first(
                                        effective, i -> effective.get(i).reason()))
                        .cast("string")
                        .as("reason"),
                when(rejected, text).as("text"));
        return new ZoneSpellings(counts.zoneNames)
                .unify(raw.trips().table().withColumn(REJECTION, rejection()))
                .select(Stream.concat(first.stream(), rejection).toArray(Column[]::new));
    }

    private Column rejection() {
        return RuleExpressions.first(effective, index -> lit(index));
    }

    private void record(RuleExpressions.Rejection rejection, long rows) {
        dropped.merge(rejection.rule(), rows, Long::sum);
        if (rows > 0) {
            effective.add(rejection);
        }
    }

    private long malformed() {
        return dropped.getOrDefault(RuleSet.MALFORMED, 0L);
    }

    /** Tolerating the rows is offered only where some would be left, and ignoring a column where one is to blame. */
    private String malformedAdvice() {
        List<String> ways = new ArrayList<>(List.of("Mend the file"));
        if (!counts.passed.isEmpty()) {
            ways.add("go on without those rows by raising the share: "
                    + Control.MAX_MALFORMED.with(
                            BigDecimal.valueOf((long) Math.ceil(100d * malformed() / counts.rows), 2)
                                    .stripTrailingZeros()));
        }
        raw.files().stream()
                .flatMap(file -> file.columns().entrySet().stream())
                .filter(column -> column.getValue() != Field.TIP_AMOUNT && column.getValue() != Field.FARE_AMOUNT)
                .filter(column -> counts.examples.stream()
                        .allMatch(example -> example.problem().startsWith(column.getKey() + ": ")))
                .findFirst()
                .ifPresent(column -> ways.add(
                        1,
                        "set the column aside with 'ignore: [" + Lookalikes.quoted(column.getKey())
                                + "]' in a file for " + Control.COLUMNS));
        return String.join(", or ", ways) + (counts.passed.isEmpty() ? "." : "");
    }

    private void dropStrayDates() {
        Map<Integer, Map<YearMonth, Long>> byFile = new HashMap<>();
        counts.passed.forEach((period, passed) -> {
            // A file of clean trips mixes the months of many, and was judged when they were still apart.
            boolean judged = !raw.files().isEmpty()
                    && raw.files().get(period.file()).layout().equals(TripTable.CLEAN_LAYOUT);
            if (period.month() != null && !judged) {
                byFile.computeIfAbsent(period.file(), unused -> new HashMap<>()).put(period.month(), passed.rows);
            }
        });
        List<RowCounts.Period> strays = new ArrayList<>();
        long rows = 0;
        for (Map.Entry<Integer, Map<YearMonth, Long>> file : byFile.entrySet()) {
            for (YearMonth month : StrayMonths.among(file.getValue())) {
                RowCounts.Period period = new RowCounts.Period(file.getKey(), month);
                strays.add(period);
                rows += Objects.requireNonNull(counts.passed.remove(period)).rows;
            }
        }
        Column reason = lit("pickup_datetime is months away from the other trips in its file");
        record(new RuleExpressions.Rejection(RuleSet.STRAY_DATE, rejections.inAny(strays), reason), rows);
    }

    Inspection inspection() {
        Trips<Dataset<Row>> trips = raw.trips();
        Notices notices = new Notices(
                Stream.concat(raw.notices().all().stream(), notices().stream()).toList());
        Inspection.Builder inspection = Inspection.builder()
                .rows(counts.rows)
                .malformed(malformed())
                .kept(counts.passed.values().stream()
                        .mapToLong(passed -> passed.rows)
                        .sum())
                .dropped(dropped)
                .files(raw.files())
                .warnings(notices.sentences())
                .typedWarnings(notices);
        trips.fields().forEach(field -> inspection.putMissing(field, counts.missing[field.ordinal()]));
        if (trips.has(Field.FARE_AMOUNT)) {
            inspection.fareTotal(Math.rint(counts.fares * 100) / 100);
        }
        if (trips.has(Field.TIP_AMOUNT)) {
            inspection.tipTotal(Math.rint(counts.tips * 100) / 100);
        }
        if (trips.has(Field.PAYMENT_TYPE)) {
            inspection.cardRows(counts.cardRows);
        }
        if (counts.firstPickupMicros <= counts.lastPickupMicros) {
            inspection.firstPickup(time(counts.firstPickupMicros)).lastPickup(time(counts.lastPickupMicros));
        }
        return inspection.build();
    }

    private List<Notice> notices() {
        List<Notice> notices = new ArrayList<>();
        List<String> leftOut = new ArrayList<>(rejections.leftOut());
        if (rules.dropsStrayDates() && !raw.trips().has(Field.PICKUP_DATETIME)) {
            leftOut.add(RuleSet.STRAY_DATE + " (no pickup_datetime)");
        }
        if (!leftOut.isEmpty()) {
            notices.add(NoticeKind.RULES_LEFT_OUT.of(String.join(", ", leftOut)));
        }
        notices.addAll(Notices.ofSentences(findings()).all());
        return notices;
    }

    private List<String> findings() {
        List<String> warnings = new ArrayList<>(new Contradictions(raw, counts).warnings());
        if (malformed() > 0) {
            warnings.add(count(malformed()) + " malformed and dropped. The first: "
                    + examples().findFirst().orElse(""));
        }
        long unpaired = dropped.getOrDefault(TripTable.UNMATCHED, 0L) + dropped.getOrDefault(TripTable.DUPLICATE, 0L);
        if (unpaired > 0) {
            warnings.add(count(unpaired) + " in trip_data or trip_fare without a match in the other, and dropped.");
        }
        if (counts.pairedDuplicates > 0) {
            warnings.add(count(counts.pairedDuplicates) + " under a duplicate key in both trip_data and trip_fare, and"
                    + " paired in the order of the files.");
        }
        return warnings;
    }

    private Stream<String> examples() {
        return counts.examples.stream().map(example -> {
            String file =
                    raw.files().isEmpty() ? "" : raw.files().get(example.file()).location();
            String place = example.line() > 0 ? file + ", line " + example.line() : file;
            return (place.isEmpty() ? "" : place + ": ") + example.problem().replaceAll("\\p{Cntrl}", "?");
        });
    }

    private static String count(long rows) {
        return rows == 1 ? "1 row is" : String.format(Locale.ROOT, "%,d rows are", rows);
    }

    private static String plain(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }

    private static LocalDateTime time(long micros) {
        return LocalDateTime.ofEpochSecond(Math.floorDiv(micros, 1_000_000), 0, ZoneOffset.UTC);
    }
}
