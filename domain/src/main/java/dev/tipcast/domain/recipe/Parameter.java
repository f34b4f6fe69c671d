package dev.tipcast.domain.recipe;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;

/**
 * A setting that an algorithm takes.
 *
 * @param name its name in recipes
 * @param fallback its default, whose type is the setting's: Integer, Double or Boolean
 * @param min the lowest allowed number
 * @param max the highest allowed number
 * @param nests whether a fit with a higher value can stand in for one with a lower, as 50 trees hold 10
 */
public record Parameter(String name, Object fallback, double min, double max, boolean nests) {
    /** A whole number. */
    public static Parameter whole(String name, int fallback, int min, int max) {
        return new Parameter(name, fallback, min, max, false);
    }

    /** Any number. */
    public static Parameter number(String name, double fallback, double min, double max) {
        return new Parameter(name, fallback, min, max, false);
    }

    /** True or false. */
    public static Parameter flag(String name, boolean fallback) {
        return new Parameter(name, fallback, 0, 1, false);
    }

    /** The same parameter, marked as one that nests. */
    public Parameter nesting() {
        return new Parameter(name, fallback, min, max, true);
    }

    /** The value that this text stands for, if it is allowed. */
    public Optional<Object> parse(String text) {
        if (fallback instanceof Boolean) {
            return switch (text.toLowerCase(Locale.ROOT)) {
                case "true", "yes" -> Optional.of(true);
                case "false", "no" -> Optional.of(false);
                default -> Optional.empty();
            };
        }
        try {
            double number = new BigDecimal(text).doubleValue();
            Object value = nearest(number);
            boolean allowed = number >= min && number <= max && ((Number) value).doubleValue() == number;
            return allowed ? Optional.of(value) : Optional.empty();
        } catch (NumberFormatException notANumber) {
            return Optional.empty();
        }
    }

    /** What is allowed, to end the sentence "It must be ...". */
    public String allowed() {
        if (fallback instanceof Boolean) {
            return "true or false";
        }
        return (fallback instanceof Integer ? "a whole number" : "a number") + " from " + plain(min) + " to "
                + plain(max);
    }

    Object nearest(double number) {
        if (fallback instanceof Integer) {
            return (int) Math.rint(number);
        }
        return number;
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
}
