package dev.tipcast.app.internal.view;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.tipcast.domain.feature.Feature;
import dev.tipcast.domain.monitoring.FeatureDrift;
import java.util.List;
import org.junit.jupiter.api.Test;

class FindingsJsonTest {
    private static String sending(double leftOutInTraining, double leftOutNow) {
        FeatureDrift.Change missing = new FeatureDrift.Change(0.2, leftOutNow);
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        FindingsJson.putSending(
                json,
                new FeatureDrift(
                        Feature.RATE_CODE,
                        0,
                        FeatureDrift.Level.STABLE,
                        List.of(),
                        missing,
                        missing,
                        0,
                        List.of(),
                        new FeatureDrift.Change(leftOutInTraining, leftOutNow)));
        return json.toString().replace("\"", "");
    }

    @Test
    void givesTheRateFromTrainingOnlyWhereTheModelHasIt() {
        assertThat(sending(0, 0.2)).isEqualTo("{training_left_out_rate:0.0,left_out_rate:0.2,sending_changed:true}");
        assertThat(sending(Double.NaN, 0.2)).isEqualTo("{left_out_rate:0.2,sending_changed:false}");
    }
}
