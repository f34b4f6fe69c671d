package dev.tipcast.domain.internal.summary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tipcast.domain.ListRows;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PassTest {
    private static final List<Integer> NUMBERS =
            IntStream.range(0, 10_000).boxed().toList();

    private static Summary<Integer, LineSums> line() {
        return Summary.of(LineSums.class, LineSums::new, (sums, number) -> sums.add(number, 3.0 * number + 1));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7})
    void fillsEverySummaryInOnePassHoweverTheRowsAreDealt(int partitions) {
        AtomicInteger jobs = new AtomicInteger();
        Pass<Integer> pass = new Pass<>();
        Supplier<Long> odd = pass.include(Count.<Integer>summary().where(number -> number % 2 == 1), Count::rows);
        Supplier<Long> digits = pass.include(
                Count.<String>summary()
                        .fromEach(number -> List.of(number.toString().split(""))),
                Count::rows);
        Supplier<Breakdown<Integer, Summary.Both<Count, LineSums>>> byRemainder = pass.include(
                Count.<Integer>summary().and(line()).groupBy(Integer.class, number -> number % 3), Function.identity());
        Supplier<Long> batches = pass.includeTogether(number -> number < 50, Count.summary(), Count::rows);

        pass.run(task -> {
            jobs.incrementAndGet();
            return ListRows.of(NUMBERS, partitions).run(task);
        });

        assertThat(jobs).hasValue(1);
        assertThat(List.of(odd.get(), digits.get(), batches.get())).containsExactly(5000L, 38_890L, (long) partitions);
        assertThat(byRemainder.get().sorted().values())
                .extracting(both -> both.first().rows())
                .containsExactly(3334L, 3333L, 3333L);
        assertThat(byRemainder.get().total().second().slope()).isEqualTo(3, within(1e-9));
    }

    @Test
    void summariesOfTheSameRowsShareOneTestOfEachRow() {
        AtomicInteger tests = new AtomicInteger();
        Summary.Condition<Integer> small = number -> {
            tests.incrementAndGet();
            return number < 1000;
        };
        Pass<Integer> pass = new Pass<>();
        Supplier<Long> all = pass.include(Count.<Integer>summary().where(small), Count::rows);
        Supplier<Long> large = pass.include(Count.<Integer>summary().where(number -> number >= 1000), Count::rows);
        Supplier<Long> odd = pass.include(
                Count.<Integer>summary().where(number -> number % 2 == 1).where(small), Count::rows);
        Rows.Tally<Integer> tally = pass.task().start();

        NUMBERS.forEach(tally::add);
        pass.finish(List.of(tally.finish()));

        assertThat(List.of(all.get(), large.get(), odd.get())).containsExactly(1000L, 9000L, 500L);
        assertThat(tests).hasValue(NUMBERS.size());
    }

    @Test
    void aPassWithNothingToFillRunsNoJob() {
        assertThat(Pass.<Integer, String, Long>forEach(
                        task -> {
                            throw new AssertionError("no job");
                        },
                        List.of(),
                        (pass, item) -> pass.include(Count.summary(), Count::rows)))
                .isEmpty();
    }

    @Test
    void aJobOfAnothersCanRunThePassOnItsWay() {
        Pass<Integer> pass = new Pass<>();
        Supplier<Long> rows = pass.include(Count.summary(), Count::rows);
        Rows.Tally<Integer> tally = pass.task().start();

        NUMBERS.forEach(tally::add);
        pass.finish(List.of(tally.finish()));
        pass.run(task -> {
            throw new AssertionError("no second job");
        });

        assertThat(rows.get()).isEqualTo(NUMBERS.size());
    }
}
