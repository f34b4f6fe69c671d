package dev.tipcast.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tipcast.app.internal.request.PredictionProtocol;
import dev.tipcast.app.internal.request.Request;
import dev.tipcast.domain.feature.Encoding;
import dev.tipcast.domain.internal.forecast.TipHistory;
import dev.tipcast.domain.internal.trip.Zone;
import dev.tipcast.domain.internal.trip.ZoneNames;
import dev.tipcast.domain.store.TipModel;
import dev.tipcast.domain.trip.Trip;
import dev.tipcast.domain.trip.TripParser;
import dev.tipcast.modeling.store.FileModelStore;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ExplainedZonesTest {
    @Test
    void anExplainedAnswerNamesTheZonesThatTheModelKnows() {
        TipModel saved =
                FileModelStore.local().load(SavedRuns.FIXTURES.toString()).get(0);
        ZoneNames names = ZoneNames.of(List.of(new Zone("7", "Old Harbour", "Seaside")));
        Encoding named = new Encoding(saved.encoding().columns(), false, names, TipHistory.NONE);
        PredictionProtocol protocol = new PredictionProtocol(
                List.of(TipModel.builder().from(saved).encoding(named).build()));
        Trip trip = TripParser.parse(Map.of("pickup_zone", "old harbour", "dropoff_zone", 8));

        assertThat(protocol.answer(new Request(trip, Optional.empty()), true).get("zones"))
                .hasToString("{\"pickup_zone\":{\"id\":\"7\",\"name\":\"Old Harbour\",\"borough\":\"Seaside\"}}");
        assertThat(protocol.answer(new Request(trip, Optional.empty()), false).has("zones"))
                .isFalse();
    }
}
