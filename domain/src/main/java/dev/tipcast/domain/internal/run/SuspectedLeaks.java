package dev.tipcast.domain.internal.run;

import dev.tipcast.domain.internal.notice.Notice;
import dev.tipcast.domain.internal.notice.NoticeKind;
import dev.tipcast.domain.metric.Importance;
import dev.tipcast.domain.metric.Metric;
import dev.tipcast.domain.model.Task;
import dev.tipcast.domain.store.ModelCard;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** Warns of an own column that passed the check before training, and yet makes a model better than tips allow. */
final class SuspectedLeaks {
    /** On real card trips, honest models stay well below both. */
    private static final double NEARLY_PERFECT_AUC = 0.95;

    private static final double NEARLY_PERFECT_R2 = 0.85;
    private static final double LEAST_LIFT = 0.05;

    private SuspectedLeaks() {}

    static List<Notice> notices(List<ModelCard> cards) {
        return cards.stream()
                .filter(ModelCard::best)
                .flatMap(card -> notice(card).stream())
                .toList();
    }

    /** Goes by card trips where it can, since the payment type alone makes any model look good on all trips. */
    private static Optional<Notice> notice(ModelCard card) {
        Metric metric = Metric.headline(card.task());
        boolean onCard = card.test().card().isPresent();
        double value = card.test().card().orElse(card.test().all()).value(metric);
        boolean nearlyPerfect = value >= (card.task() == Task.TIPPED ? NEARLY_PERFECT_AUC : NEARLY_PERFECT_R2);
        ToDoubleFunction<Importance> lift =
                importance -> onCard ? importance.card().orElse(0) : importance.all();
        return card.importances().stream()
                .filter(importance -> !importance.definition().columns().isEmpty())
                .max(Comparator.comparingDouble(lift))
                .filter(top -> nearlyPerfect && lift.applyAsDouble(top) >= LEAST_LIFT)
                .map(top -> NoticeKind.LEAK_SUSPECTED.of(
                        card.name(),
                        metric.label(),
                        value,
                        onCard ? " on card trips" : "",
                        value - lift.applyAsDouble(top),
                        top.definition().id()));
    }
}
