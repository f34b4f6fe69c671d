package dev.tipcast.domain.internal.forecast;

import dev.tipcast.domain.internal.summary.Mergeable;
import dev.tipcast.domain.model.FittedModel;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** For each cell of similar trips, how many left each share of their bill. Mergeable, and bounded. Not thread-safe. */
public final class TipCounts implements Mergeable<TipCounts> {
    private static final long serialVersionUID = 1L;

    private final SortedMap<Integer, int[]> byCell = new TreeMap<>();

    /** Counts a trip that the model was not fitted on. */
    public void add(TipCells cells, FittedModel model, float[] input, double tip) {
        Hurdle hurdle = model.hurdle();
        if (hurdle != null && tip <= 0) {
            return;
        }
        double tipped = hurdle == null ? 1 : hurdle.probability().predict(input);
        double predicted = TipDistribution.ifTipped(model.predict(input, tipped), tipped);
        add(cells.cell(input, predicted), ShareGrid.step(tip / cells.bill(input, predicted)), 1);
    }

    /**
     * Adds what a file holds.
     *
     * @throws IllegalArgumentException for a cell, a step or a count that cannot be
     */
    public void add(int cell, int step, int trips) {
        if (cell < 0 || cell >= TipCells.COUNT || step < 0 || step >= ShareGrid.STEPS || trips < 0) {
            throw new IllegalArgumentException("the distribution has a cell, a step or a count that cannot exist");
        }
        int[] counts = byCell.computeIfAbsent(cell, unused -> new int[ShareGrid.STEPS]);
        counts[step] = (int) Math.min(Integer.MAX_VALUE, (long) counts[step] + trips);
    }

    @Override
    public TipCounts merge(TipCounts other) {
        other.byCell.forEach(
                (cell, counts) -> IntStream.range(0, counts.length).forEach(step -> add(cell, step, counts[step])));
        return this;
    }

    /** The cells that hold trips, each with its count for every step. Do not modify. */
    public SortedMap<Integer, int[]> byCell() {
        return byCell;
    }
}
