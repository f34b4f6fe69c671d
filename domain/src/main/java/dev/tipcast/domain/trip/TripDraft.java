package dev.tipcast.domain.trip;

import dev.tipcast.domain.internal.Internal;
import dev.tipcast.domain.internal.trip.TimeBasis;
import dev.tipcast.domain.internal.trip.TimeMarks;
import dev.tipcast.domain.internal.trip.ZoneNames;
import dev.tipcast.domain.notation.Notation;
import dev.tipcast.domain.notation.UnreadableValue;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.temporal.Temporal;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Collects a trip from values as a source writes them. Files and services both go through it, so that the same values
 * always give the same trip. Not thread-safe; one draft, cleared each time, can make any number of trips.
 *
 * <p>Each method that takes a value throws {@link UnreadableValue} if it cannot be read, and leaves the field missing.
 *
 * @hidden
 */
@Internal
public final class TripDraft {
    private static final Field[] FIELDS = Field.values();
    private static final int SECONDS_PER_DAY = 86_400;

    private static final Pattern FRACTION = Pattern.compile("\\d(\\.\\d{1,22})?");

    private final Notation notation;
    private final double[] numbers = new double[FIELDS.length];
    private final @Nullable String[] codes = new String[FIELDS.length];

    private final TripTimes times;
    private final TimeMarks marks = new TimeMarks();
    private boolean lenient;
    private boolean unknownCoordinate;
    private boolean completed;

    /** The bits of the fields that a date without its time of day leaves unknown. */
    private long lackingTimeOfDay;

    /** A draft that reads text in this notation, and times on New York's clock. */
    public TripDraft(Notation notation) {
        this(notation, TimeBasis.NEW_YORK);
    }

    /** A draft that reads text in this notation, and times on this basis. */
    public TripDraft(Notation notation, TimeBasis basis) {
        this.notation = notation;
        this.times = new TripTimes(basis);
        clear();
    }

    /**
     * From now on takes what tools put in the place of a value: an average among passenger counts or tariffs is missing,
     * and a time of 0 is midnight beside a date and else missing.
     */
    public void acceptFillers() {
        lenient = true;
    }

    /** From now on takes this time field's midnights for dates, as in a column of dates that is stored as times. */
    public void takeMidnightAsDate(Field field) {
        times.of(field).takeMidnightAsDate();
    }

    /** Takes text, a Number, a Boolean, or a date or time of {@code java.time}. Null is missing. */
    public void value(ColumnMeaning column, @Nullable Object value) {
        if (value instanceof Float single) {
            number(column, FieldValues.widened(single));
        } else if (value instanceof Number number) {
            number(column, number.doubleValue());
        } else if (value instanceof Temporal time && column.field().kind() == Field.Kind.TIME) {
            temporal(column, time);
        } else if (value instanceof Map<?, ?> || value instanceof Collection<?>) {
            throw new UnreadableValue(value, "is not a single value");
        } else if (value != null) {
            String text = value.toString();
            text(column, text, 0, text.length());
        }
    }

    /** Takes a part of the text. */
    public void text(ColumnMeaning column, String text, int from, int to) {
        Field field = column.field();
        switch (field.kind()) {
            case CODE -> {
                if (to - from > 3 && text.charAt(from + 1) == '.' && isAverage(field, text.substring(from, to))) {
                    return;
                }
                setCode(
                        column,
                        column.codes().isEmpty()
                                ? Codes.of(field).code(text, from, to)
                                : FieldValues.translated(column, text.substring(from, to)));
            }
            case TIME -> {
                if (to - from > 2 && (text.charAt(from + 1) == ':' || text.charAt(from + 2) == ':')) {
                    times.of(field).takeTimeOfDay(Notation.timeOfDay(text.substring(from, to)));
                } else {
                    timeText(column, text, from, to);
                }
            }
            case WHOLE, DECIMAL -> {
                if (from < to && (Character.isLetter(text.charAt(from)) || Character.isLetter(text.charAt(to - 1)))) {
                    word(column, text.substring(from, to));
                } else {
                    number(column, notation.number(text, from, to));
                }
            }
        }
    }

    /** Takes a number. NaN is missing. */
    public void number(ColumnMeaning column, double value) {
        if (Double.isInfinite(value)) {
            throw new UnreadableValue(value, "is not a finite number");
        }
        Field field = column.field();
        if (field.kind() == Field.Kind.DECIMAL) {
            decimal(column, value);
        } else if (field.kind() == Field.Kind.TIME) {
            timeNumber(times.of(field), value);
        } else if (!isAverage(field, value)) {
            wholeOrCode(column, value);
        }
    }

    /** Takes a time as wall-clock seconds since 1970. */
    public void time(ColumnMeaning column, long seconds) {
        if (column.field().kind() != Field.Kind.TIME) {
            throw new UnreadableValue(LocalDateTime.ofEpochSecond(seconds, 0, ZoneOffset.UTC), "is a time");
        }
        times.of(column.field()).take((double) seconds, Double.NaN, false);
    }

    /** Fills in the fields that follow from others. Call it after the last value, and before reading any. */
    public void complete() {
        if (completed) {
            return;
        }
        completed = true;
        lackingTimeOfDay = times.complete(numbers);
        if (unknownCoordinate) {
            numbers[Field.DIRECT_DISTANCE.ordinal()] = Double.NaN;
        }
        DerivedFields.fill(numbers, lackingTimeOfDay);
    }

    /**
     * After {@link #complete}: the bit of each field that a source knows which names these. Those that follow from them
     * count too, unless a date came without its time of day.
     */
    public long knownFields(long named) {
        return DerivedFields.complete(named) & ~lackingTimeOfDay;
    }

    /** After {@link #complete}. */
    boolean runsBackwards() {
        return times.runsBackwards();
    }

    /** As {@link Trip#number}, for readers of millions of rows, which cannot afford a trip for each. */
    public double numberOf(Field field) {
        return numbers[field.ordinal()];
    }

    /** As {@link Trip#code}. */
    public @Nullable String codeOf(Field field) {
        return codes[field.ordinal()];
    }

    /** Replaces each zone that is given by one of these names with its id. */
    public void renameZones(ZoneNames names) {
        for (Field end : List.of(Field.PICKUP_ZONE, Field.DROPOFF_ZONE)) {
            String zone = codeOf(end);
            codes[end.ordinal()] = zone == null ? null : names.idOf(zone);
        }
    }

    /** The completed trip. */
    public Trip toTrip() {
        return toTrip(0, Map.of(), Map.of());
    }

    /** The completed trip. One of the known fields that has no value is none. */
    public Trip toTrip(long known, Map<String, ? extends @Nullable Object> ownColumns, Map<String, String> remarks) {
        complete();
        Map<String, String> columns = new HashMap<>();
        ownColumns.forEach((name, value) -> Trip.putColumn(columns, name, value));
        return new Trip(numbers.clone(), codes.clone(), known, columns, remarks);
    }

    /** Makes every field missing again. */
    public void clear() {
        Arrays.fill(numbers, Double.NaN);
        Arrays.fill(codes, null);
        times.clear();
        completed = false;
        lackingTimeOfDay = 0;
        unknownCoordinate = false;
    }

    private void decimal(ColumnMeaning column, double value) {
        if (isCoordinate(column.field()) && value == 0) {
            unknownCoordinate = true;
        } else {
            // Dividing keeps cents exact, where multiplying by 0.01 would not.
            set(column.field(), column.scale() == 1 ? value : value / (1 / column.scale()));
        }
    }

    private void wholeOrCode(ColumnMeaning column, double value) {
        Field field = column.field();
        if (field.kind() == Field.Kind.WHOLE) {
            set(field, FieldValues.renumbered(column, FieldValues.whole(field, value * column.scale())));
        } else if (column.codes().isEmpty()) {
            setCode(column, Codes.of(field).code(value));
        } else {
            setCode(column, FieldValues.translated(column, Double.toString(value)));
        }
    }

    private void timeNumber(TripTimes.End end, double value) {
        if (value > 0 && value < 1) { // How a spreadsheet keeps a time of day.
            end.takeTimeOfDay(Math.min(SECONDS_PER_DAY - 1, Math.rint(value * SECONDS_PER_DAY)));
        } else if (value == 0 && lenient) {
            end.takeZero();
        } else {
            end.take(Notation.timeOf(value), Double.NaN, false);
        }
    }

    private void temporal(ColumnMeaning column, Temporal value) {
        TripTimes.End end = times.of(column.field());
        if (value instanceof LocalDateTime time) {
            end.take((double) time.toEpochSecond(ZoneOffset.UTC), Double.NaN, false);
        } else if (value instanceof Instant instant) {
            end.take((double) instant.getEpochSecond(), 0, false);
        } else if (value instanceof LocalDate date) {
            end.take((double) date.toEpochDay() * SECONDS_PER_DAY, Double.NaN, true);
        } else if (value instanceof LocalTime time) {
            end.takeTimeOfDay(time.toSecondOfDay());
        } else {
            value(column, value.toString());
        }
    }

    private void timeText(ColumnMeaning column, String text, int from, int to) {
        boolean small = to - from < 25 && (to - from == 1 || (to - from > 2 && text.charAt(from + 1) == '.'));
        if (small
                && text.charAt(from) == '0'
                && FRACTION.matcher(text).region(from, to).matches()) {
            number(column, Double.parseDouble(text.substring(from, to)));
        } else {
            double time = notation.time(text, from, to, marks);
            times.of(column.field()).take(time, marks.offset, marks.dateAlone);
        }
    }

    private boolean isAverage(Field field, String text) {
        return FRACTION.matcher(text).matches() && isAverage(field, Double.parseDouble(text));
    }

    private boolean isAverage(Field field, double value) {
        return lenient
                && (field == Field.PASSENGER_COUNT || field == Field.RATE_CODE || field == Field.TRIP_TYPE)
                && value != Math.rint(value);
    }

    private void word(ColumnMeaning column, String text) {
        double weekday = FieldValues.weekdayNamed(column.field(), text);
        if (Double.isNaN(weekday)) {
            number(column, FieldValues.worded(column, text, notation));
        } else {
            set(column.field(), weekday);
        }
    }

    private static boolean isCoordinate(Field field) {
        return field == Field.PICKUP_LONGITUDE
                || field == Field.PICKUP_LATITUDE
                || field == Field.DROPOFF_LONGITUDE
                || field == Field.DROPOFF_LATITUDE;
    }

    private void set(Field field, double value) {
        if (Double.isNaN(value)) {
            return;
        }
        if (!Double.isNaN(numberOf(field)) && numberOf(field) != value) {
            throw new UnreadableValue(value, "differs from another column for " + field.id());
        }
        numbers[field.ordinal()] = value + 0.0; // Adding zero turns -0.0 into 0.0.
    }

    private void setCode(ColumnMeaning column, @Nullable String bare) {
        if (bare == null) {
            return;
        }
        Field field = column.field();
        String code = column.prefix().isEmpty() ? bare : column.prefix() + bare;
        if (codeOf(field) != null && !code.equals(codeOf(field))) {
            throw new UnreadableValue(code, "differs from another column for " + field.id());
        }
        codes[field.ordinal()] = code;
    }
}
