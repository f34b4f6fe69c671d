package dev.tipcast.domain.internal.notice;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A setting or a job that a message points to. Messages name its method, by {@link #toString}, and the command line
 * puts its own name in that place when it shows them.
 */
public enum Control {
    COLUMNS("ReadOptions.columns", "--columns"),
    COLUMNS_FILE("ReadOptions.columns(file)", "--columns FILE"),
    SHEET("ReadOptions.sheet", "--sheet"),
    ENCODING("ReadOptions.encoding", "--encoding"),
    ZONES("ReadOptions.zones", "--zones"),
    UTC("ReadOptions.timesInUtc", "--utc"),
    DECIMAL_MARK("ReadOptions.decimalMark", "--decimal"),
    DECIMAL_POINT("ReadOptions.decimalMark(POINT)", "--decimal point"),
    DECIMAL_COMMA("ReadOptions.decimalMark(COMMA)", "--decimal comma"),
    DAY_FIRST("ReadOptions.dateOrder(DAY_FIRST)", "--date-order day-first"),
    MONTH_FIRST("ReadOptions.dateOrder(MONTH_FIRST)", "--date-order month-first"),
    RULES("SparkTipcast.withRules", "--rules"),
    MAX_MALFORMED("RuleSet.toleratingMalformed", "--max-malformed"),
    SAMPLE("TrainAction.sample", "--sample"),
    TEST("TrainAction.test", "--test"),
    SPLIT_BY_TIME("TrainAction.split(TIME)", "--split time"),
    SPLIT_AT_RANDOM("TrainAction.split(RANDOM)", "--split random"),
    ID_COLUMN("EvaluateAction.idColumn", "--id-column"),
    KNOWN("EvaluateAction.known", "--known"),
    TIPS("EvaluateAction.tips", "--tips"),
    WINDOW("BacktestAction.window", "--window"),
    BAR_CHART("ChartKind.BAR", "--chart bar"),

    CAUSE("InputFault.getCause", "--verbose"),
    TRAIN("SparkTipcast.train", "tipcast run"),
    SCORE("SparkTipcast.score", "tipcast score"),
    INSPECT("SparkTipcast.inspect", "tipcast inspect"),
    EVALUATE("SparkTipcast.evaluate", "tipcast evaluate"),
    REPORT("SparkTipcast.report", "tipcast report"),
    LIST_RUNS("RunCatalog.runs", "tipcast models list"),
    RECIPE_TEXT("Recipes.text", "tipcast recipe");

    private static final Map<String, Control> BY_METHOD =
            Arrays.stream(values()).collect(Collectors.toMap(Control::toString, control -> control));

    /** The longest names first, since some begin with others. */
    private static final Pattern MENTION = Pattern.compile(BY_METHOD.keySet().stream()
            .sorted(Comparator.comparingInt(String::length).reversed())
            .map(Pattern::quote)
            .collect(Collectors.joining("|", "(", ")(?:\\((?:([\\d.]+)|\"([^\"]*)\")\\))?")));

    private final String method;
    private final String flag;

    Control(String method, String flag) {
        this.method = method;
        this.flag = flag;
    }

    /** The message in the command line's own terms. */
    public static String onCommandLine(String message) {
        return MENTION.matcher(message).replaceAll(mention -> {
            String flag = Objects.requireNonNull(BY_METHOD.get(mention.group(1))).flag;
            String value = mention.group(2) != null ? mention.group(2) : mention.group(3);
            return Matcher.quoteReplacement(value == null ? flag : flag + " " + value);
        });
    }

    /** The method, called with this number. */
    public String with(Number value) {
        return method + "(" + value + ")";
    }

    /** The method, called with this text. */
    public String with(String value) {
        return method + "(\"" + value + "\")";
    }

    @Override
    public String toString() {
        return method;
    }
}
