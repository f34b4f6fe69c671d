package dev.tipcast.modeling.training;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tipcast.domain.model.Task;
import java.util.Map;
import ml.dmlc.xgboost4j.java.DMatrix;
import ml.dmlc.xgboost4j.java.XGBoostError;
import org.junit.jupiter.api.Test;

class XgboostMatrixTest {
    @Test
    void putsLikeTripsSideBySideWithTheirLabelsAndWeights() throws XGBoostError {
        IndexedLayout layout = new IndexedLayout(
                InventedExamples.data("xgboost", Task.TIP_AMOUNT, Map.of()), IndexedLayout.StandIn.NAN);
        float[][] paymentZoneFareDistance = {
            {1, 0, 10, 1}, {0, Float.NaN, 20, 2}, {0, 39, 30, 3}, {0, 2, 40, Float.NaN}, {0, 39, 5, 5}
        };
        try (XgboostMatrix matrix = new XgboostMatrix(layout)) {
            for (int trip = 0; trip < paymentZoneFareDistance.length; trip++) {
                matrix.add(paymentZoneFareDistance[trip], trip, 10 + trip);
            }

            DMatrix made = matrix.finish();

            assertThat(made.getLabel()).containsExactly(3, 2, 4, 1, 0);
            assertThat(made.getWeight()).containsExactly(13, 12, 14, 11, 10);
            assertThat(made.nonMissingNum()).isEqualTo(18);
        }
    }
}
