package dev.tipcast.modeling.store;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.tipcast.domain.internal.trip.Fingerprints;
import dev.tipcast.domain.internal.trip.Sketch;
import dev.tipcast.domain.trip.Field;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Base64;
import java.util.stream.IntStream;

/** A run's fingerprints, as docs/model-format.md describes them. */
final class FingerprintFormat {

    /** A gap this long leads to no position, so that longer ones fit in 16 bits too. */
    private static final int SKIP = 0xFFFF;

    private FingerprintFormat() {}

    static ObjectNode write(Fingerprints fingerprints) {
        return Nodes.object().set("sketches", Nodes.array(fingerprints.sketches(), FingerprintFormat::writeSketch));
    }

    static Fingerprints read(Entry json) {
        return new Fingerprints(json.get("sketches").list(FingerprintFormat::readSketch));
    }

    private static ObjectNode writeSketch(Sketch sketch) {
        Sketch.Hashing hashing = sketch.hashing();
        return Nodes.object()
                .<ObjectNode>set(
                        "fields",
                        Nodes.texts(hashing.fields().stream().map(Field::id).toList()))
                .put("scale", hashing.scale())
                .put("limit", hashing.limit())
                .put("held_out", sketch.heldOut())
                .put("held_out_found", sketch.heldOutFound())
                .put("gaps", gaps(sketch.positions(), hashing.limit()));
    }

    private static Sketch readSketch(Entry json) {
        return new Sketch(
                new Sketch.Hashing(
                        json.get("fields").list(field -> field.named(Field::named)),
                        json.get("scale").count(),
                        json.get("limit").whole()),
                positions(json.get("gaps").text()),
                json.get("held_out").count(),
                json.get("held_out_found").count());
    }

    private static String gaps(int[] positions, int limit) {
        ByteBuffer gaps = ByteBuffer.allocate(Character.BYTES * (positions.length + limit / SKIP));
        int reached = 0;
        for (int position : positions) {
            for (; position - reached >= SKIP; reached += SKIP) {
                gaps.putChar((char) SKIP);
            }
            gaps.putChar((char) (position - reached));
            reached = position;
        }
        return Base64.getEncoder().encodeToString(Arrays.copyOf(gaps.array(), gaps.position()));
    }

    private static int[] positions(String text) {
        ByteBuffer gaps = ByteBuffer.wrap(Base64.getDecoder().decode(text));
        IntStream.Builder positions = IntStream.builder();
        int reached = 0;
        while (gaps.remaining() >= Character.BYTES) {
            char gap = gaps.getChar();
            reached += gap;
            if (gap != SKIP) {
                positions.add(reached);
            }
        }
        return positions.build().toArray();
    }
}
