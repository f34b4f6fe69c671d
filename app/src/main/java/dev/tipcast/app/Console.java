package dev.tipcast.app;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;

/** The process's streams and environment, passed in so that tests can run commands in-process. */
record Console(InputStream in, PrintWriter out, PrintWriter err, Map<String, String> environment, boolean terminal) {
    static Console system() {
        return new Console(
                System.in,
                new PrintWriter(System.out, true, StandardCharsets.UTF_8),
                new PrintWriter(System.err, true, StandardCharsets.UTF_8),
                System.getenv(),
                Boolean.getBoolean("tipcast.terminal"));
    }

    void warn(List<String> warnings) {
        warnings.forEach(warning -> err.println("warning: " + warning));
    }

    void printJson(JsonNode result) {
        out.println(result.toPrettyString());
    }
}
