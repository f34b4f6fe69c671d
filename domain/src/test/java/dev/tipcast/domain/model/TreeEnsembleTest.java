package dev.tipcast.domain.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class TreeEnsembleTest {
    private static final int CATEGORIES = 150;

    /** Column 0 holds categories, and columns 1 and 2 small whole numbers, so that thresholds are often met exactly. */
    private static Tree randomTree(Random random, int mostLeaves) {
        int size = 1 + 2 * random.nextInt(mostLeaves);
        int[] column = new int[size];
        int[] left = new int[size];
        float[] threshold = new float[size];
        int[][] categories = new int[size][0];
        boolean[] missingLeft = new boolean[size];
        for (int node = 0; node < size; node++) {
            column[node] = node < size / 2 ? random.nextInt(3) : -1;
            left[node] = node < size / 2 ? 2 * node + 1 : 0;
            threshold[node] = random.nextInt(7) - 3;
            missingLeft[node] = random.nextBoolean();
            if (column[node] == 0) {
                categories[node] = random.ints(40, 0, 1 + random.nextInt(CATEGORIES))
                        .distinct()
                        .sorted()
                        .toArray();
            }
        }
        return new Tree(
                column,
                left,
                threshold,
                categories,
                missingLeft,
                random.doubles(size).toArray(),
                new double[size]);
    }

    private static float[] randomInput(Random random) {
        float[] input = {random.nextInt(CATEGORIES), random.nextInt(7) - 3, -(float) (random.nextInt(7) - 3)};
        input[random.nextInt(3)] *= random.nextBoolean() ? 1 : Float.NaN;
        return input;
    }

    @Property(seed = "12", tries = 20)
    void masksFindTheLeavesThatTheWalkFinds(@ForAll long seed) {
        Random random = new Random(seed);
        List<Tree> trees =
                Stream.generate(() -> randomTree(random, 300)).limit(12).toList();
        TreeEnsemble ensemble = new TreeEnsemble(0.5, trees, random.nextBoolean());
        List<float[]> inputs =
                Stream.generate(() -> randomInput(random)).limit(1000).toList();

        List<Double> walked = inputs.stream().map(ensemble::margin).toList();
        List<Double> masked = inputs.stream().map(ensemble::margin).toList();

        assertThat(LeafMasks.of(trees, new int[] {CATEGORIES, 0, 0})).isPresent();
        assertThat(masked).isEqualTo(walked);
    }

    @Property(seed = "11", tries = 300)
    void thePackedWalkReachesTheLeavesOfThePlainWalk(@ForAll long seed) {
        Random random = new Random(seed);
        TreeEnsemble ensemble = new TreeEnsemble(
                0.5,
                Stream.generate(() -> randomTree(random, 20))
                        .limit(random.nextInt(6))
                        .toList());
        for (int trip = 0; trip < 50; trip++) {
            float[] input = randomInput(random);
            double[] parts = new double[3];
            double base = ensemble.attribute(input, parts);
            assertThat(ensemble.margin(input))
                    .isEqualTo(base + Arrays.stream(parts).sum(), within(1e-12));
        }
    }

    @Test
    void refusesATreeThatLoops() {
        assertThatThrownBy(() -> new Tree(
                        new int[] {0, 0, -1},
                        new int[] {1, 0, 0},
                        new float[3],
                        new int[3][0],
                        new boolean[3],
                        new double[3],
                        new double[3]))
                .hasMessageContaining("loops");
    }
}
