package dev.tipcast.ingestion.internal.storage;

import dev.tipcast.domain.fault.InputFault;
import dev.tipcast.domain.internal.notice.Causes;
import dev.tipcast.domain.internal.notice.EnvironmentFault;
import dev.tipcast.domain.storage.Locations;
import dev.tipcast.ingestion.table.HadoopPaths;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/**
 * Tells storage that is slow from storage that is gone, by asking it a small question beside the real work. Hadoop's
 * connectors retry in silence, and wait for many minutes on a connection that hangs. Thread-safe.
 */
public final class OutageWatch {
    /** The setting for how many seconds an outage is waited out. */
    public static final String PATIENCE = "tipcast.storage.patience";

    /** Begins the name of each thread whose wait for storage this class bounds. */
    public static final String THREAD_NAME = "storage-call";

    private static final int DEFAULT_PATIENCE = 30;
    private static final String NO_ANSWER = "no answer";
    private static final Duration GLANCE = Duration.ofSeconds(1);
    private static final Duration SLOW = Duration.ofSeconds(5);

    /** The connectors' own policies retry for many minutes, which suits a job but not a probe. */
    private static final Map<String, String> FEW_RETRIES = Map.of(
            "fs.azure.io.retry.max.retries", "1",
            "fs.azure.io.retry.min.backoff.interval", "500",
            "fs.azure.io.retry.backoff.interval", "500",
            "fs.azure.oauth.token.fetch.retry.max.retries", "1",
            "fs.s3a.retry.limit", "1",
            "ipc.client.connect.max.retries", "1");

    private final Configuration configuration;
    private final Consumer<String> warnings;
    private final Duration patience;
    private final Map<String, Root> roots = new ConcurrentHashMap<>();

    /**
     * Watches storage that has this configuration.
     *
     * @param warnings hears when an outage begins and when it ends
     */
    public OutageWatch(Configuration configuration, Consumer<String> warnings) {
        this.configuration = configuration;
        this.warnings = warnings;
        this.patience = patience(configuration);
    }

    /**
     * How long an outage is waited out.
     *
     * @throws InputFault when the setting is no number of seconds
     */
    static Duration patience(Configuration configuration) {
        String seconds = configuration.getTrimmed(PATIENCE, String.valueOf(DEFAULT_PATIENCE));
        if (!seconds.matches("[1-9]\\d{0,5}")) {
            throw new InputFault(PATIENCE + " is '" + seconds + "'. Give a number of seconds, such as 120.");
        }
        return Duration.ofSeconds(Long.parseLong(seconds));
    }

    /**
     * Proves that the location's storage answers and accepts the credentials. The location need not exist.
     *
     * @throws InputFault when it does not
     */
    public void reach(String location) {
        if (!Locations.withoutCredentials(location).equals(location)) {
            throw new InputFault(Locations.withoutCredentials(location)
                    + " was given with credentials in the URI, where logs would show them. Pass them in the environment"
                    + " (such as AZURE_STORAGE_SAS_TOKEN) or with --conf.");
        }
        Root root = rootOf(location);
        StorageCall<Boolean> probe = new StorageCall<>(() -> root.exists(location));
        boolean warned = false;
        while (!probe.endsWithin(GLANCE)) {
            if (probe.waited().compareTo(patience) >= 0 && probe.cancel()) {
                throw root.givenUp(NO_ANSWER).asInputFault();
            }
            if (!warned && probe.waited().compareTo(SLOW) >= 0) {
                root.warnOfSilence(NO_ANSWER);
                warned = true;
            }
        }
        probe.failure().ifPresent(failure -> {
            throw StorageFaults.unreachable(location, failure);
        });
    }

    /** Looks at the location's storage for about a second, and gives the fault once an outage has lasted too long. */
    public Optional<EnvironmentFault> check(String location) {
        return rootOf(location).check();
    }

    /**
     * Does the work, however long it takes while the storage answers.
     *
     * @throws InputFault when the work fails, or an outage lasts too long
     */
    public <V> V await(String verb, String location, Callable<V> work) {
        Root root = rootOf(location);
        StorageCall<V> task = new StorageCall<>(work);
        try {
            while (!task.endsWithin(GLANCE)) {
                Optional<EnvironmentFault> outage = root.check();
                if (outage.isPresent() && task.cancel()) {
                    throw outage.get().asInputFault();
                }
            }
            V result = task.result();
            root.recheck();
            return result;
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw StorageFaults.of(verb, location, Objects.requireNonNullElse(e.getCause(), e));
        } finally {
            task.cancel();
        }
    }

    /** The account's container, or the bucket. */
    public static String root(String location) {
        return Locations.withoutCredentials(location).replaceFirst("(?s)(://[^/]*)/.*", "$1");
    }

    private Root rootOf(String location) {
        String name = Locations.isRemote(location)
                ? root(location)
                : FileSystem.getDefaultUri(configuration).toString();
        return roots.computeIfAbsent(name, unused -> new Root(name, location));
    }

    /** One file system, and for how long it has been silent. */
    private final class Root {
        private final String name;
        private final String sample;
        private volatile @Nullable FileSystem files;

        /** The oldest first. One can hang on a dead connection after the storage is back, or only be slow, so any answer counts. */
        private final Deque<StorageCall<Boolean>> probes = new ArrayDeque<>();

        private Duration silence = Duration.ZERO;
        private long lastCheck;

        /** Why it is taken to be out, once that has been said. */
        private volatile @Nullable String outage;

        Root(String name, String sample) {
            this.name = name;
            this.sample = sample;
        }

        boolean exists(String location) throws IOException {
            Path path = HadoopPaths.path(location);
            FileSystem impatient = files;
            if (impatient == null) {
                Configuration settings = new Configuration(configuration);
                FEW_RETRIES.forEach(settings::set);
                impatient = FileSystem.newInstance(path.toUri(), settings);
                files = impatient;
            }
            return impatient.exists(path);
        }

        synchronized Optional<EnvironmentFault> check() {
            if (probes.isEmpty() || probes.getLast().waited().compareTo(SLOW.multipliedBy(2)) > 0) {
                probes.add(new StorageCall<>(() -> exists(sample)));
            }
            StorageCall<Boolean> newest = probes.getLast();
            Duration before = newest.waited();
            newest.endsWithin(GLANCE);
            // Between probes that fail, the outage goes on.
            silence = silence.plus(outage == null ? newest.waited().minus(before) : StorageCall.gapSince(lastCheck));
            lastCheck = System.nanoTime();
            probes.stream().filter(StorageCall::hasEnded).findFirst().ifPresent(this::hear);
            if (silence.compareTo(SLOW) > 0) {
                out(NO_ANSWER);
            }
            String reason = outage;
            return reason != null && silence.compareTo(patience) >= 0 ? Optional.of(givenUp(reason)) : Optional.empty();
        }

        /** A refusal is an answer too. */
        private void hear(StorageCall<Boolean> ended) {
            probes.remove(ended);
            ended.failure()
                    .filter(failure ->
                            StorageFaults.outage("reach", name, failure).isPresent())
                    .ifPresentOrElse(failure -> out(StorageFaults.reason(Causes.of(failure))), this::answered);
        }

        /** Work that succeeds may mean that an outage is over. */
        void recheck() {
            if (outage != null) {
                check();
            }
        }

        private void out(String reason) {
            if (outage == null) {
                outage = reason;
                warnOfSilence(reason);
            }
        }

        private void answered() {
            probes.forEach(StorageCall::cancel);
            probes.clear();
            silence = Duration.ZERO;
            if (outage != null) {
                outage = null;
                warnings.accept(name + " answers again.");
            }
        }

        void warnOfSilence(String reason) {
            warnings.accept(Locations.withoutCredentials("Cannot reach " + name + ": " + reason
                    + ". Retrying for up to " + patience.toSeconds() + " seconds."));
        }

        EnvironmentFault givenUp(String reason) {
            String time = " for " + patience.toSeconds() + " seconds";
            String what = reason.equals(NO_ANSWER)
                    ? "it has not answered" + time
                    : "it has failed" + time + " (" + reason + ")";
            return new EnvironmentFault(Locations.withoutCredentials(
                    "Cannot reach " + name + ": " + what + ". Check the address and the network, then try again."));
        }
    }
}
