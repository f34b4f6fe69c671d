package dev.tipcast.modeling.store;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.tipcast.domain.fault.InputFault;
import dev.tipcast.domain.internal.notice.StoreDamage;
import dev.tipcast.domain.storage.Storage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.StringJoiner;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The kinds of file in a store. Each is one JSON object whose first line gives the format, the kind and the SHA-256 of
 * all later lines, so that a file copied alone can still be checked.
 */
enum Document {
    MODEL("model", 3, 256 << 20),
    RUN("run", 3, 64 << 20),
    FINGERPRINTS("fingerprints", 1, 16 << 20),
    MANIFEST("manifest", 1, 4 << 20),
    PROMOTION("promotion", 1, 1 << 20);
    private static final ObjectMapper JSON = new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    private final String kind;
    private final int maxBytes;

    /** The version that is written. Every earlier one is read too. */
    private final int format;

    Document(String kind, int format, int maxBytes) {
        this.format = format;
        this.kind = kind;
        this.maxBytes = maxBytes;
    }

    /** Tells a file that a newer release may read from one that nothing can. */
    static final class Damage extends StoreDamage {
        private static final long serialVersionUID = 1L;

        Damage(String reason, @Nullable Throwable cause) {
            super(reason, cause);
        }
    }

    String fileName() {
        return kind + ".json";
    }

    int maxBytes() {
        return maxBytes;
    }

    byte[] write(ObjectNode content) {
        StringJoiner lines = new StringJoiner(",\n", "", "}\n");
        content.properties().forEach(field -> lines.add('"' + field.getKey() + "\":" + field.getValue()));
        String body = lines.toString();
        return (firstLine(format, sha256(body.getBytes(StandardCharsets.UTF_8), 0)) + body)
                .getBytes(StandardCharsets.UTF_8);
    }

    <V> V read(Storage storage, String location, Function<Entry, V> reader) {
        return read(location, storage.read(location, maxBytes), reader);
    }

    <V> V read(String location, byte[] bytes, Function<Entry, V> reader) {
        try {
            return parse(location, bytes, reader);
        } catch (Damage damage) {
            throw damaged(location, damage);
        }
    }

    /** The checksum comes last, because any other finding says more about what is wrong. */
    <V> V parse(String location, byte[] bytes, Function<Entry, V> reader) throws Damage {
        try {
            Entry root = new Entry(JSON.readTree(bytes), "");
            long version = root.get("format").count();
            if (version > format) {
                throw new InputFault(location + " has format version " + version + ", which is newer than the " + format
                        + " that this Tipcast reads. Upgrade Tipcast.");
            }
            root.get("kind").require(root.get("kind").text().equals("tipcast-" + kind), "'tipcast-" + kind + "'");
            int start = Math.min(
                    bytes.length, firstLine(version, sha256(new byte[0], 0)).length());
            boolean intact = firstLine(version, sha256(bytes, start))
                    .equals(new String(bytes, 0, start, StandardCharsets.UTF_8));
            try {
                V value = reader.apply(root);
                if (!intact) {
                    throw new Damage("its content does not match its checksum", null);
                }
                return value;
            } catch (Entry.UnknownName unknown) {
                if (!intact) {
                    throw unknown;
                }
                throw new InputFault(
                        location + " needs what this Tipcast lacks: " + unknown.getMessage()
                                + ". Upgrade Tipcast, or for a feature of your own put its jar on the class path (TIPCAST_CLASSPATH).",
                        unknown);
            }
        } catch (JsonEOFException e) {
            throw new Damage("it is cut short", e);
        } catch (IOException e) {
            String line = e instanceof JsonProcessingException json && json.getLocation() != null
                    ? " (line " + json.getLocation().getLineNr() + ")"
                    : "";
            throw new Damage("it is not valid JSON" + line, e);
        } catch (IllegalArgumentException e) {
            throw new Damage(bytes.length == 0 ? "it is empty" : String.valueOf(e.getMessage()), e);
        }
    }

    static InputFault damaged(String location, Damage damage) {
        return new InputFault(
                location + " is damaged: " + damage.getMessage() + ". Restore it from a copy, or use another run.",
                damage);
    }

    static String sha256(byte[] bytes, int from) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            digest.update(bytes, from, bytes.length - from);
            return HexFormat.of().formatHex(digest.digest());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JDK has SHA-256", e);
        }
    }

    private String firstLine(long version, String checksum) {
        return "{\"format\":" + version + ",\"kind\":\"tipcast-" + kind + "\",\"sha256\":\"" + checksum + "\",\n";
    }
}
