package dev.tipcast.domain.internal.forecast;

import dev.tipcast.domain.feature.Feature;
import dev.tipcast.domain.model.Task;
import dev.tipcast.domain.recipe.Algorithm;
import dev.tipcast.domain.recipe.Parameter;
import dev.tipcast.domain.store.ModelCard;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The baselines: what an analyst would try first. Every run fits and ranks them beside its recipe's models. */
public enum SimpleRule implements Algorithm {
    /** The same answer for every trip. */
    CONSTANT("constant", "constant", "a constant"),
    /** The tip rate, or a least-squares share of the fare, for each payment type. */
    PAYMENT_RULE("payment-rule", "payment-rule", "the payment rule"),
    /** A least-squares line on the bill, for each payment type. */
    BILL_LINE("bill-line", "bill-line", "the line on the bill"),
    /** The commonest share of the bill, for each payment type. */
    BILL_SHARE("bill-share", "bill-share", "the commonest share of the bill"),
    /** The line again, on no more than a recipe knows that lacks the payment type or part of the bill. */
    LIKE_FOR_LIKE("like-for-like", "bill-line", "a line on what it knows"),
    /** The tip rate or the line on the bill, for each payment type, times a factor for each route. */
    ROUTE_TABLE("route-table", "route-table", "a table by payment type and route"),
    /** For a driver before paying: a least-squares line on the fare. */
    FARE_LINE("fare-line", "bill-line", "a line on the fare"),
    /** That line, times a factor for each route. */
    FARE_TABLE("fare-table", "route-table", "a table by route and fare"),
    /** For a dispatcher: the tip rate, or the mean tip, of each route. */
    PICKUP_TABLE("pickup-table", "route-table", "a table by route"),
    /** A line on the bill through the tipped trips alone. It is not ranked: hurdle models start from it. */
    TIPPED_LINE("tipped-line", "tipped-line", "a line through the tips that were left");

    private final String stem;
    private final String id;
    private final String label;

    SimpleRule(String stem, String id, String label) {
        this.stem = stem;
        this.id = id;
        this.label = label;
    }

    /** The rule with this model name, in any letter case. */
    public static Optional<SimpleRule> named(String modelName) {
        return Arrays.stream(values())
                .filter(rule -> rule.tasks().stream().map(rule::modelName).anyMatch(modelName::equalsIgnoreCase))
                .findFirst();
    }

    public static boolean isBaseline(String modelName) {
        return named(modelName).isPresent();
    }

    /** What a sentence calls the baseline with this model name. */
    public static String label(String modelName) {
        return named(modelName).map(rule -> rule.label).orElse(modelName);
    }

    /** The name of the rule that a model is held against. A card of 1.0.0 names none, and has the payment rule. */
    public static String rivalOf(ModelCard card) {
        return card.strongestRule().orElse(PAYMENT_RULE.modelName(card.task()));
    }

    /** Whether it has a factor for the places that a trip went between. */
    boolean isTable() {
        return id.equals(ROUTE_TABLE.id);
    }

    public String modelName(Task task) {
        return task == Task.TIPPED ? stem : stem + "-reg";
    }

    /** What it may know for this task, unless a recipe knows less. A table also knows the places. */
    public List<Feature> features(Task task) {
        return switch (this) {
            case CONSTANT, PICKUP_TABLE -> List.of();
            case PAYMENT_RULE ->
                task == Task.TIPPED
                        ? List.of(Feature.PAYMENT_TYPE)
                        : List.of(Feature.PAYMENT_TYPE, Feature.FARE_AMOUNT);
            case BILL_LINE, BILL_SHARE, LIKE_FOR_LIKE -> List.of(Feature.PAYMENT_TYPE, Feature.BILL);
            case ROUTE_TABLE ->
                task == Task.TIPPED ? List.of(Feature.PAYMENT_TYPE) : List.of(Feature.PAYMENT_TYPE, Feature.BILL);
            case FARE_LINE, FARE_TABLE -> List.of(Feature.FARE_AMOUNT);
            case TIPPED_LINE -> List.of(Feature.BILL);
        };
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public Set<Task> tasks() {
        return this == CONSTANT || this == PAYMENT_RULE || this == ROUTE_TABLE || this == PICKUP_TABLE
                ? EnumSet.allOf(Task.class)
                : EnumSet.of(Task.TIP_AMOUNT);
    }

    @Override
    public List<Parameter> parameters() {
        return List.of();
    }
}
