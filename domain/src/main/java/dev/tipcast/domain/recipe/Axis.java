package dev.tipcast.domain.recipe;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;

/** The values that a search may give one setting. */
public sealed interface Axis {
    /** One value, for a random search. */
    Object draw(Random random);

    /**
     * Listed values.
     *
     * @param values at least one
     */
    record Values(List<Object> values) implements Axis {
        /** Copies the values. */
        public Values {
            values = List.copyOf(values);
        }

        @Override
        public Object draw(Random random) {
            return values.get(random.nextInt(values.size()));
        }
    }

    /**
     * Any number in an interval, to three significant digits. For random searches only.
     *
     * @param parameter the setting, which says whether numbers must be whole
     * @param min the lowest
     * @param max the highest
     * @param logarithmic whether each power of ten is equally likely
     */
    record Interval(Parameter parameter, double min, double max, boolean logarithmic) implements Axis {
        @Override
        public Object draw(Random random) {
            double share = random.nextDouble();
            double drawn = logarithmic ? min * Math.pow(max / min, share) : min + share * (max - min);
            double rounded = BigDecimal.valueOf(drawn)
                    .round(new java.math.MathContext(3))
                    .doubleValue();
            return parameter.nearest(Math.max(min, Math.min(max, rounded)));
        }
    }
}
