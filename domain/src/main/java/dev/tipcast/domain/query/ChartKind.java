package dev.tipcast.domain.query;

/** How a query's result is drawn. Its first column is x, or names the slices. */
public enum ChartKind {
    /** Bars for each row. */
    BAR(100),
    /** A line for each further column. */
    LINE(5_000),
    /** Filled lines. */
    AREA(5_000),
    /** A slice for each row. */
    PIE(5_000),
    /** A point for each row. */
    SCATTER(5_000);

    private final int mostRows;

    ChartKind(int mostRows) {
        this.mostRows = mostRows;
    }

    /** The most rows that a chart of this kind draws. */
    public int mostRows() {
        return mostRows;
    }
}
