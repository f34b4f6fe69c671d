package dev.tipcast.domain.recipe;

import dev.tipcast.domain.feature.Feature;
import dev.tipcast.domain.model.Task;
import java.util.Arrays;
import java.util.List;

/** The models that every run ranks beside its recipe's. */
public enum Baseline {
    /** The same answer for every trip. */
    CONSTANT("constant"),
    /** The tip rate, or a least-squares share of the fare, for each payment type. */
    PAYMENT_RULE("payment-rule");

    private final String algorithm;

    Baseline(String algorithm) {
        this.algorithm = algorithm;
    }

    /** Whether a baseline has this model name, so that a recipe cannot use it. */
    public static boolean reserves(String name) {
        return Arrays.stream(values())
                .anyMatch(baseline ->
                        Arrays.stream(Task.values()).map(baseline::modelName).anyMatch(name::equalsIgnoreCase));
    }

    /** Its algorithm's id. */
    public String algorithm() {
        return algorithm;
    }

    /** Its model's name for this task. */
    public String modelName(Task task) {
        return task == Task.TIPPED ? algorithm : algorithm + "-reg";
    }

    /** What it may know for this task. */
    public List<Feature> features(Task task) {
        if (this == CONSTANT) {
            return List.of();
        }
        return task == Task.TIPPED ? List.of(Feature.PAYMENT_TYPE) : List.of(Feature.PAYMENT_TYPE, Feature.FARE_AMOUNT);
    }
}
