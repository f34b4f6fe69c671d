package dev.tipcast.domain.internal.forecast;

import java.io.Serializable;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * How tips spread around a model's answer: a histogram of the tip as a share of the bill, from similar validation trips. A
 * cell with few trips leans on the coarser cell that holds it. For a hurdle model the shares are reweighted until their mean
 * is the predicted one. Immutable and thread-safe.
 */
public final class TipDistribution implements Serializable {
    private static final long serialVersionUID = 2L;

    /** The coarser cell weighs as much as this many trips. */
    private static final double PRIOR_TRIPS = 60;

    /** Payment types differ so much in whether they tip at all that a few trips outweigh the others. */
    private static final double PRIOR_TRIPS_FOR_NO_TIP = 2;

    /** Trips with and without a bill have little in common, but a handful of tips alone would make the range too narrow. */
    private static final double PRIOR_TRIPS_OF_ALL = 15;

    private final TipCells cells;
    private final TipCounts counts;

    /** Filled as they are needed. */
    private final AtomicReferenceArray<Cell> tables = new AtomicReferenceArray<>(TipCells.COUNT);

    /** The spread of a cell's tips at the two ends of its predicted shares; the same twice unless it is one of tips left. */
    private record Cell(double untipped, ShareTable lower, ShareTable upper) implements Serializable {}

    /** The counts must not change afterwards. */
    public TipDistribution(TipCells cells, TipCounts counts) {
        this.cells = cells;
        this.counts = counts;
    }

    public TipCounts counts() {
        return counts;
    }

    /**
     * The outcomes of a trip with this mean tip.
     *
     * @param tipped the probability of a tip; NaN leaves that to the counts, unless the model is a hurdle model
     */
    public TipOutcomes of(float[] input, double mean, double tipped) {
        double predicted = cells.ofTipsLeft() ? ifTipped(mean, tipped) : mean;
        int number = cells.cell(input, predicted);
        Cell cell = tables.get(number);
        if (cell == null) {
            cell = table(number);
            tables.set(number, cell);
        }
        double bill = cells.bill(input, predicted);
        if (!cells.ofTipsLeft()) {
            return new TipOutcomes(Double.isNaN(tipped) ? 1 - cell.untipped : tipped, bill, cell.lower, cell.upper, 0);
        }
        double span = cell.upper.mean() - cell.lower.mean();
        double weight = span > 0 ? Math.min(1, Math.max(0, (predicted / bill - cell.lower.mean()) / span)) : 0;
        // This is the bill itself, unless no mix of the two has the predicted mean. Then the shares are stretched to
        // it.
        double unit = predicted / (cell.lower.mean() + weight * span);
        return new TipOutcomes(tipped, unit, cell.lower, cell.upper, weight);
    }

    /** The mean of a tip that is left. */
    static double ifTipped(double mean, double tipped) {
        return tipped > 0 ? Math.max(0, mean) / tipped : 0;
    }

    private Cell table(int cell) {
        double[] shares = new double[ShareGrid.STEPS];
        shares[ShareGrid.step(0.2)] = 1;
        lean(shares, 0, TipCells.COUNT, 0, 0);
        double firstPrior = cells.ofTipsLeft() ? PRIOR_TRIPS_OF_ALL : 1;
        int size = TipCells.COUNT;
        for (int level = 0; level < TipCells.LEVELS.size(); level++) {
            size /= TipCells.LEVELS.get(level);
            lean(
                    shares,
                    cell - cell % size,
                    size,
                    level == 0 ? firstPrior : PRIOR_TRIPS,
                    level <= 1 ? PRIOR_TRIPS_FOR_NO_TIP : PRIOR_TRIPS);
        }
        if (!cells.ofTipsLeft()) {
            ShareTable table = ShareTable.of(shares);
            return new Cell(shares[0], table, table);
        }
        double[] ends = TipCells.predictedShares(cell);
        ShareTable lower = ShareTable.withMean(shares, ends[0]);
        return new Cell(0, lower, ends[0] == ends[1] ? lower : ShareTable.withMean(shares, ends[1]));
    }

    /** Blends the counts of a run of cells into the shares so far. Step 0 and the others are blended apart. */
    private void lean(double[] shares, int first, int size, double prior, double priorForNoTip) {
        double[] seen = new double[shares.length];
        for (int[] cell : counts.byCell().subMap(first, first + size).values()) {
            Arrays.setAll(seen, step -> seen[step] + cell[step]);
        }
        double trips = Arrays.stream(seen).sum();
        double tips = trips - seen[0];
        if (trips > 0) {
            shares[0] = (seen[0] + priorForNoTip * shares[0]) / (trips + priorForNoTip);
        }
        for (int step = 1; tips > 0 && step < shares.length; step++) {
            shares[step] = (seen[step] + prior * shares[step]) / (tips + prior);
        }
    }
}
