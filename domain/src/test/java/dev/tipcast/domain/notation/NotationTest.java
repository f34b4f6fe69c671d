package dev.tipcast.domain.notation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tipcast.domain.notation.Notation.DateOrder;
import dev.tipcast.domain.notation.Notation.DecimalMark;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NotationTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "12.5|POINT|12.5", ".50|POINT|0.5", "$1,234.50|POINT|1234.5", "1,234|POINT|1234", "1,234|COMMA|1.234",
                "1.234|COMMA|1234", "1.234,5 €|POINT|1234.5", "12,5|UNKNOWN|12.5", "0.125|COMMA|0.125",
                        "1 234,5|COMMA|1234.5",
                "($4.50)|POINT|-4.5", "4.50-|POINT|-4.5", "-$4.50|POINT|-4.5", "−4.5|POINT|-4.5", "１２|POINT|12",
                "1.25E+01|COMMA|12.5", "1,250E+01|POINT|12.5", "12.5 USD|POINT|12.5", "$ -|POINT|0", "+3|POINT|3"
            })
    void readsNumbers(String text, DecimalMark mark, double expected) {
        assertThat(number(text, mark)).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"abc", "1.2.3", "12,34,5", "Infinity", "0x10", "1d", "--1", "(1", "#DIV/0!", "3 km", "$"})
    void refusesWhatIsNoNumber(String text) {
        assertThatThrownBy(() -> number(text, DecimalMark.POINT)).hasMessage("'" + text + "' is not a number");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " ", "NA", "null", "N/A", "NaN", "None", "\\N", "#N/A"})
    void knowsTheWordsForMissing(String text) {
        assertThat(number(text, DecimalMark.POINT)).isNaN();
        assertThat(Notation.PLAIN.time(text, 0, text.length())).isNaN();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2024-01-31 18:30:00",
                "2024-01-31T18:30",
                "2024-01-31T18:30:00.999Z",
                "2024-01-31 18:30:00-05:00",
                "2024-01-31 18:30:00 UTC",
                "2024/1/31 18:30",
                "01/31/2024 06:30:00 PM",
                "1/31/24 6:30 p.m.",
                "31/01/2024 18:30",
                "31.01.2024 18:30:00",
                "31 Jan 2024 18:30",
                "Wednesday, January 31, 2024 6:30 PM",
                "2024 Jan 31 06:30:00 PM",
                "31JAN2024:18:30:00",
                "20240131T183000",
                "1706725800",
                "1706725800000",
                "1706725800000000000",
                "45322.7708333333"
            })
    void readsTimesOnTheClockAsWritten(String text) {
        assertThat(time(text, DateOrder.UNKNOWN)).isEqualTo("2024-01-31T18:30");
    }

    @Test
    void readsMidnightAndNoonOnATwelveHourClock() {
        assertThat(time("01/31/2024 12:05:00 AM", DateOrder.UNKNOWN)).isEqualTo("2024-01-31T00:05");
        assertThat(time("01/31/2024 12:05:00 PM", DateOrder.UNKNOWN)).isEqualTo("2024-01-31T12:05");
    }

    @ParameterizedTest
    @ValueSource(strings = {"2024-02-30 10:00:00", "2024-01-31 24:00:00", "13/13/2024", "12:30", "7", "soon"})
    void refusesWhatIsNoTime(String text) {
        assertThatThrownBy(() -> time(text, DateOrder.UNKNOWN)).hasMessageEndingWith("is not a date and time");
    }

    @Test
    void guessesNothingThatIsAmbiguous() {
        assertThat(time("01/02/2024 10:00", DateOrder.DAY_FIRST)).isEqualTo("2024-02-01T10:00");
        assertThat(time("01/02/2024 10:00", DateOrder.MONTH_FIRST)).isEqualTo("2024-01-02T10:00");
        assertThatThrownBy(() -> time("01/02/2024 10:00", DateOrder.UNKNOWN)).hasMessageContaining("day or its month");
        assertThatThrownBy(() -> number("1,234", DecimalMark.UNKNOWN)).hasMessageContaining("thousands");
    }

    @Property(seed = "1")
    void roundsExactlyAsTheJdkDoes(@ForAll long digits, @ForAll @IntRange(max = 18) int decimals) {
        String text = BigDecimal.valueOf(digits >> decimals * 3, decimals).toPlainString();
        assertThat(number(text, DecimalMark.POINT)).isEqualTo(Double.parseDouble(text));
    }

    @Property(seed = "2")
    void anyTextGivesAValueOrAComplaint(@ForAll @StringLength(max = 30) String text, @ForAll DecimalMark mark) {
        for (Runnable read : List.<Runnable>of(() -> number(text, mark), () -> time(text, DateOrder.UNKNOWN))) {
            try {
                read.run();
            } catch (RuntimeException e) {
                assertThat(e).isInstanceOf(UnreadableValue.class);
            }
        }
    }

    private static double number(String text, DecimalMark mark) {
        return new Notation(DateOrder.UNKNOWN, mark).number("|" + text + "|", 1, text.length() + 1);
    }

    private static LocalDateTime time(String text, DateOrder order) {
        double seconds = new Notation(order, DecimalMark.POINT).time("|" + text + "|", 1, text.length() + 1);
        return LocalDateTime.ofEpochSecond((long) seconds, 0, ZoneOffset.UTC);
    }
}
