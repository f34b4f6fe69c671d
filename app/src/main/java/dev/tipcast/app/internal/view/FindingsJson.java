package dev.tipcast.app.internal.view;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.tipcast.domain.internal.evaluation.Segment;
import dev.tipcast.domain.internal.evaluation.Segments;
import dev.tipcast.domain.internal.notice.Control;
import dev.tipcast.domain.internal.notice.Notice;
import dev.tipcast.domain.monitoring.FeatureDrift;
import java.util.List;
import java.util.Optional;

/** The parts of JSON results that several commands share. */
public final class FindingsJson {
    private FindingsJson() {}

    /** Under {@code warnings} and {@code notes}. */
    public static void putWarnings(ObjectNode json, List<Notice> notices) {
        ArrayNode warnings = json.putArray("warnings");
        ArrayNode notes = json.putArray("notes");
        notices.forEach(notice -> (notice.isNote() ? notes : warnings).add(Control.onCommandLine(notice.text())));
    }

    public static void putSentences(ObjectNode json, String name, List<String> sentences) {
        sentences.stream().map(Control::onCommandLine).forEach(json.putArray(name)::add);
    }

    /** Both arrays are empty without a model of the amount. */
    static void putSegments(ObjectNode json, Optional<Segments> measured) {
        ArrayNode findings = json.putArray("segment_findings");
        ArrayNode parts = json.putArray("segments");
        measured.ifPresent(segments -> {
            segments.findings().forEach(findings::add);
            for (Segment segment : segments.parts()) {
                ObjectNode part = parts.addObject()
                        .put("by", segment.by())
                        .put("value", segment.value())
                        .put("rows", segment.trips())
                        .put("card_only", false)
                        .put("mean_tip", segment.meanTip())
                        .put("bias", segment.bias())
                        .put("bias_standard_error", segment.biasError())
                        .put("biased", segment.biased());
                if (!Double.isNaN(segment.coverage())) {
                    part.put("range_coverage", segment.coverage()).put("undercovered", segment.undercovered());
                }
            }
        });
    }

    /** Adds to a feature's drift how often the trips left it out. An older model has no rate from training. */
    static void putSending(ObjectNode json, FeatureDrift drift) {
        if (!Double.isNaN(drift.leftOut().training())) {
            json.put("training_left_out_rate", drift.leftOut().training());
        }
        json.put("left_out_rate", drift.leftOut().now()).put("sending_changed", drift.sendingChanged());
    }
}
