package dev.tipcast.domain.internal.evaluation;

import dev.tipcast.domain.internal.text.Display;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The errors of one model, on all of the trips that were looked at and on each segment of them.
 *
 * @param parts the biased ones first, worst first; then those with too narrow a range; then the others, as given
 */
public record Segments(String model, Segment whole, List<Segment> parts) implements Serializable {
    /** Fewer trips than this make no segment. */
    public static final int FEWEST_TRIPS = 50;

    private static final int MOST_NAMED = 3;

    public Segments {
        parts = parts.stream()
                .filter(part -> part.trips() >= FEWEST_TRIPS && part.trips() < whole.trips())
                .sorted(Comparator.comparingDouble((Segment part) -> part.biased() ? -Math.abs(part.bias()) : 0)
                        .thenComparingDouble(part -> part.undercovered() ? part.coverage() : 1))
                .toList();
    }

    /** In a few sentences. */
    public List<String> findings() {
        String trips = Display.count(whole.trips(), "trip");
        if (parts.isEmpty()) {
            return List.of("The " + trips + " are too few, or too much alike, to tell where " + model + " is wrong.");
        }
        List<String> findings = new ArrayList<>();
        findings.add("On " + trips + ", the mean prediction of " + model + " is "
                + (Math.abs(whole.bias()) < 0.005
                        ? "within a cent of"
                        : dollars(whole.bias()) + (whole.bias() > 0 ? " above" : " below"))
                + " the mean tip of " + dollars(whole.meanTip()) + ".");
        Function<Segment, String> off = part -> dollars(part.bias()) + (part.bias() > 0 ? " too high" : " too low");
        String biased = named(parts.stream().filter(Segment::biased), off);
        Segment largest = Collections.max(parts, Comparator.comparingDouble(part -> Math.abs(part.bias())));
        findings.add(
                biased.isEmpty()
                        ? "No bias is both beyond chance and large enough to matter. The largest is for "
                                + named(Stream.of(largest), off) + "."
                        : "It is furthest off for " + biased + ".");
        if (!Double.isNaN(whole.coverage())) {
            String narrow = named(
                    parts.stream().filter(Segment::undercovered).sorted(Comparator.comparingDouble(Segment::coverage)),
                    part -> "it holds " + Display.fixed(100 * part.coverage(), 0) + "%");
            findings.add(
                    narrow.isEmpty()
                            ? "In no segment is the 90% range measurably too narrow."
                            : "The 90% range is too narrow for " + narrow + ".");
        }
        return findings;
    }

    private static String named(Stream<Segment> worstFirst, Function<Segment, String> fault) {
        List<String> named = worstFirst
                .limit(MOST_NAMED)
                .map(part ->
                        part.label() + " (" + fault.apply(part) + ", on " + Display.count(part.trips(), "trip") + ")")
                .toList();
        int last = named.size() - 1;
        return last < 1
                ? String.join("", named)
                : String.join(", ", named.subList(0, last)) + " and " + named.get(last);
    }

    private static String dollars(double amount) {
        return Display.dollars(Math.abs(amount));
    }
}
