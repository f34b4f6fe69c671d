package dev.tipcast.ingestion.internal.storage;

import dev.tipcast.domain.fault.InputFault;
import dev.tipcast.domain.internal.notice.Causes;
import dev.tipcast.domain.internal.notice.EnvironmentFault;
import dev.tipcast.domain.internal.notice.FullDisks;
import dev.tipcast.domain.storage.Locations;
import dev.tipcast.ingestion.table.HadoopPaths;
import java.net.SocketException;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.hadoop.fs.UnsupportedFileSystemException;
import org.apache.hadoop.util.VersionInfo;

/** Turns the failures of Hadoop's connectors into messages that say what to do. */
public final class StorageFaults {
    /** Connectors tell of a broken transfer only in words or with classes of their own, and Spark may keep only the words. */
    private static final Pattern UNAVAILABLE = Pattern.compile(
            "(?i)NoHttpResponseException|ConnectionClosedException|ConnectTimeoutException|BlockMissingException"
                    + "|AWSServiceThrottledException|AWSStatus500Exception|Premature (EOF|end of Content-Length)"
                    + "|ServerBusy|OperationTimedOut|The server is busy|Service Unavailable|Internal Server Error"
                    + "|server encountered an (internal error|unknown failure)|incorrect number of bytes was read");

    /** How the failures of wasb, abfs and s3a give their HTTP status. No connector need be on the class path. */
    private static final Set<String> STATUS_METHODS = Set.of("getHttpStatusCode", "getStatusCode", "statusCode");

    private static final Set<Integer> PASSING_STATUSES = Set.of(429, 500, 502, 503, 504);

    /** Where Spark writes its own scratch files. */
    private static final Pattern SCRATCH =
            Pattern.compile("org\\.apache\\.spark\\.(storage\\.Disk|shuffle\\.|util\\.collection\\.).*");

    private static final Pattern REFUSAL = Pattern.compile(
            "(?i)credential|authenticat|authoriz|forbidden|\\b40[13]\\b|account\\.key|base64|denied|invalid key");

    private StorageFaults() {}

    /**
     * The fault of the network or of a full disk that is behind a failure at this location, if one is.
     *
     * @param verb what could not be done, such as {@code read}
     */
    public static Optional<EnvironmentFault> outage(String verb, String location, Throwable failure) {
        Optional<EnvironmentFault> known = Causes.find(failure, EnvironmentFault.class);
        if (known.isPresent()) {
            return known;
        }
        List<Throwable> chain = Causes.of(failure);
        String shown = HadoopPaths.shown(location);
        if (FullDisks.caused(failure)) {
            return isInScratchFiles(chain) ? Optional.empty() : Optional.of(FullDisks.at(shown, failure));
        }
        if (holds(chain, SocketException.class)
                || holds(chain, SocketTimeoutException.class)
                || holds(chain, UnknownHostException.class)
                || serverFault(chain).isPresent()
                || matches(chain, UNAVAILABLE)) {
            String reason = holds(chain, UnknownHostException.class) ? "its host is not known" : reason(chain);
            return Optional.of(new EnvironmentFault(
                    Locations.withoutCredentials("Cannot " + verb + " " + shown + ": " + reason
                            + ". Check the address and the network, then try again."),
                    failure));
        }
        return Optional.empty();
    }

    /** The fault for the first look at a location, when a host that is not known is most likely misspelt. */
    static InputFault unreachable(String location, Throwable failure) {
        return holds(Causes.of(failure), UnknownHostException.class)
                ? new InputFault(
                        "Cannot reach " + location
                                + ": its host is not known. Check the account's name and the network.",
                        failure)
                : of("reach", location, failure);
    }

    /** The fault for any failure. That of an outage has an {@link EnvironmentFault} as its cause. */
    public static InputFault of(String verb, String location, Throwable failure) {
        Optional<EnvironmentFault> outage = outage(verb, location, failure);
        if (outage.isPresent()) {
            return outage.get().asInputFault();
        }
        List<Throwable> chain = Causes.of(failure);
        String scheme = location.replaceFirst("(?s):.*", "").toLowerCase(Locale.ROOT);
        String explanation;
        if (holds(chain, UnsupportedFileSystemException.class) || holds(chain, ClassNotFoundException.class)) {
            explanation = "there is no connector for " + scheme + "://. " + connectorAdvice(scheme);
        } else if (matches(chain, REFUSAL)) {
            explanation = reason(chain) + ". " + credentialAdvice(scheme);
        } else {
            explanation = reason(chain) + ". Check the location and its permissions.";
        }
        return new InputFault(
                Locations.withoutCredentials("Cannot " + verb + " " + location + ": " + explanation), failure);
    }

    private static boolean holds(List<Throwable> chain, Class<? extends Throwable> kind) {
        return chain.stream().anyMatch(kind::isInstance);
    }

    private static boolean matches(List<Throwable> chain, Pattern words) {
        return chain.stream().anyMatch(cause -> words.matcher(cause.toString()).find());
    }

    /** The status by which the server, or a gateway before it, said that the fault is its own. Its words vary. */
    private static Optional<Integer> serverFault(List<Throwable> chain) {
        for (Throwable cause : chain) {
            for (String name : STATUS_METHODS) {
                try {
                    if (cause.getClass().getMethod(name).invoke(cause) instanceof Integer status
                            && PASSING_STATUSES.contains(status)) {
                        return Optional.of(status);
                    }
                } catch (ReflectiveOperationException ignored) {
                    // Not this connector's failure.
                }
            }
        }
        return Optional.empty();
    }

    private static boolean isInScratchFiles(List<Throwable> chain) {
        // A task that writes an output can read from the scratch files further down, so the top of the stack decides.
        return Arrays.stream(chain.get(chain.size() - 1).getStackTrace())
                .map(StackTraceElement::getClassName)
                .takeWhile(name -> !name.startsWith("org.apache.hadoop.fs."))
                .anyMatch(SCRATCH.asMatchPredicate());
    }

    /** The server's status, or the first sentence of the deepest cause. */
    static String reason(List<Throwable> chain) {
        return serverFault(chain)
                .map(status -> "it answers with HTTP status " + status)
                .orElseGet(() -> Causes.reason(chain.get(0))
                        .replaceFirst("\\.(\\s.*)?$", "")
                        .replace("Operation failed: \"", ""));
    }

    private static String credentialAdvice(String scheme) {
        return scheme.matches("(wasb|abfs)s?")
                ? "Check the account, the container and the credentials: AZURE_STORAGE_KEY, AZURE_STORAGE_SAS_TOKEN,"
                        + " AZURE_STORAGE_CONNECTION_STRING or --conf."
                : "Check the credentials, in Hadoop's configuration or --conf.";
    }

    private static String connectorAdvice(String scheme) {
        String where = " to TIPCAST_CLASSPATH, or to spark-submit's --packages.";
        return switch (scheme) {
            case "s3a" ->
                "Add org.apache.hadoop:hadoop-aws:" + VersionInfo.getVersion() + " and its AWS SDK bundle" + where;
            case "s3", "s3n" -> "Write s3a:// instead.";
            case "gs" -> "Add the shaded jar of com.google.cloud.bigdataoss:gcs-connector" + where;
            case "wasb", "wasbs", "abfs", "abfss" ->
                "Add org.apache.hadoop:hadoop-azure:" + VersionInfo.getVersion() + where;
            default -> "Use a path, or wasb(s), abfs(s), s3a, gs or hdfs, or add the scheme's Hadoop connector" + where;
        };
    }
}
