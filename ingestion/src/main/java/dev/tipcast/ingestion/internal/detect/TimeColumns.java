package dev.tipcast.ingestion.internal.detect;

import dev.tipcast.domain.internal.trip.TimeBasis;
import dev.tipcast.domain.notation.Notation;
import dev.tipcast.domain.trip.ColumnMeaning;
import dev.tipcast.domain.trip.Field;
import dev.tipcast.domain.trip.TripDraft;
import dev.tipcast.ingestion.internal.format.FileTable;
import dev.tipcast.ingestion.internal.layout.ColumnBindings;
import dev.tipcast.ingestion.internal.layout.ColumnBindings.Binding;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.spark.sql.types.DataTypes;

/**
 * What a table's first rows show about its times.
 *
 * @param dateFields the fields whose columns hold only dates, in whatever form
 * @param hasDates whether pickups have a date, and not only a time of day
 * @param marked whether times carry a zone, or are counted from an instant in UTC
 */
record TimeColumns(Set<Field> dateFields, boolean hasDates, boolean marked) {
    static final List<Field> FIELDS = List.of(Field.PICKUP_DATETIME, Field.DROPOFF_DATETIME);

    /** Times that are rounded and sorted may start with many midnights, but not with those of several days. */
    private static final int DAYS_TO_TELL = 3;

    private static final int SECONDS_PER_DAY = 86_400;
    private static final int MARKS_SEEN = 10;

    static TimeColumns of(FileTable table, ColumnBindings columns, HeadSample sample, Notation notation) {
        Set<Field> dateFields = EnumSet.noneOf(Field.class);

        boolean marked = false;
        TripDraft draft = new Conventions(notation, TimeBasis.NEW_YORK, Set.of()).draft();
        for (Field field : FIELDS) {
            List<Binding> bindings = columns.of(field);
            Set<Double> times = new HashSet<>();
            for (Map<Integer, Object> row : sample.rows()) {
                times.add(HeadSample.number(row, bindings, field, draft));
            }
            times.remove(Double.NaN);
            boolean calledDate = bindings.stream()
                    .allMatch(binding -> isCalledDate(columns.names().get(binding.column())));
            if (times.size() >= (calledDate ? 1 : DAYS_TO_TELL)
                    && times.stream().allMatch(time -> time % SECONDS_PER_DAY == 0)) {
                dateFields.add(field);
            }
            marked |= bindings.stream().anyMatch(binding -> isMarked(table, binding.column(), sample));
        }
        boolean hasDates = columns.of(Field.PICKUP_DATETIME).stream()
                .map(binding -> sample.values(binding.column()))
                .anyMatch(
                        values -> values.isEmpty() || !values.get(0).toString().matches("\\d\\d?:.*|0[.,].*"));
        return new TimeColumns(dateFields, hasDates, marked);
    }

    static boolean isCalledDate(String name) {
        return ColumnMeaning.key(name).endsWith("date");
    }

    private static boolean isMarked(FileTable table, int column, HeadSample sample) {
        return (column < table.columns().size() && table.type(column).equals(DataTypes.TimestampType))
                || sample.values(column).stream().limit(MARKS_SEEN).anyMatch(Notation::isInstant);
    }
}
