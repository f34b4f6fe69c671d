package com.example;

import dev.tipcast.domain.forecast.Forecaster;
import dev.tipcast.domain.trip.Trip;
import dev.tipcast.domain.trip.TripParser;
import dev.tipcast.modeling.store.FileModelStore;
import java.util.Map;

final class TipService {
    private final Forecaster forecaster;

    TipService(String model) {
        forecaster = Forecaster.of(FileModelStore.local().load(model));
    }

    double expectedTip(double fare, String payment) {
        Trip trip = TripParser.parse(Map.of("fare_amount", fare, "payment_type", payment));
        return forecaster.predict(trip).predictedTip().orElseThrow();
    }
}
