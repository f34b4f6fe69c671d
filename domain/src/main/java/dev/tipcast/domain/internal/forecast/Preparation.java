package dev.tipcast.domain.internal.forecast;

import dev.tipcast.domain.example.PartCounts;
import dev.tipcast.domain.feature.Encoding;
import dev.tipcast.domain.internal.notice.Notices;
import dev.tipcast.domain.internal.trip.Fingerprints;
import java.util.List;

/**
 * What making the examples found, beside the examples.
 *
 * @param outOfFold what encoded each fold of the training trips, when features are learned from tips
 * @param carried the examples that carry their trips
 * @param fingerprints of the training and validation trips
 */
public record Preparation(Notices notices, List<Encoding> outOfFold, PartCounts carried, Fingerprints fingerprints) {
    public static final Preparation NONE =
            new Preparation(Notices.NONE, List.of(), new PartCounts(0, 0, 0, 0), Fingerprints.NONE);
}
