package dev.tipcast.domain.internal.text;

import dev.tipcast.domain.metric.Metric;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** How numbers and names are written, on a terminal and in a page, whatever the locale. An undefined number is a dash. */
public final class Display {
    public static final String UNDEFINED = "-";

    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);

    private Display() {}

    public static String count(long count) {
        return String.format(Locale.US, "%,d", count);
    }

    public static String count(long count, String noun) {
        return count(count) + " " + noun + (count == 1 ? "" : "s");
    }

    public static String fixed(double value, int decimals) {
        if (!Double.isFinite(value)) {
            return UNDEFINED;
        }
        String digits = String.format(Locale.US, "%,." + decimals + "f", Math.abs(value));
        return value < 0 && digits.chars().anyMatch(digit -> digit > '0') ? "-" + digits : digits;
    }

    public static String signed(double value, int decimals) {
        String text = fixed(value, decimals);
        return value > 0 ? "+" + text : text;
    }

    /** Four significant digits. */
    public static String brief(double value) {
        if (!Double.isFinite(value)) {
            return UNDEFINED;
        }
        BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(4)).stripTrailingZeros();
        return fixed(rounded.doubleValue(), Math.max(0, Math.min(8, rounded.scale())));
    }

    /** The interval of a difference in a {@link #score}. */
    public static String interval(double low, double high) {
        return signed(low, 4) + " to " + signed(high, 4);
    }

    /** Six significant digits, for values of any size. */
    public static String precise(double value) {
        if (!Double.isFinite(value)) {
            return UNDEFINED;
        }
        BigDecimal rounded = new BigDecimal(value, new MathContext(6)).stripTrailingZeros();
        return rounded.scale() <= 0 && Math.abs(value) < 1e12 ? rounded.toPlainString() : rounded.toString();
    }

    /** A score such as an AUC, which has no unit. */
    public static String score(double value) {
        return fixed(value, 4);
    }

    /** A few trips among many never read as none, nor nearly all as all. */
    public static String percent(double share) {
        if (!Double.isFinite(share)) {
            return UNDEFINED;
        }
        if (share > 0 && share < 0.0005) {
            return "<0.1%";
        }
        return share < 1 && share >= 0.9995 ? ">99.9%" : fixed(100 * share, 1) + "%";
    }

    public static String dollars(double value) {
        return Double.isFinite(value) ? ("$" + fixed(value, 2)).replace("$-", "-$") : UNDEFINED;
    }

    public static String signedDollars(double value) {
        return (value >= 0.005 ? "+" : "") + dollars(value);
    }

    public static String metric(Metric metric, double value) {
        return switch (metric) {
            case RMSE, MAE, MEDIAN_MAE, RANGE_WIDTH, INTERVAL_SCORE ->
                Double.isFinite(value) ? "$" + fixed(value, 3) : UNDEFINED;
            case RANGE_COVERAGE, WITHIN_5_CENTS -> percent(value);
            default -> score(value);
        };
    }

    public static String bytes(long bytes) {
        if (bytes < 1_000_000) {
            return fixed(bytes / 1e3, 1) + " kB";
        }
        return bytes < 1_000_000_000 ? fixed(bytes / 1e6, 1) + " MB" : fixed(bytes / 1e9, 1) + " GB";
    }

    public static String time(LocalDateTime time) {
        return TIME.format(time);
    }

    public static String capital(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    /** Keeps both ends, because a path's end tells as much as its start. */
    public static String shorten(String text, int most) {
        if (text.length() <= most || text.codePointCount(0, text.length()) <= most) {
            return text;
        }
        return text.substring(0, text.offsetByCodePoints(0, most / 2)) + "…"
                + text.substring(text.offsetByCodePoints(text.length(), 1 - most / 2));
    }
}
