package dev.tipcast.domain.query;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A query's result, which can be read once.
 *
 * @param columns their names, made distinct
 * @param rows each value is null, a Number, a Boolean, a LocalDate, a LocalDateTime or a String
 */
public record Answer(List<String> columns, Iterator<List<@Nullable Object>> rows) {
    /** A value as text: empty for null, a time as ISO 8601 with seconds, a number without an exponent. */
    public static String text(@Nullable Object value) {
        if (value instanceof LocalDateTime time) {
            return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time);
        }
        if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
            return new BigDecimal(number.toString()).toPlainString();
        }
        return Objects.toString(value, "");
    }
}
