package dev.tipcast.app.internal.cli;

import dev.tipcast.domain.fault.InputFault;
import dev.tipcast.domain.fault.Spelling;
import dev.tipcast.domain.notation.Notation;
import dev.tipcast.domain.notation.Notation.DateOrder;
import dev.tipcast.domain.notation.Notation.DecimalMark;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say how numbers and times are written, in files and in requests. */
final class NotationOptions {

    @Option(
            names = "--date-order",
            paramLabel = "ORDER",
            description = "day-first or month-first, for a file whose dates do not tell.")
    @Nullable
    String dateOrder;

    @Option(
            names = "--decimal",
            paramLabel = "MARK",
            description = "point or comma, for a file whose numbers do not tell.")
    @Nullable
    String decimal;

    @Mixin
    ClockOptions clock = new ClockOptions();

    Notation notation() {
        return new Notation(
                dateOrder == null
                        ? DateOrder.UNKNOWN
                        : choose(
                                "--date-order",
                                dateOrder,
                                Map.of("day-first", DateOrder.DAY_FIRST, "month-first", DateOrder.MONTH_FIRST)),
                decimal == null
                        ? DecimalMark.UNKNOWN
                        : choose("--decimal", decimal, Map.of("point", DecimalMark.POINT, "comma", DecimalMark.COMMA)));
    }

    private static <V> V choose(String option, String given, Map<String, V> choices) {
        V choice = choices.get(given.toLowerCase(Locale.ROOT));
        if (choice == null) {
            throw new InputFault(
                    option + " cannot be '" + given + "'. " + Spelling.advice(given, new TreeSet<>(choices.keySet())));
        }
        return choice;
    }
}
