package dev.tipcast.ingestion.internal.detect;

import dev.tipcast.domain.internal.notice.Control;
import dev.tipcast.domain.notation.UnreadableValue;
import dev.tipcast.domain.trip.ColumnMeaning;
import dev.tipcast.domain.trip.Field;
import dev.tipcast.ingestion.internal.format.FileTable;
import dev.tipcast.ingestion.internal.format.FileWarnings;
import dev.tipcast.ingestion.internal.layout.ColumnBindings;
import dev.tipcast.ingestion.internal.layout.ColumnBindings.Binding;
import dev.tipcast.ingestion.internal.layout.ColumnMapping;
import dev.tipcast.ingestion.internal.layout.Lookalikes;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Holds a column of durations against the times and the distances beside it, since its name seldom gives its unit. */
final class DurationCheck {
    private static final Map<String, Double> SECONDS_IN =
            Map.of("milliseconds", 0.001, "seconds", 1d, "minutes", 60d, "hours", 3600d, "days", 86_400d);
    /** Some cities round their times to a quarter of an hour, and many tools their minutes. */
    private static final double NEAR = 2;

    private static final double FAR = 5;

    /** No jam makes the median trip this slow, but seconds that are read as minutes can. */
    private static final double SLOWEST_MPH = 0.2;

    /** No car's median trip is this fast, while minutes that are read as seconds give several hundred. */
    private static final double FASTEST_MPH = 150;

    private static final long MANY_ROWS = 1_000_000;
    private static final Set<Field> COMPARED =
            Set.of(Field.PICKUP_DATETIME, Field.DROPOFF_DATETIME, Field.TRIP_DISTANCE, Field.TRIP_TIME_IN_SECS);

    private final FileTable table;
    private final HeadSample sample;
    private final Conventions conventions;
    private final FileWarnings warnings;

    DurationCheck(FileTable table, HeadSample sample, Conventions conventions, FileWarnings warnings) {
        this.table = table;
        this.sample = sample;
        this.conventions = conventions;
        this.warnings = warnings;
    }

    /** The columns whose first rows tell. */
    static Stream<Integer> compared(FileTable table, List<Binding> bindings) {
        return bindings.stream()
                        .anyMatch(binding -> binding.field() == Field.TRIP_TIME_IN_SECS && !isTrusted(table, binding))
                ? bindings.stream()
                        .filter(binding -> COMPARED.contains(binding.field()))
                        .map(Binding::column)
                : Stream.empty();
    }

    /** The first rows of a large row group cost as much as all of it. Of so many trips, the longest lasts hours or days. */
    private static boolean isTrusted(FileTable table, Binding duration) {
        return duration.column() < table.columns().size()
                && table.bounds(duration.column()).stream()
                        .skip(1)
                        .anyMatch(longest -> longest instanceof Number number
                                && number.doubleValue() * duration.meaning().scale()
                                        > Duration.ofHours(3).toSeconds()
                                && number.doubleValue() * duration.meaning().scale()
                                        < Duration.ofDays(7).toSeconds())
                && table.head().rows() > MANY_ROWS;
    }

    /** With each duration in the unit that the times show, unless the user's mapping has the last word on it. */
    ColumnBindings checked(ColumnBindings columns, ColumnMapping mapping) {
        ColumnBindings checked = columns;
        for (Binding duration : columns.of(Field.TRIP_TIME_IN_SECS)) {
            String name = columns.label(duration.column());
            double scale = duration.meaning().scale();
            double shown = medianPerUnit(duration, row -> seconds(row, columns));
            Optional<Map.Entry<String, Double>> unit = SECONDS_IN.entrySet().stream()
                    .filter(each -> isWithin(NEAR, shown, each.getValue()))
                    .findFirst();
            if (!(shown > 0)) {
                checkSpeed(duration, columns);
            } else if (unit.isPresent() && unit.get().getValue() != scale && !mapping.decides(name)) {
                warn("The column " + name + " in %s holds " + unit.get().getKey()
                        + ", as the pickup and drop-off times show, and was read so.");
                checked = checked.with(
                        duration::equals, meaning -> scaled(meaning, unit.get().getValue()));
            } else if (!isWithin(FAR, shown, scale)) {
                warn("The column " + name + " in %s is not the time from pickup to drop-off"
                        + unit.map(each -> " unless it holds " + each.getKey()).orElse("")
                        + ", and was read as it is. To go by the times, put this line in a file for " + Control.COLUMNS
                        + ": ignore: ["
                        + Lookalikes.quoted(name) + "]");
            }
        }
        return checked;
    }

    /** Either of the two columns may be the one in another unit, so nothing is changed. */
    private void checkSpeed(Binding duration, ColumnBindings columns) {
        double mph = medianPerUnit(duration, row -> number(row, columns.of(Field.TRIP_DISTANCE), Field.TRIP_DISTANCE))
                / duration.meaning().scale()
                * 3600;
        if (mph > FASTEST_MPH || (mph > 0 && mph < SLOWEST_MPH)) {
            String name = columns.label(duration.column());
            String distance =
                    columns.label(columns.of(Field.TRIP_DISTANCE).get(0).column());
            warn("By the columns " + name + " and " + distance + " in %s, the usual trip is "
                    + (mph > FASTEST_MPH ? "faster than any car" : "slower than a walk")
                    + ", so one of them is in another unit. A file for " + Control.COLUMNS + " can name it, as in "
                    + Field.TRIP_TIME_IN_SECS.id() + ": {column: " + Lookalikes.quoted(name) + ", unit: minutes}");
        }
    }

    /** How much of something goes with one unit of the column as it is written; NaN if no row has both. */
    private double medianPerUnit(Binding duration, ToDoubleFunction<Map<Integer, Object>> something) {
        double[] ratios = sample.rows().stream()
                .mapToDouble(row -> something.applyAsDouble(row) / written(row.get(duration.column())))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        return ratios.length == 0 ? Double.NaN : ratios[(ratios.length - 1) / 2];
    }

    private double seconds(Map<Integer, Object> row, ColumnBindings columns) {
        List<Binding> times = TimeColumns.FIELDS.stream()
                .flatMap(field -> columns.of(field).stream())
                .toList();
        return number(row, times, Field.TRIP_TIME_IN_SECS);
    }

    private double number(Map<Integer, Object> row, List<Binding> bindings, Field field) {
        return HeadSample.number(row, bindings, field, conventions.draft());
    }

    private double written(@Nullable Object value) {
        try {
            return value instanceof String text
                    ? conventions.notation().number(text, 0, text.length())
                    : value instanceof Number number ? number.doubleValue() : Double.NaN;
        } catch (UnreadableValue e) {
            return Double.NaN;
        }
    }

    private void warn(String sentence) {
        warnings.add(sentence, table.location());
    }

    private static boolean isWithin(double factor, double one, double other) {
        return one < other * factor && other < one * factor;
    }

    private static ColumnMeaning scaled(ColumnMeaning meaning, double scale) {
        return new ColumnMeaning(meaning.field(), scale, meaning.prefix(), meaning.codes(), meaning.rank());
    }
}
