package dev.tipcast.ingestion.reading;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * One part of one source.
 *
 * @param file the source's place among all that are read
 * @param position its own place among the pieces
 */
record Piece(Source source, int file, Table.Part part, int position) implements Serializable {
    private static final long FEWEST_ROWS_IN_A_TASK = 40_000;
    private static final long MOST_ROWS_IN_A_TASK = 500_000;

    /** A multiple of this leaves no core idle at the end, on a small machine. */
    private static final long TASKS_IN_A_WAVE = 4;

    /** What opening a file costs, in rows. */
    private static final long OPENING = 1000;

    static List<Piece> of(List<Source> sources) {
        List<Piece> pieces = new ArrayList<>();
        for (int file = 0; file < sources.size(); file++) {
            for (Table.Part part : sources.get(file).table().parts()) {
                pieces.add(new Piece(sources.get(file), file, part, pieces.size()));
            }
        }
        return pieces;
    }

    /** Shares the pieces out evenly, in order. The result depends on the input alone, not on the number of cores. */
    static List<List<Piece>> tasks(List<Piece> pieces) {
        long total = pieces.stream().mapToLong(Piece::cost).sum();
        long waves = total / (MOST_ROWS_IN_A_TASK * TASKS_IN_A_WAVE) + 1;
        long count = Math.max(1, Math.min(waves * TASKS_IN_A_WAVE, total / FEWEST_ROWS_IN_A_TASK));
        Map<Long, List<Piece>> tasks = new TreeMap<>();
        long before = 0;
        for (Piece piece : pieces) {
            long task = (before + piece.cost() / 2) * count / total;
            tasks.computeIfAbsent(task, unused -> new ArrayList<>()).add(piece);
            before += piece.cost();
        }
        return List.copyOf(tasks.values());
    }

    private long cost() {
        return Math.max(0, part.rows()) + OPENING;
    }
}
