package dev.tipcast.domain.recipe;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;

/** Lists the candidates of a search. */
final class Candidates {
    /** A small space can hold fewer candidates than were asked for, so drawing must end somewhere. */
    private static final int TRIES_PER_CANDIDATE = 100;

    private Candidates() {}

    static List<Settings> grid(Map<String, Axis> axes) {
        List<Settings> grid = List.of(Settings.NONE);
        for (Map.Entry<String, Axis> axis : axes.entrySet()) {
            if (!(axis.getValue() instanceof Axis.Values listed)) {
                throw new IllegalArgumentException("A grid needs listed values for " + axis.getKey());
            }
            grid = grid.stream()
                    .flatMap(partial -> listed.values().stream().map(value -> partial.with(axis.getKey(), value)))
                    .distinct()
                    .toList();
        }
        return grid;
    }

    static List<Settings> drawn(Map<String, Axis> axes, int count, long seed) {
        Random random = new Random(seed);
        Set<Settings> drawn = new LinkedHashSet<>();
        for (int tries = 0; drawn.size() < count && tries < count * TRIES_PER_CANDIDATE; tries++) {
            Map<String, Object> values = new LinkedHashMap<>();
            axes.forEach((name, axis) -> values.put(name, axis.draw(random)));
            drawn.add(new Settings(values));
        }
        return List.copyOf(drawn);
    }
}
