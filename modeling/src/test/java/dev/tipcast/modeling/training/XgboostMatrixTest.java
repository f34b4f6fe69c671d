package dev.tipcast.modeling.training;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tipcast.domain.example.Examples;
import dev.tipcast.domain.example.Part;
import dev.tipcast.domain.example.PartCounts;
import dev.tipcast.domain.example.Slice;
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

    @Test
    void ofVeryManyValidationTripsOnlyASampleIsWatched() {
        FitData few = InventedExamples.data("xgboost", Task.TIPPED, Map.of());
        FitData many = new FitData(
                new Examples<>(
                        InventedExamples.EXAMPLES.table(),
                        InventedExamples.ENCODING,
                        new PartCounts(3000, 2000, 160_000, 1000)),
                few.request());

        assertThat(count(few, Part.VALIDATION)).isEqualTo(1000);
        assertThat(count(many, Part.VALIDATION)).isBetween(200L, 300L);
        assertThat(count(many, Part.TRAIN)).isEqualTo(3000);
    }

    private static long count(FitData data, Part part) {
        return data.packedWithValidation().filter(Slice.of(part)::holds).count();
    }
}
