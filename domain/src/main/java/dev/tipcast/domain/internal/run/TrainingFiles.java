package dev.tipcast.domain.internal.run;

import dev.tipcast.domain.input.SourceFile;
import dev.tipcast.domain.store.Provenance;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells from a run's provenance, which has its inputs as they were typed, whether it may have been trained on a file. */
final class TrainingFiles {

    private static final Pattern TLC_RANGE =
            Pattern.compile("(?i)tlc:([a-z]+)/(\\d{4}(?:-\\d\\d)?)(?:\\.\\.(\\d{4}(?:-\\d\\d)?))?");
    private static final Pattern TLC_FILE = Pattern.compile(".*/([a-z]+)_tripdata_(\\d{4}-\\d\\d)\\.\\w+");

    private TrainingFiles() {}

    /** The first of the files that a training input names, and no test input does. */
    static Optional<String> firstAmong(List<SourceFile> files, Provenance origin) {
        return files.stream()
                .map(SourceFile::location)
                .filter(file -> origin.inputs().stream().anyMatch(input -> names(input, file)))
                .filter(file -> origin.testInputs().stream().noneMatch(input -> names(input, file)))
                .findFirst();
    }

    /** The folder that a relative path was typed in is not known, so it matches wherever it fits. */
    private static boolean names(String input, String file) {
        Matcher range = TLC_RANGE.matcher(input);
        if (range.matches()) {
            Matcher month = TLC_FILE.matcher(file);
            String last = Objects.requireNonNullElse(range.group(3), range.group(2));
            return month.matches()
                    && month.group(1).equalsIgnoreCase(range.group(1))
                    && month.group(2).compareTo(range.group(2)) >= 0
                    && month.group(2).substring(0, last.length()).compareTo(last) <= 0;
        }
        String path = normalized(input);
        String glob = Pattern.quote(path).replace("*", "\\E[^/]*\\Q").replace("?", "\\E[^/]\\Q");
        return !path.isEmpty()
                && normalized(file).matches((input.matches("(file:)?/.*") ? "" : "(.*/)?") + glob + "(/.*)?");
    }

    private static String normalized(String location) {
        Deque<String> steps = new ArrayDeque<>();
        for (String step : location.replaceFirst("^file:", "").split("/", -1)) {
            if (step.equals("..")) {
                steps.pollLast();
            } else if (!step.isEmpty() && !step.equals(".")) {
                steps.add(step);
            }
        }
        return String.join("/", steps);
    }
}
