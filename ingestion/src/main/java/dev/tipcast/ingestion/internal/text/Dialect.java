package dev.tipcast.ingestion.internal.text;

import dev.tipcast.ingestion.internal.format.RowCursor;
import dev.tipcast.ingestion.internal.layout.Header;
import dev.tipcast.ingestion.internal.layout.Vocabulary;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How delimited text is laid out, be it a file or a stream.
 *
 * @param multiline whether quoted values hold line ends, so that the text cannot be split
 * @param linesBefore how many lines come before the first row
 */
public record Dialect(char delimiter, Header header, boolean multiline, int linesBefore) implements Serializable {
    private static final String DELIMITERS = ",\t;| ";
    private static final List<String> DELIMITER_NAMES = List.of("commas", "tabs", "semicolons", "bars", "spaces");
    private static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)\"?sep=([^\"\\w])\"?[,;\\t ]*");

    /** Room for a title above the header, and for a row or two whose quoted values span many lines. */
    private static final int HEAD_LINES = 500;

    private static final int HEAD_CHARACTERS = 2 << 20;

    /** Finds the delimiter and the header from the first lines, which it takes from the source. */
    public static Dialect sniff(LineSource lines, Vocabulary vocabulary) throws IOException {
        List<String> head = new ArrayList<>();
        String lineEnd = "\n";
        int characters = 0;
        while (head.size() < HEAD_LINES && characters < HEAD_CHARACTERS) {
            String line = lines.next();
            if (line == null) {
                break;
            }
            lineEnd = head.isEmpty() ? lines.end() : lineEnd;
            head.add(line);
            characters += line.length();
        }
        Matcher declared = SEPARATOR_LINE.matcher(head.isEmpty() ? "" : head.get(0));
        Dialect best = null;
        for (char delimiter : (declared.matches() ? declared.group(1) : DELIMITERS).toCharArray()) {
            if (best != null
                    && (best.header.known() > 2 || head.stream().allMatch(line -> line.indexOf(delimiter) < 0))) {
                continue;
            }
            Dialect dialect = withDelimiter(delimiter, head, lineEnd, vocabulary);
            if (best == null || dialect.beats(best)) {
                best = dialect;
            }
        }
        return Objects.requireNonNull(best);
    }

    /** The rows among lines that start where the text does. */
    public RowCursor rows(LineSource lines, String location) {
        return new DelimitedRows(this, location, lines, linesBefore);
    }

    /** Semicolons come with decimal commas as often as not. */
    public boolean suggestsDecimalComma() {
        return delimiter == ';';
    }

    String delimiterName() {
        int known = DELIMITERS.indexOf(delimiter);
        return known < 0 ? "'" + delimiter + "'" : DELIMITER_NAMES.get(known);
    }

    private static Dialect withDelimiter(char delimiter, List<String> head, String lineEnd, Vocabulary vocabulary) {
        LineSplitter cells = new LineSplitter(delimiter);
        List<List<String>> rows = new ArrayList<>();
        List<Integer> linesUpTo = new ArrayList<>(List.of(0));
        boolean multiline = false;
        int first = 0;
        while (first < head.size()) {
            int last = first;
            boolean open = LineSplitter.endsInsideQuotes(head.get(first), delimiter, false);
            multiline |= open;
            while (open && last + 1 < Math.min(head.size(), first + DelimitedRows.MOST_LINES_IN_A_ROW)) {
                open = LineSplitter.endsInsideQuotes(head.get(++last), delimiter, true);
            }
            // A stray quote in a title must not swallow the header.
            boolean swallows = last > first
                    && head.subList(first + 1, last).stream()
                            .anyMatch(line -> vocabulary.countKnown(cells.split(line)) > 2);
            last = open || swallows ? first : last;
            rows.add(List.copyOf(cells.split(String.join(lineEnd, head.subList(first, last + 1)))));
            first = last + 1;
            linesUpTo.add(first);
        }
        Header header = Header.find(rows, vocabulary);
        return new Dialect(delimiter, header, multiline, linesUpTo.get(header.rowsBefore()));
    }

    /** Spaces split any text, so they must find more fields than chance would. */
    private boolean beats(Dialect other) {
        return delimiter == ' '
                ? header.known() > Math.max(2, other.header.known())
                : header.known() > other.header.known()
                        || (header.known() == other.header.known()
                                && header.names().size() > other.header.names().size());
    }
}
