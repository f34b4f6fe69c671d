package dev.tipcast.domain.trip;

import dev.tipcast.domain.internal.Internal;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One taxi trip. Immutable. A field without a value is either not known, or known to be none because the meter recorded
 * nothing; models tell the two apart. Trips are equal when their fields have the same values.
 */
public final class Trip {
    private static final Field[] ALL = Field.values();
    private static final int FIELDS = ALL.length;

    private final double[] numbers;
    private final @Nullable String[] codes;

    /** The bit of each field's ordinal that has a value, or is known to have none. */
    private final long known;

    /** By their names in lower case. An empty text stands for none. */
    private final Map<String, String> columns;

    /** What its sender should know, by the name that each remark is about. */
    private final Map<String, String> remarks;

    Trip(
            double[] numbers,
            @Nullable String[] codes,
            long given,
            Map<String, String> columns,
            Map<String, String> remarks) {
        this.remarks = remarks;
        this.numbers = numbers;
        this.codes = codes;
        this.columns = columns;
        long valued = withValues();
        this.known = given | valued | DerivedFields.recordedAsNone(given & ~valued, given | valued);
    }

    private long withValues() {
        long bits = 0;
        for (int i = 0; i < FIELDS; i++) {
            bits |= codes[i] != null || !Double.isNaN(numbers[i]) ? 1L << i : 0;
        }
        return bits;
    }

    /** Starts a trip with every field missing. */
    public static Builder builder() {
        return new Builder();
    }

    /** The field's value, or NaN when it is missing. A time is given as wall-clock seconds since 1970. */
    public double number(Field field) {
        return numbers[field.ordinal()];
    }

    /** The value of a {@link Field.Kind#CODE} field, or null when it is missing. */
    public @Nullable String code(Field field) {
        return codes[field.ordinal()];
    }

    /** Whether the field has a value. */
    public boolean has(Field field) {
        return field.kind() == Field.Kind.CODE ? code(field) != null : !Double.isNaN(number(field));
    }

    /** Whether the field has a value, or is known to have none. */
    public boolean knows(Field field) {
        return (known >> field.ordinal() & 1) != 0;
    }

    /** The text of one of the input's other columns, in any letter case; null when it has no value. */
    public @Nullable String column(String name) {
        String text = columns.get(name.toLowerCase(Locale.ROOT));
        return text == null || text.isEmpty() ? null : text;
    }

    /**
     * Whether that column has a value, or is known to have none.
     *
     * @hidden
     */
    @Internal
    public boolean knowsColumn(String name) {
        return columns.containsKey(name.toLowerCase(Locale.ROOT));
    }

    /**
     * What {@link TripParser} did not understand as it may have been meant, for a prediction's note.
     *
     * @param usedColumns other columns that a model reads, whose names are therefore no slips
     * @hidden
     */
    @Internal
    public List<String> remarks(Collection<String> usedColumns) {
        return remarks.isEmpty()
                ? List.of()
                : remarks.entrySet().stream()
                        .filter(remark -> usedColumns.stream().noneMatch(remark.getKey()::equalsIgnoreCase))
                        .map(Map.Entry::getValue)
                        .toList();
    }

    /**
     * This trip as someone sees it who knows only these fields, and those of its other columns that pass the test.
     *
     * @hidden
     */
    @Internal
    public Trip knowingOnly(Set<Field> kept, Predicate<String> knownColumn) {
        double[] keptNumbers = numbers.clone();
        @Nullable String[] keptCodes = codes.clone();
        long keptKnown = known;
        for (Field field : ALL) {
            if (!kept.contains(field)) {
                keptNumbers[field.ordinal()] = Double.NaN;
                keptCodes[field.ordinal()] = null;
                keptKnown &= ~(1L << field.ordinal());
            }
        }
        Map<String, String> keptColumns = columns;
        if (!columns.isEmpty()) {
            keptColumns = new TreeMap<>(columns);
            keptColumns.keySet().removeIf(knownColumn.negate());
        }
        return new Trip(keptNumbers, keptCodes, keptKnown, keptColumns, remarks);
    }

    static void putColumn(Map<String, String> columns, String name, @Nullable Object value) {
        columns.put(name.toLowerCase(Locale.ROOT), Objects.toString(value, "").strip());
    }

    /** The value as a String, LocalDateTime, Integer or Double, by the field's kind; null when it is missing. */
    public @Nullable Object value(Field field) {
        if (!has(field)) {
            return null;
        }
        return switch (field.kind()) {
            case CODE -> code(field);
            case TIME -> LocalDateTime.ofEpochSecond((long) number(field), 0, ZoneOffset.UTC);
            case WHOLE -> Integer.valueOf((int) number(field));
            case DECIMAL -> Double.valueOf(number(field));
        };
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Trip trip && Arrays.equals(numbers, trip.numbers) && Arrays.equals(codes, trip.codes);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(numbers) + Arrays.hashCode(codes);
    }

    @Override
    public String toString() {
        return Arrays.stream(Field.values())
                .filter(this::has)
                .map(field -> field.id() + "=" + value(field))
                .collect(Collectors.joining(", ", "Trip{", "}"));
    }

    /** Collects values that are already in Tipcast's own codes and units. Not thread-safe. */
    public static final class Builder {
        private final double[] numbers = new double[FIELDS];
        private final @Nullable String[] codes = new String[FIELDS];

        private @Nullable Map<String, String> columns;
        private long known;
        private long untold;

        private Builder() {
            Arrays.fill(numbers, Double.NaN);
        }

        /** Sets a number, or a time as wall-clock seconds since 1970. NaN means missing. */
        public Builder number(Field field, double value) {
            if (field.kind() == Field.Kind.CODE) {
                throw new IllegalArgumentException(field.id() + " holds text, not numbers");
            }
            numbers[field.ordinal()] = value;
            return this;
        }

        /** Sets a code. Null means missing. */
        public Builder code(Field field, @Nullable String value) {
            if (field.kind() != Field.Kind.CODE) {
                throw new IllegalArgumentException(field.id() + " does not hold text");
            }
            codes[field.ordinal()] = value;
            return this;
        }

        /** Sets a value of any type that {@link Trip#value} gives, or any Number. Null leaves the field as it is. */
        public Builder value(Field field, @Nullable Object value) {
            if (value instanceof Number number) {
                return number(field, number.doubleValue());
            }
            if (value instanceof LocalDateTime time) {
                return number(field, (double) time.toEpochSecond(ZoneOffset.UTC));
            }
            return value == null ? this : code(field, value.toString());
        }

        /** Says that the meter recorded nothing for the field. A field that is never set is not known. */
        public Builder none(Field field) {
            known |= 1L << field.ordinal();
            untold |= 1L << field.ordinal();
            return field.kind() == Field.Kind.CODE ? code(field, null) : number(field, Double.NaN);
        }

        /**
         * Says which fields the source knows, by the bit of each ordinal. One of them without a value is none, and no
         * field without a value follows from the times, which may be only dates.
         *
         * @hidden
         */
        @Internal
        public Builder knowing(long bits) {
            known = bits;
            untold = -1;
            return this;
        }

        /** Sets a column that is not a trip field, for a recipe's own columns. Null says that it has no value. */
        public Builder column(String name, @Nullable Object value) {
            if (columns == null) {
                columns = new TreeMap<>();
            }
            putColumn(columns, name, value);
            return this;
        }

        /** The trip, with each missing field that follows from others filled in, such as the hour from the time. */
        public Trip build() {
            return tripOf(numbers.clone(), codes.clone());
        }

        /**
         * As {@link #build}, for readers of millions of rows. The trip takes this builder's arrays, so the builder must not be used again.
         *
         * @hidden
         */
        @Internal
        public Trip buildOnce() {
            return tripOf(numbers, codes);
        }

        private Trip tripOf(double[] ownNumbers, @Nullable String[] ownCodes) {
            DerivedFields.fill(ownNumbers, untold);
            return new Trip(ownNumbers, ownCodes, known, columns == null ? Map.of() : Map.copyOf(columns), Map.of());
        }
    }
}
