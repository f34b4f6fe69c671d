package dev.tipcast.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the script of docs/reports.md as it stands there. */
class RetrainingLoopIT {

    private static final Pattern SCRIPT = Pattern.compile("(?s)## The whole loop.*?```sh\n(.*?)```");

    @TempDir
    Path folder;

    @Test
    void itPromotesServesAndAlertsOnceRidersTipLess() throws Exception {
        Files.createSymbolicLink(folder.resolve("tipcast"), Child.LAUNCHER);
        InventedCsv.write(folder.resolve("latest.csv"), 1500, 1, "Depot");

        Cli first = month(3000, 1);
        Cli second = month(3001, 0.3);

        assertThat(first.out())
                .containsSubsequence("Promoted", "Listening on", "1,200 of 1,200 answers")
                .doesNotContain("ALERT");
        assertThat(second.out()).containsSubsequence("R² at pickup", "Promoted", "1,200 of 2,400 answers", "ALERT");
        assertThat(second.err()).contains("failed: r2 is");
    }

    /** A month of so many training trips, whose riders then leave this share of their usual tips. */
    private Cli month(int trips, double share) throws Exception {
        InventedCsv.write(folder.resolve("history.csv"), trips, 1, "Depot");
        List<String> rides = Files.readAllLines(InventedCsv.write(folder.resolve("rides.csv"), 1200, 1, "Depot"));
        String[] names = rides.get(0).split(",");
        ArrayNode requests = JsonNodeFactory.instance.arrayNode();
        List<String> tips = new ArrayList<>(List.of("id,tip_amount"));
        for (String ride : rides.subList(1, rides.size())) {
            String[] cells = ride.split(",");
            String id = trips + "-" + tips.size();
            ObjectNode request = requests.addObject().put("id", id);
            IntStream.range(0, names.length - 1).forEach(column -> request.put(names[column], cells[column]));
            tips.add(id + "," + share * Double.parseDouble(cells[names.length - 1]));
        }
        Files.writeString(folder.resolve("requests.json"), requests.toString());
        Files.write(folder.resolve("tips.csv"), tips);

        String script = SCRIPT.matcher(Files.readString(Path.of("../docs/reports.md")))
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
        Map<String, String> environment = Map.of(
                "TIPCAST_JAVA_OPTS",
                "-XX:TieredStopAtLevel=1",
                "no_proxy",
                "*",
                "PATH",
                folder + ":" + System.getenv("PATH"));
        return Child.start(folder, environment, "bash", "-c", script.replace("8080", String.valueOf(Child.freePort())))
                .finish()
                .succeeded();
    }
}
