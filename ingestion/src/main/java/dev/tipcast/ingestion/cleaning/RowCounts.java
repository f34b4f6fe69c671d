package dev.tipcast.ingestion.cleaning;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.shiftleft;

import dev.tipcast.domain.input.RawTrips;
import dev.tipcast.domain.internal.summary.Parcel;
import dev.tipcast.domain.internal.trip.ShortTexts;
import dev.tipcast.domain.trip.Field;
import dev.tipcast.ingestion.table.Jobs;
import dev.tipcast.ingestion.table.TripTable;
import java.io.Serializable;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;

/** All that cleaning counts. Each task fills one, and they add up; its size does not grow with the rows. */
final class RowCounts implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final Field[] FIELDS = Field.values();

    /** The fields whose values are counted. Of the others, only a bit in {@link #PRESENT} is copied out of the scan. */
    private static final List<Field> VALUES = Stream.concat(
                    Stream.of(Field.PICKUP_DATETIME, Field.FARE_AMOUNT, Field.TIP_AMOUNT, Field.TOTAL_AMOUNT),
                    Arrays.stream(FIELDS).filter(field -> field.kind() == Field.Kind.CODE))
            .toList();

    private static final int FIRST_CODE = 4;

    private static final int PICKUP = VALUES.indexOf(Field.PICKUP_DATETIME);
    private static final int FARE = VALUES.indexOf(Field.FARE_AMOUNT);
    private static final int TIP = VALUES.indexOf(Field.TIP_AMOUNT);
    private static final int TOTAL = VALUES.indexOf(Field.TOTAL_AMOUNT);
    private static final int PAYMENT = VALUES.indexOf(Field.PAYMENT_TYPE);
    private static final int ORIGIN = VALUES.indexOf(Field.PICKUP_ZONE);
    private static final int DESTINATION = VALUES.indexOf(Field.DROPOFF_ZONE);
    private static final int PRESENT = VALUES.size();
    private static final int REJECTION = PRESENT + 1;
    private static final int PROBLEM = REJECTION + 1;
    private static final int SOURCE = REJECTION + 2;
    private static final int LINE = REJECTION + 3;
    private static final int JOIN = REJECTION + 4;
    private static final int EXAMPLES = 5;
    private static final int REMEMBERED_DAYS = 512;
    private static final long MICROS_PER_DAY = 86_400_000_000L;

    private static final int MOST_PAYMENT_CODES = 50;
    private static final int MOST_CODES = 20_000;

    final long[] rejected;
    final long[] missing = new long[FIELDS.length];
    final List<Example> examples = new ArrayList<>();

    /** The rows that passed every rule but the one on stray dates. */
    final Map<Period, Passed> passed = new HashMap<>();

    final CodeCounts payments = new CodeCounts(MOST_PAYMENT_CODES);

    /** The zones that are not numbers. */
    final CodeCounts zoneNames = new CodeCounts(MOST_CODES);

    /** Of the rows that {@link #passed}. */
    final Map<Field, CodeCounts> passedCodes = new EnumMap<>(Field.class);

    long rows;
    long tippedRows;
    long tipsAboveTotal;
    long cardRows;
    long pairedDuplicates;
    double fares;
    double tips;
    long firstPickupMicros = Long.MAX_VALUE;
    long lastPickupMicros = Long.MIN_VALUE;

    /** A malformed row. The line is 0 when it is not known. */
    record Example(int file, long line, String problem) implements Serializable {}

    /** A month of one file; null for trips without a pickup time. */
    record Period(int file, @Nullable YearMonth month) implements Serializable {}

    /** How many rows, and a bit for each field that has a value in any. */
    static final class Passed implements Serializable {
        private static final long serialVersionUID = 1L;

        long rows;
        long fields;

        Passed add(Passed other) {
            rows += other.rows;
            fields |= other.fields;
            return this;
        }
    }

    private RowCounts(int rejections) {
        rejected = new long[rejections];
        VALUES.subList(FIRST_CODE, PRESENT).forEach(field -> passedCodes.put(field, new CodeCounts(MOST_CODES)));
    }

    /** One job without a shuffle. Seventy SQL aggregates would take longer to compile than this takes to run. */
    static RowCounts of(Dataset<Row> raw, RuleExpressions rejections) {
        List<Column> columns = new ArrayList<>();
        VALUES.forEach(field -> columns.add(col(field.id())));
        columns.add(Arrays.stream(FIELDS)
                .map(field -> shiftleft(col(field.id()).isNotNull().cast(DataTypes.LongType), field.ordinal()))
                .reduce(Column::bitwiseOR)
                .orElseThrow());
        columns.add(RuleExpressions.first(rejections.all(), index -> lit(index)));
        columns.add(rejections.optional(RawTrips.PROBLEM, DataTypes.StringType));
        columns.add(rejections.optional(TripTable.SOURCE, DataTypes.IntegerType));
        columns.add(rejections.optional(TripTable.LINE, DataTypes.LongType));
        columns.add(rejections.optional(TripTable.JOIN, DataTypes.StringType));
        int count = rejections.all().size();
        List<Parcel> parts = Jobs.run(() -> raw.select(columns.toArray(Column[]::new))
                .queryExecution()
                .toRdd()
                .toJavaRDD()
                .mapPartitions(rows ->
                        List.of(Parcel.of(new RowCounts(count).count(rows))).iterator())
                .collect());
        RowCounts total = new RowCounts(count);
        parts.forEach(part -> total.add(part.open(RowCounts.class)));
        return total;
    }

    private RowCounts count(Iterator<InternalRow> all) {
        // A day's month is looked up once, and then found in its slot.
        long[] days = new long[REMEMBERED_DAYS];
        int[] files = new int[REMEMBERED_DAYS];
        Passed[] months = new Passed[REMEMBERED_DAYS];
        CodeCounts[] codeCounts = passedCodes.values().toArray(CodeCounts[]::new);
        @Nullable String[] codes = new String[PRESENT];
        while (all.hasNext()) {
            InternalRow row = all.next();
            for (int column = FIRST_CODE; column < PRESENT; column++) {
                codes[column] = row.isNullAt(column) ? null : text(row.getUTF8String(column));
            }
            long present = countValues(row, codes);
            int file = row.isNullAt(SOURCE) ? 0 : row.getInt(SOURCE);
            if (!row.isNullAt(REJECTION)) {
                rejected[row.getInt(REJECTION)]++;
                if (!row.isNullAt(PROBLEM) && row.isNullAt(JOIN) && examples.size() < EXAMPLES) {
                    examples.add(new Example(file, row.isNullAt(LINE) ? 0 : row.getLong(LINE), row.getString(PROBLEM)));
                }
                continue;
            }
            long day = row.isNullAt(PICKUP) ? Long.MIN_VALUE : Math.floorDiv(row.getLong(PICKUP), MICROS_PER_DAY);
            int slot = (int) day & (REMEMBERED_DAYS - 1);
            if (months[slot] == null || days[slot] != day || files[slot] != file) {
                YearMonth month = day == Long.MIN_VALUE ? null : YearMonth.from(LocalDate.ofEpochDay(day));
                months[slot] = passed.computeIfAbsent(new Period(file, month), unused -> new Passed());
                days[slot] = day;
                files[slot] = file;
            }
            months[slot].rows++;
            months[slot].fields |= present;
            for (int column = FIRST_CODE; column < PRESENT; column++) {
                String code = codes[column];
                if (code != null) {
                    codeCounts[column - FIRST_CODE].add(code, false);
                }
            }
        }
        return this;
    }

    private static String text(UTF8String text) {
        return text.numBytes() > ShortTexts.MOST_BYTES
                ? text.toString()
                : ShortTexts.of(text.getPrefix(), text.numBytes());
    }

    private long countValues(InternalRow row, @Nullable String[] codes) {
        rows++;
        long present = row.getLong(PRESENT);
        for (long absent = ~present & ((1L << FIELDS.length) - 1); absent != 0; absent &= absent - 1) {
            missing[Long.numberOfTrailingZeros(absent)]++;
        }
        fares += amount(row, FARE);
        double tip = amount(row, TIP);
        tips += tip;
        if (tip > 0) {
            double total = amount(row, TOTAL);
            tippedRows++;
            tipsAboveTotal += total > 0 && tip > total ? 1 : 0;
        }
        String payment = codes[PAYMENT];
        if (payment != null) {
            payments.add(payment, tip > 0);
            cardRows += payment.equals("CRD") ? 1 : 0;
        }
        countZoneName(codes[ORIGIN]);
        countZoneName(codes[DESTINATION]);
        pairedDuplicates += !row.isNullAt(JOIN) && row.isNullAt(PROBLEM) ? 1 : 0;
        if (!row.isNullAt(PICKUP)) {
            long pickup = row.getLong(PICKUP);
            firstPickupMicros = Math.min(firstPickupMicros, pickup);
            lastPickupMicros = Math.max(lastPickupMicros, pickup);
        }
        return present;
    }

    private void countZoneName(@Nullable String zone) {
        if (zone != null && (zone.length() > 3 || (!zone.isEmpty() && zone.charAt(0) > '9'))) {
            zoneNames.add(zone, false);
        }
    }

    private static double amount(InternalRow row, int column) {
        return row.isNullAt(column) ? 0 : row.getDouble(column);
    }

    private void add(RowCounts other) {
        Arrays.setAll(rejected, i -> rejected[i] + other.rejected[i]);
        Arrays.setAll(missing, i -> missing[i] + other.missing[i]);
        other.examples.stream().limit(EXAMPLES - examples.size()).forEach(examples::add);
        other.passed.forEach((period, counted) -> passed.merge(period, counted, Passed::add));
        rows += other.rows;
        payments.addAll(other.payments);
        zoneNames.addAll(other.zoneNames);
        other.passedCodes.forEach(
                (field, codes) -> Objects.requireNonNull(passedCodes.get(field)).addAll(codes));
        tippedRows += other.tippedRows;
        tipsAboveTotal += other.tipsAboveTotal;
        cardRows += other.cardRows;
        pairedDuplicates += other.pairedDuplicates;
        fares += other.fares;
        tips += other.tips;
        firstPickupMicros = Math.min(firstPickupMicros, other.firstPickupMicros);
        lastPickupMicros = Math.max(lastPickupMicros, other.lastPickupMicros);
    }
}
