package dev.tipcast.ingestion.cleaning;

import java.io.Serializable;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Counts by the value of a text column, for as many values as are worth knowing about. They add up across tasks. */
final class CodeCounts implements Serializable {
    private static final long serialVersionUID = 1L;

    private final int most;
    private final Map<String, long[]> counts = new HashMap<>();

    CodeCounts(int most) {
        this.most = most;
    }

    /** Counts a row, and whether it is tipped. Values beyond the limit are passed over. */
    void add(String value, boolean tipped) {
        long[] count = counts.get(value);
        if (count == null && counts.size() < most) {
            count = new long[2];
            counts.put(value, count);
        }
        if (count != null) {
            count[0]++;
            count[1] += tipped ? 1 : 0;
        }
    }

    void addAll(CodeCounts other) {
        other.counts.forEach((value, count) -> {
            if (counts.containsKey(value) || counts.size() < most) {
                counts.merge(value, count, (one, two) -> new long[] {one[0] + two[0], one[1] + two[1]});
            }
        });
    }

    /** Commonest first. */
    List<Count> all() {
        return counts.entrySet().stream()
                .map(count -> new Count(count.getKey(), count.getValue()[0], count.getValue()[1]))
                .sorted(Comparator.comparingLong(Count::rows).reversed().thenComparing(Count::value))
                .toList();
    }

    record Count(String value, long rows, long tipped) {}
}
