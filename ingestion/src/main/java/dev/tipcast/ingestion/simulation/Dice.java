package dev.tipcast.ingestion.simulation;

import java.util.SplittableRandom;

/** The random numbers of one trip. They depend on the seed and the trip's number alone, not on any partitioning. */
final class Dice {
    private final SplittableRandom random;

    Dice(long seed, long trip) {
        // Mixed twice, so that neighbouring seeds and trips share nothing.
        random = new SplittableRandom(new SplittableRandom(new SplittableRandom(seed).nextLong() + trip).nextLong());
    }

    boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    boolean odds(double logOdds) {
        return chance(1 / (1 + Math.exp(-logOdds)));
    }

    int below(int bound) {
        return random.nextInt(bound);
    }

    double normal() {
        return random.nextGaussian();
    }

    /** A factor around one. */
    double factor(double spread) {
        return Math.exp(spread * normal());
    }

    /** An index, as likely as its weight. */
    int weighted(double... weights) {
        double total = 0;
        for (double weight : weights) {
            total += weight;
        }
        double rest = random.nextDouble(total);
        int index = 0;
        while (index < weights.length - 1 && rest >= weights[index]) {
            rest -= weights[index++];
        }
        return index;
    }
}
