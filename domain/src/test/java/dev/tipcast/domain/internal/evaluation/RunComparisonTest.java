package dev.tipcast.domain.internal.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tipcast.domain.Invented;
import dev.tipcast.domain.metric.Difference;
import dev.tipcast.domain.metric.GateCheck;
import dev.tipcast.domain.metric.Metric;
import dev.tipcast.domain.model.Task;
import dev.tipcast.domain.store.RunRecord;
import dev.tipcast.domain.store.StoredRun;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunComparisonTest {
    private static StoredRun run(String id, Task... tasks) {
        RunRecord.Builder record = RunRecord.builder().provenance(Invented.provenance());
        Arrays.stream(tasks)
                .forEach(task -> record.addModels(Invented.card(task.id(), task, Map.of(), Map.of())
                        .best(true)
                        .build()));
        return new StoredRun(id, "store/" + id, "", record.build(), false);
    }

    private static RunComparison compared(List<GateCheck> checks, Difference... differences) {
        return new RunComparison(
                run("new", Task.TIP_AMOUNT),
                run("old", Task.TIP_AMOUNT),
                100,
                0,
                List.of(new ViewComparison(List.of(differences), checks)),
                List.of(),
                List.of());
    }

    @Test
    void whatCannotBeMeasuredIsNotTakenForNoWorse() {
        assertThat(compared(List.of()).shortfalls()).containsExactly("R² is not defined on these trips");
        assertThat(new RunComparison(run("new"), run("old", Task.TIPPED), 100, 0, List.of(), List.of(), List.of())
                        .shortfalls())
                .containsExactly("it has no model for tipped");
    }

    @ParameterizedTest
    @CsvSource({
        "0.02, 0.002, is better than",
        "0.004, 0.002, is no worse than",
        "-0.004, 0.001, is no worse than",
        "-0.02, 0.018, is no worse than",
        "-0.013, 0.005, is no worse than",
        "-0.02, 0.008, falls short of",
        "-0.036, 0.025, is no worse than",
        "-0.05, 0.2, falls short of",
        "-0.05, NaN, falls short of"
    })
    void aLossCountsIfItSurelyMattersOrIsGrave(double gain, double margin, String verdict) {
        RunComparison comparison = compared(
                List.of(new GateCheck("everything", "r2", "R²", 0.5 + gain, 0.5, gain, margin, 0.01)),
                new Difference(Metric.R2, false, 100, 0.5 + gain, 0.5, gain - margin, gain + margin));

        assertThat(comparison.verdict()).startsWith("new " + verdict + " old");
        assertThat(comparison.shortfalls()).hasSize(verdict.startsWith("falls") ? 1 : 0);
    }
}
