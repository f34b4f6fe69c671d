package dev.tipcast.domain.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tipcast.domain.Invented;
import dev.tipcast.domain.feature.CustomFeature;
import dev.tipcast.domain.feature.Feature;
import dev.tipcast.domain.feature.FeatureDefinition;
import dev.tipcast.domain.internal.notice.Notice;
import dev.tipcast.domain.metric.Importance;
import dev.tipcast.domain.metric.Metric;
import dev.tipcast.domain.model.Task;
import dev.tipcast.domain.store.ModelCard;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

class SuspectedLeaksTest {
    private static final FeatureDefinition SCORE = CustomFeature.numberColumn("score");

    private static List<String> warnings(Task task, double onCard, FeatureDefinition feature, double fall) {
        Metric metric = Metric.headline(task);
        ModelCard card = Invented.card("trees", task, Map.of(metric, 0.99), Map.of(metric, onCard))
                .best(true)
                .addImportances(new Importance(feature, 0.3, OptionalDouble.of(fall)))
                .build();
        return SuspectedLeaks.notices(List.of(card)).stream().map(Notice::text).toList();
    }

    @Test
    void namesTheOwnColumnThatLiftsAModelToNearPerfection() {
        assertThat(warnings(Task.TIPPED, 0.99, SCORE, 0.3))
                .singleElement()
                .asString()
                .startsWith(
                        "trees is nearly perfect, with AUC 0.990 on card trips, and falls to 0.690 when the column score");
        assertThat(warnings(Task.TIP_AMOUNT, 0.9, SCORE, 0.6)).hasSize(1);
    }

    @Test
    void saysNothingOfAStrongColumnOrOfAModelThatIsAsGoodWithoutIt() {
        assertThat(warnings(Task.TIPPED, 0.92, SCORE, 0.3)).isEmpty();
        assertThat(warnings(Task.TIPPED, 0.99, SCORE, 0.01)).isEmpty();
        assertThat(warnings(Task.TIP_AMOUNT, 0.9, Feature.BILL, 0.6)).isEmpty();
    }
}
