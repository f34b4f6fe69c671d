package dev.tipcast.domain.trip;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One taxi trip. Immutable. */
public final class Trip {
    private static final int FIELDS = Field.values().length;

    private final double[] numbers;
    private final @Nullable String[] codes;

    Trip(double[] numbers, @Nullable String[] codes) {
        this.numbers = numbers;
        this.codes = codes;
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

        /** The trip, with each missing field that follows from others filled in, such as the hour from the time. */
        public Trip build() {
            double[] completed = numbers.clone();
            DerivedFields.fill(completed);
            return new Trip(completed, codes.clone());
        }
    }
}
