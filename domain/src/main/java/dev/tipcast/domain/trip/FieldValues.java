package dev.tipcast.domain.trip;

import dev.tipcast.domain.notation.Notation;
import dev.tipcast.domain.notation.UnreadableValue;
import java.time.DayOfWeek;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Turns one value, as a source writes it, into a field's own numbers and codes. Throws {@link UnreadableValue}. */
final class FieldValues {
    private FieldValues() {}

    /** The decimal that a float was rounded from: 8.9, not 8.899999618. */
    static double widened(float value) {
        double cents = Math.rint(value * 100d) / 100;
        return (float) cents == value ? cents : Double.parseDouble(Float.toString(value));
    }

    /** A weekday in the source's own numbering. */
    static double renumbered(ColumnMeaning column, double value) {
        if (column.codes().isEmpty() || Double.isNaN(value)) {
            return value;
        }
        String day = column.codes().get(Integer.toString((int) value));
        if (day == null) {
            throw new UnreadableValue(value, "is not a weekday in this column's numbering");
        }
        return Integer.parseInt(day);
    }

    static double whole(Field field, double value) {
        double rounded = Math.rint(value);
        if (Math.abs(value) > Integer.MAX_VALUE) {
            throw new UnreadableValue(value, "is too large");
        }
        if (Math.abs(rounded - value) > 0 && field != Field.TRIP_TIME_IN_SECS) {
            throw new UnreadableValue(value, "is not a whole number");
        }
        return rounded;
    }

    static @Nullable String translated(ColumnMeaning column, String written) {
        String word = written.strip().replaceFirst("(?<=\\d)[.,]0+$", "");
        String code = column.codes().getOrDefault(ColumnMeaning.key(word), word);
        return Codes.of(column.field()).code(code, 0, code.length());
    }

    /** Monday is 1, whatever the source's own numbering. NaN unless the field is the weekday and the text names one. */
    static double weekdayNamed(Field field, String text) {
        if (field != Field.WEEKDAY) {
            return Double.NaN;
        }
        String word = text.strip().toUpperCase(Locale.ROOT);
        for (DayOfWeek day : DayOfWeek.values()) {
            if (word.length() >= 3 && day.name().startsWith(word)) {
                return day.getValue();
            }
        }
        return Double.NaN;
    }

    /** A number that starts or ends with a letter, such as one with its unit, or a yes or no. */
    static double worded(ColumnMeaning column, String text, Notation notation) {
        Field field = column.field();
        String word = text.strip().toUpperCase(Locale.ROOT);
        boolean inMiles = (field == Field.TRIP_DISTANCE || field == Field.DIRECT_DISTANCE) && column.scale() == 1;
        if (!inMiles && (word.endsWith("MI") || word.endsWith("MILE") || word.endsWith("MILES"))) {
            throw new UnreadableValue(text, "is in miles, which this column is not");
        }
        if (field == Field.TIPPED || field == Field.TIP_CLASS) {
            return switch (word) {
                case "TRUE", "YES" -> 1;
                case "FALSE", "NO" -> 0;
                default -> Double.NaN;
            };
        }
        return notation.number(text, 0, text.length());
    }
}
