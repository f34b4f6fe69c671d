package dev.tipcast.evaluation.report;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;

/** What a chart shows. The page's script decides how it looks. */
final class Chart implements Block {
    final String title;
    final String caption;
    boolean wide;

    private final Axis x;
    private final Axis y;
    private final List<Series> series = new ArrayList<>();
    private boolean sideways;

    Chart(String title, String caption, Axis x, Axis y) {
        this.title = title;
        this.caption = caption;
        this.x = x;
        this.y = y;
    }

    /** Adds the series, unless it has nothing to draw. */
    Chart with(Series more) {
        if (!more.isEmpty()) {
            series.add(more);
        }
        return this;
    }

    /** Runs the x axis down the side, which suits long names. */
    Chart turned() {
        sideways = true;
        return this;
    }

    Chart fullWidth() {
        wide = true;
        return this;
    }

    /** This chart, or a line that says why there is none. */
    Block orAbsent(String reason) {
        boolean empty = series.stream().allMatch(drawn -> drawn.mark() == Series.Mark.GUIDE);
        return empty ? Block.absent(title + " is not shown: " + reason + ".") : this;
    }

    String spec() {
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        json.set("x", x.json());
        json.set("y", y.json());
        json.put("sideways", sideways);
        json.putArray("series").addAll(series.stream().map(Series::json).toList());
        return json.toString();
    }

    @Override
    public String kind() {
        return "chart";
    }
}
