package dev.tipcast.domain.internal.evaluation;

import dev.tipcast.domain.internal.forecast.View;
import dev.tipcast.domain.internal.text.Display;
import dev.tipcast.domain.internal.text.Table;
import dev.tipcast.domain.metric.Gain;
import dev.tipcast.domain.metric.Metric;
import dev.tipcast.domain.metric.ViewFigures;
import dev.tipcast.domain.store.ModelCard;
import java.util.List;
import java.util.Optional;

/** A best model in each view, beside the strongest rule that knows as much: for a terminal and for the report. */
public final class ViewTable {
    private ViewTable() {}

    /** The card must have views. */
    public static Table of(ModelCard card) {
        Metric metric = Metric.headline(card.task());
        Table table = new Table(List.of(
                "view, for " + card.task().id(), metric.label(), "rule", "gain", "95% interval", "strongest rule"));
        for (ViewFigures view : card.views()) {
            Optional<Gain> gain =
                    view.gains().stream().filter(each -> !each.cardOnly()).findFirst();
            table.add(List.of(
                    View.named(view.view()).map(View::label).orElse(view.view()),
                    Display.score(view.metrics().value(metric)),
                    Display.score(view.rule()),
                    gain.map(known -> Display.signed(known.value(), 4)).orElse(Display.UNDEFINED),
                    gain.map(known -> Display.interval(known.low(), known.high()))
                            .orElse(Display.UNDEFINED),
                    view.ruleName().orElse(Display.UNDEFINED)));
        }
        return table;
    }
}
