package dev.tipcast.domain.query;

import dev.tipcast.domain.fault.InputFault;
import java.util.List;

/** Draws a query's result. */
public interface ChartDrawer {
    /**
     * A chart's page.
     *
     * @param html the whole page
     * @param rows the number of rows that were drawn
     * @param warnings what was left out, which the page says too
     */
    record Drawing(String html, int rows, List<String> warnings) {}

    /**
     * Draws at most {@link ChartKind#mostRows} rows, and says so if the answer has more.
     *
     * @param simulated whether to mark the page as made from simulated trips
     * @throws InputFault when the answer is empty, or its columns do not suit the kind
     */
    Drawing draw(ChartKind kind, String sql, Answer answer, boolean simulated);
}
