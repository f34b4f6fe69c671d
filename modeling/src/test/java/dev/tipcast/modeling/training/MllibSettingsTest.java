package dev.tipcast.modeling.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tipcast.domain.example.Part;
import dev.tipcast.domain.example.Slice;
import dev.tipcast.domain.fault.InputFault;
import dev.tipcast.domain.model.Task;
import java.util.Map;
import org.apache.spark.ml.regression.RandomForestRegressor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MllibSettingsTest {
    @ParameterizedTest
    @ValueSource(strings = {"forest", "gbt"})
    void fewerTripsThanCategoriesAreRefusedWithBothNumbers(String algorithm) {
        Slice few = Slice.sample(Part.TRAIN, 0.005);
        long trips = InventedExamples.ALL.stream().filter(few::holds).count();

        assertThatThrownBy(() -> InventedExamples.fit(InventedExamples.data(algorithm, Task.TIP_AMOUNT, Map.of(), few)))
                .isInstanceOf(InputFault.class)
                .hasMessageContainingAll("at least 41 trips", "has " + trips + ".");
    }

    @Test
    void eachZoneAndTheMissingOneGetABin() {
        FitData data =
                InventedExamples.data("forest", Task.TIP_AMOUNT, Map.of("max_bins", 8), Slice.sample(Part.TRAIN, 0.03));
        IndexedLayout layout = new IndexedLayout(data, IndexedLayout.StandIn.MEDIAN);

        assertThat(MllibSettings.apply(new RandomForestRegressor(), data, layout)
                        .getMaxBins())
                .isEqualTo(41);
    }
}
