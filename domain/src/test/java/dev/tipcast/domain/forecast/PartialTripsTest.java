package dev.tipcast.domain.forecast;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tipcast.domain.Invented;
import dev.tipcast.domain.feature.Encoding;
import dev.tipcast.domain.feature.Feature;
import dev.tipcast.domain.internal.forecast.Masking;
import dev.tipcast.domain.internal.forecast.PartialEncoding;
import dev.tipcast.domain.internal.forecast.View;
import dev.tipcast.domain.model.FittedModel;
import dev.tipcast.domain.model.Linear;
import dev.tipcast.domain.model.Link;
import dev.tipcast.domain.model.PartialModel;
import dev.tipcast.domain.model.Task;
import dev.tipcast.domain.model.Tree;
import dev.tipcast.domain.model.TreeEnsemble;
import dev.tipcast.domain.store.TipModel;
import dev.tipcast.domain.trip.Field;
import dev.tipcast.domain.trip.Trip;
import dev.tipcast.domain.trip.TripParser;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a model hears from a caller who leaves a field out, sends a null, or sends a value that it never saw. */
class PartialTripsTest {

    private static final Encoding ENCODING = Invented.marked(
            Invented.payment(0.6, 0.3, 0.1),
            Invented.number(Feature.FARE_AMOUNT, 10),
            Invented.number(Feature.BILL, 10));

    /** Says 7 for a payment type that is known to be none, and 3 for any other. */
    private static final Tree PARTIAL = new Tree(
            new int[] {0, -1, -1},
            new int[] {1, 0, 0},
            new float[3],
            new int[][] {{2}, {}, {}},
            new boolean[3],
            new double[] {4, 7, 3},
            new double[] {4, 1, 3});

    private static final Forecaster FORECASTER = Forecaster.of(List.of(TipModel.builder()
            .card(Invented.card("model", Task.TIP_AMOUNT, Map.of(), Map.of()).build())
            .provenance(Invented.provenance())
            .encoding(ENCODING)
            .fitted(new FittedModel(Task.TIP_AMOUNT, new Linear(1, List.of()), Link.IDENTITY, null)
                    .withPartial(new PartialModel(
                            new FittedModel(
                                    Task.TIP_AMOUNT, new TreeEnsemble(0, List.of(PARTIAL)), Link.IDENTITY, null),
                            ENCODING.definitions(),
                            new PartialEncoding(ENCODING),
                            new int[] {0, 1})))
            .build()));

    @ParameterizedTest
    @CsvSource({
        "payment_type=CRD fare_amount=9, 1",
        "payment_type= fare_amount=9, 1",
        "fare_amount=9, 3",
        "payment_type=DIS fare_amount=9, 3",
        "payment_type=CRD fare_amount=, 3",
        "payment_type=, 7"
    })
    void theWholeModelAnswersOnlyForWhatItHasLearned(String request, double answer) {
        Map<String, String> values = new HashMap<>();
        Stream.of(request.split(" "))
                .map(pair -> pair.split("="))
                .forEach(pair -> values.put(pair[0], pair.length > 1 ? pair[1] : null));
        Prediction prediction = FORECASTER.predict(TripParser.parse(values));

        assertThat(prediction.predictedTip()).hasValue(answer);
        assertThat(prediction.note().orElse("")).doesNotContain("far off");
    }

    @Test
    void theExplanationIsThatOfTheModelThatAnswered() {
        assertThat(FORECASTER.explain(Trip.builder().none(Field.PAYMENT_TYPE).build()))
                .containsValue(new Explanation(4, Map.of("payment_type", 3.0, "fare_amount", 0.0, "bill", 0.0)));
    }

    @Test
    void hidingMeetsEveryViewAndNeverShowsTheTip() {
        Trip.Builder builder = Trip.builder();
        Arrays.stream(Field.values()).forEach(field -> builder.value(field, field.kind() == Field.Kind.CODE ? "1" : 1));
        Trip whole = builder.build();
        List<Trip> hidden = IntStream.range(0, 4000)
                .mapToObj(i -> Masking.hide(whole, i / 4000f, 0))
                .toList();

        assertThat(hidden).noneMatch(trip -> trip.knows(Field.TIP_AMOUNT) || trip.knows(Field.TOTAL_AMOUNT));
        for (Feature feature : Feature.values()) {
            assertThat(hidden.stream()
                            .filter(trip -> feature.needs().stream().allMatch(trip::knows))
                            .count())
                    .as(feature.id())
                    .isBetween(feature == Feature.IMPLIED_CONGESTION ? 100L : 400L, 3600L);
        }
        for (View view : List.of(View.AT_PICKUP, View.BEFORE_PAYING)) {
            assertThat(hidden)
                    .filteredOn(trip -> trip.equals(whole.knowingOnly(view.fields(), column -> true)))
                    .hasSizeGreaterThan(40);
        }
    }
}
