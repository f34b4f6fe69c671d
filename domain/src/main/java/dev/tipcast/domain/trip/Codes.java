package dev.tipcast.domain.trip;

import dev.tipcast.domain.notation.Notation;
import dev.tipcast.domain.notation.UnreadableValue;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns the many ways that vendors, payments, tariffs and zones are written into one code for each. */
final class Codes {
    private static final String MISSING = "-";
    private static final int SMALL_NUMBERS = 300;
    private static final Pattern NUMERIC = Pattern.compile("-?\\d{1,15}([.,]\\d+)?([eE][-+]?\\d{1,2})?");
    private static final Map<Field, Codes> BY_FIELD = load();

    private final Map<String, String> bySpelling = new HashMap<>();
    private final @Nullable String[] byNumber = new String[SMALL_NUMBERS];
    private final boolean keepsCase;

    private Codes(Field field, List<SpellingTable.Entry> entries) {
        keepsCase = field == Field.PICKUP_ZONE || field == Field.DROPOFF_ZONE;
        for (SpellingTable.Entry entry : entries) {
            if (entry.field() == field) {
                bySpelling.put(entry.word(), entry.word());
                entry.spellings().forEach(spelling -> bySpelling.put(SpellingTable.key(spelling), entry.word()));
            }
        }
        for (int number = 0; number < SMALL_NUMBERS; number++) {
            String digits = Integer.toString(number);
            byNumber[number] = present(bySpelling.getOrDefault(digits, digits));
        }
    }

    static Codes of(Field field) {
        return Objects.requireNonNull(BY_FIELD.get(field));
    }

    /** A number that the table lacks is its own code. */
    @Nullable
    String code(double number) {
        if (Double.isNaN(number)) {
            return null;
        }
        if (number != Math.rint(number) || Math.abs(number) > 1e15) {
            throw new UnreadableValue(number, "is not a code");
        }
        return number >= 0 && number < SMALL_NUMBERS ? byNumber[(int) number] : Long.toString((long) number);
    }

    /** A word that the table lacks is its own code. */
    @Nullable
    String code(String text, int from, int to) {
        int number = 0;
        int at = from;
        while (at < to && at < from + 4 && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
            number = number * 10 + text.charAt(at++) - '0';
        }
        if (at > from && (at == to || (at + 2 == to && text.startsWith(".0", at)))) {
            return code(number);
        }
        String word = text.substring(from, to).strip();
        String known = bySpelling.get(word);
        if (known != null) {
            return present(known);
        }
        if (Notation.meansMissing(word)) {
            return null;
        }
        if (NUMERIC.matcher(word).matches()) {
            return code(Double.parseDouble(word.replace(',', '.')));
        }
        return present(
                bySpelling.getOrDefault(SpellingTable.key(word), keepsCase ? word : word.toUpperCase(Locale.ROOT)));
    }

    private static @Nullable String present(String code) {
        return code.equals(MISSING) ? null : code;
    }

    private static Map<Field, Codes> load() {
        List<SpellingTable.Entry> entries = SpellingTable.load("codes.txt");
        Map<Field, Codes> tables = new EnumMap<>(Field.class);
        for (Field field : Field.values()) {
            if (field.kind() == Field.Kind.CODE) {
                tables.put(field, new Codes(field, entries));
            }
        }
        return tables;
    }
}
