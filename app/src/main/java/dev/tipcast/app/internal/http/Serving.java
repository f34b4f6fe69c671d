package dev.tipcast.app.internal.http;

import dev.tipcast.app.internal.request.Request;
import dev.tipcast.domain.internal.run.FollowStore;
import dev.tipcast.domain.store.TipModel;
import dev.tipcast.domain.trip.Trip;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** The run that answers now. Another can take its place between any two requests. Thread-safe. */
public final class Serving implements FollowStore.Listener, AutoCloseable {
    private final ServerMetrics metrics = new ServerMetrics();
    private final Chore following = new Chore("follow-store");
    private final PrintWriter err;
    private volatile ServedRun current;

    public Serving(List<TipModel> models, PrintWriter err) {
        this.err = err;
        this.current = ready(models);
        metrics.show(current);
    }

    /** Looks at the store now, since the first run may already be stale, and then this often until it is closed. */
    public void follow(FollowStore.Follower follower, Duration pause) {
        follower.poll(this);
        following.repeat(pause, () -> follower.poll(this));
    }

    /** A first answer shows that the models work, before any client depends on them. */
    private static ServedRun ready(List<TipModel> models) {
        ServedRun run = ServedRun.of(models);
        run.protocol().answer(new Request(Trip.builder().build(), Optional.empty()), false);
        return run;
    }

    ServedRun current() {
        return current;
    }

    ServerMetrics metrics() {
        return metrics;
    }

    @Override
    public void changed(List<TipModel> models) {
        String before = current.id();
        current = ready(models);
        metrics.countChange(current);
        say("Now serving run " + current.id() + ", in place of " + before + ".");
    }

    @Override
    public void failed(String reason) {
        metrics.markStale(true);
        say("warning: Still serving run " + current.id() + ". " + reason);
    }

    @Override
    public void recovered() {
        metrics.markStale(false);
        say("The store can be read again, and stands for run " + current.id() + ".");
    }

    private void say(String line) {
        err.println(line);
        err.flush();
    }

    @Override
    public void close() {
        following.close();
    }
}
