package dev.tipcast.domain.internal.notice;

import java.util.List;
import java.util.Locale;

/** What a {@link Notice} can be about, each with its level and its sentence. */
public enum NoticeKind {
    /** A sentence that was made elsewhere: by a reader of files, by a caller's own port, or by an earlier run. */
    WARNING("%s"),
    NOTE(Level.NOTE, "%s"),

    /** A reader's sentence on a column that may hold the tips, or that was set aside though it is named so. */
    TIP_COLUMN("%s"),
    NO_ZONE_FILES(
            Level.NOTE,
            "Going on without the TLC's zone files, which could not be downloaded (%s). " + Control.ZONES
                    + " names your own."),
    SESSION_CLOCK("%s holds instants, which are read on UTC's clock, as in a file, and not on the session's (%s). If"
            + " they are true instants, say so with " + Control.UTC
            + ". To keep the session's clock, cast them to timestamp_ntz."),
    RULES_LEFT_OUT("Rules left out because the input lacks their field: %s."),
    NO_ROWS_LEFT("No rows are left after cleaning. See why with " + Control.INSPECT + ", or choose others with "
            + Control.RULES + "."),
    MOSTLY_DROPPED("The rule %s drops %,d of the %,d %s rows. Likely cause: %s. See how they are read with "
            + Control.INSPECT + "."),
    ABSENT_FIELDS("%s lack fields that the models use, so predictions are less accurate: %s."),
    ABSENT_COLUMN("The trips lack the column %s, which the models use."),
    NO_TIPS("The trips have no tips (tip_amount), so only drift is measured."),
    OTHER_RULES("The models were trained under the rules '%s' and these trips are cleaned by '%s', which alone can move"
            + " the metrics. Choose with " + Control.RULES + "."),
    SIMULATED_MODEL("The model was trained on simulated trips, so its predictions say nothing about real riders."),
    SIMULATED_TRIPS("The trips are simulated."),
    SIMULATED_RESULT("This result comes from simulated trips, and says nothing about real riders."),
    SIMULATED_RUN("%s was trained on simulated trips."),

    COPIES("%s another in every field, the pickup time included. Copies stay in one part of the split, but count twice:"
            + " was a file given twice?"),
    COPIES_OF_TEST_TRIPS("%s a test trip in every field. Such copies are left out of training."),
    UNREADABLE_CELLS(
            "The column %s holds no number in %,d of the %,d training trips, but text such as '%s', which is read as"
                    + " missing. If it is a mark, give the number that it stands for, or missing, in the recipe: %s"),
    FILE_IN_BOTH("%s is among both the training and the test files, so the metrics flatter the models."),
    FEATURES_LEFT_OUT(Level.NOTE, "Features left out, because the training trips lack their fields: %s."),
    ALGORITHM_UNAVAILABLE("%s The run goes on with MLlib's models."),
    FIT_FAILED("%s could not be trained: %s"),
    CANDIDATES_FAILED("%d of the %d candidates of %s failed, such as %s: %s"),
    LARGER_FIT_FAILED("%s keeps its smaller sample, because a larger one failed: %s"),
    LEFT_OUT_FOR_TIME("Left out to keep to the time limit: %s."),
    STOPPED_FOR_TIME("To keep to the time limit, %s stopped boosting early."),
    NOT_GROWN_FOR_TIME("To keep to the time limit, %s was not tried on more trips."),
    OVER_TIME("The run is over its time limit: reading every trip, and fitting and measuring one model for each task,"
            + " cannot be cut."),
    REPORT_FAILED("The models are saved, but their report failed (%s). Make it again with: %s"),

    RULE_LEADS("%s beats %s on the validation trips. Consider shipping the model %s instead."),
    RULE_WINS("%s clearly beats %s on the validation trips, so the run serves that rule, %s. The model is saved too."),
    PAYMENT_DOMINATES(
            Level.NOTE,
            "payment_type carries %.0f%% of the skill of %s. Judge that model by its metrics on card trips."),
    FEATURE_DOMINATES("%s carries %.0f%% of the skill of %s."),
    LEAK_SUSPECTED(
            "%s is nearly perfect, with %s %.3f%s, and falls to %.3f when the column %s is shuffled. If that column is"
                    + " not known before the tip, the metrics will not hold in use: remove it from the recipe."),
    POOR_CALIBRATION("The probabilities of %s are poorly calibrated: on the test trips they are off by %.1f points on"
            + " average. Use them to rank trips, not as rates."),
    POOR_COVERAGE(
            "The 90%% range of %s holds only %.1f%% of the tips of the %s. They may differ from the training trips."),
    FEW_TEST_TRIPS("There are only %d test trips, so every metric is rough."),
    FEW_TRIPS_FOR_DRIFT(
            "There are only %d trips, so every metric is rough, and only a large drift can be told from chance."),
    FEW_TRIPS_TO_COMPARE("There are only %d trips, so only a large difference can be told from chance."),
    TRAINING_TRIPS("%s was trained on %,d of these %,d trips. They are left out."),
    TRAINING_TRIPS_SAMPLED(
            "%s was trained on about %,d of these %,d trips. Its fingerprints cover only a sample, so the metrics come from the same share of the other trips."),
    LOOKALIKES_LEFT_OUT(
            "About %.0f%% of new trips cannot be told from those that %s was trained on, and are left out with them, so the metrics lean to unusual trips. Give trips that it never saw."),
    TRAINING_TRIPS_BY_NAME(
            Level.NOTE,
            "%s has no fingerprints that fit these trips, so only the names of its training files were checked."),
    TRAINED_ON_INPUT(
            "%s seems to have been trained on %s, and has no fingerprints that fit these trips. They cannot be left out, so the metrics may flatter it."),
    NO_PARTIAL_MODELS(
            Level.NOTE, "Neither run has models for partly known trips, so they are compared with everything known."),
    NO_TIP_FOUND(
            "No answer could be joined to a tip. Check that the tips' column %s has the ids of the requests, or name another with "
                    + Control.ID_COLUMN + "."),
    FEW_ANSWERS("Few answers have a tip (%d), so their metrics are rough."),
    THIN_MONTHS(Level.NOTE, "Going on without a test on the months that hold only a few trips: %s."),
    NO_INCUMBENT(Level.NOTE, "Going on without a comparison, because no other run is promoted.");

    private enum Level {
        NOTE,
        WARNING
    }

    private final Level level;
    private final String pattern;

    NoticeKind(String pattern) {
        this(Level.WARNING, pattern);
    }

    NoticeKind(Level level, String pattern) {
        this.level = level;
        this.pattern = pattern;
    }

    /** A notice of this kind, with a fact for each place in its sentence. */
    public Notice of(Object... facts) {
        return new Notice(this, List.of(facts));
    }

    boolean isNote() {
        return level == Level.NOTE;
    }

    String sentence(List<Object> facts) {
        return String.format(Locale.ROOT, pattern, facts.toArray());
    }
}
