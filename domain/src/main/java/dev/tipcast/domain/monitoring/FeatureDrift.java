package dev.tipcast.domain.monitoring;

import dev.tipcast.domain.feature.Feature;
import dev.tipcast.domain.feature.FeatureDefinition;
import dev.tipcast.domain.internal.Internal;
import java.util.List;
import java.util.Locale;

/**
 * How one feature's values on new trips differ from those that a model was fitted on.
 *
 * @param definition what is compared
 * @param psi the population stability index over the bins: 0 when nothing has changed, or no trip gave the feature
 * @param level how much that is, after allowing for chance
 * @param bins among the trips that gave the feature: ranges or common values, then the rare, unseen and missing values
 * @param mean of the known numbers; NaN for categories, and when none is known
 * @param missing the share of all trips without a value, whether it was left out or given as none
 * @param unseenShare the share of the new trips in a category that the model does not know
 * @param unseen the commonest of those categories
 * @param leftOut the share of all trips that did not give the feature; at training, NaN for a model from before 1.2.0
 */
public record FeatureDrift(
        FeatureDefinition definition,
        double psi,
        Level level,
        List<Bin> bins,
        Change mean,
        Change missing,
        double unseenShare,
        List<String> unseen,
        Change leftOut) {
    private static final double NOTABLE_CHANGE = 0.05;

    /**
     * Copies the lists.
     *
     * @hidden
     */
    @Internal
    public FeatureDrift {
        bins = List.copyOf(bins);
        unseen = List.copyOf(unseen);
    }

    /** The drift of a feature that no trip left out. */
    public FeatureDrift(
            FeatureDefinition definition,
            double psi,
            Level level,
            List<Bin> bins,
            Change mean,
            Change missing,
            double unseenShare,
            List<String> unseen) {
        this(definition, psi, level, bins, mean, missing, unseenShare, unseen, new Change(0, 0));
    }

    /** The same for a built-in feature. */
    public FeatureDrift(
            Feature feature,
            double psi,
            Level level,
            List<Bin> bins,
            Change mean,
            Change missing,
            double unseenShare,
            List<String> unseen) {
        this((FeatureDefinition) feature, psi, level, bins, mean, missing, unseenShare, unseen);
    }

    /**
     * The definition, as a built-in feature.
     *
     * @throws ClassCastException when it is a custom one
     * @deprecated use {@link #definition}, which serves custom features too
     */
    @Deprecated(since = "1.2.0")
    public Feature feature() {
        return (Feature) definition;
    }

    /** The customary reading of a PSI. */
    public enum Level {
        /** Below 0.1. */
        STABLE,
        /** From 0.1. */
        MODERATE,
        /** From 0.25. */
        MAJOR;

        /** The level of this PSI. */
        public static Level of(double psi) {
            return psi >= 0.25 ? MAJOR : psi >= 0.1 ? MODERATE : STABLE;
        }

        /** The name in JSON and in reports. */
        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * A figure at two times.
     *
     * @param training on the trips that the model was fitted on
     * @param now on the new trips
     */
    public record Change(double training, double now) {}

    /**
     * Some of a feature's values.
     *
     * @param name the category, or the bounds of the numbers
     * @param share of the trips that gave the feature
     */
    public record Bin(String name, Change share) {}

    /** Whether the feature has moved enough to tell the user. */
    public boolean drifted() {
        return level != Level.STABLE;
    }

    /** Whether the share of trips that give the feature has moved by five points or more, which is not counted as drift. */
    public boolean sendingChanged() {
        // An older model says only that at most its missing values were left out.
        return Double.isNaN(leftOut.training())
                ? leftOut.now() - missing.training() >= NOTABLE_CHANGE
                : Math.abs(leftOut.now() - leftOut.training()) >= NOTABLE_CHANGE;
    }
}
