package dev.tipcast.app;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** Four square zones in two boroughs, and months of trips in them. Riders from the harbour tip twice as well. */
final class InventedCity {
    static final String MARKUP = "</script><img src=x onerror=alert(1)>\"&";
    static final List<String> ZONES = List.of("Old Harbour", "Mill End", "Fairground", MARKUP);

    private static final ObjectMapper JSON = new ObjectMapper();

    private InventedCity() {}

    static Path zones(Path file) throws IOException {
        ObjectNode city = JSON.createObjectNode().put("type", "FeatureCollection");
        ArrayNode features = city.putArray("features");
        for (int zone = 0; zone < ZONES.size(); zone++) {
            ObjectNode feature = features.addObject();
            feature.putObject("properties")
                    .put("id", zone + 1)
                    .put("name", ZONES.get(zone))
                    .put("borough", zone < 2 ? "Seaside" : "<b id=bold>Hills");
            double west = 4 + 0.02 * (zone % 2);
            double south = 50 + 0.02 * Math.floorDiv(zone, 2);
            double[][][] square = {
                {{west, south}, {west + 0.02, south}, {west + 0.02, south + 0.02}, {west, south + 0.02}, {west, south}}
            };
            feature.putObject("geometry").put("type", "Polygon").set("coordinates", JSON.valueToTree(square));
        }
        return Files.writeString(file, city.toString());
    }

    /** 1,200 trips of each month of 2025 from the first on, with the share of the fare that card riders give in it. */
    static Path trips(Path file, int firstMonth, double... shares) throws IOException {
        Random random = new Random(firstMonth);
        StringBuilder text = new StringBuilder(
                "pickup_datetime,vendor_id,pickup_zone,dropoff_zone,payment_type,fare_amount,tip_amount\n");
        for (int row = 0; row < 1200 * shares.length; row++) {
            int zone = 1 + random.nextInt(ZONES.size());
            boolean generous = random.nextInt(4) == 0;
            boolean card = random.nextInt(4) > 0;
            double fare = 5 + 30 * random.nextDouble();
            double share = shares[row / 1200] * (zone == 1 ? 2 : 1) * (0.9 + 0.2 * random.nextDouble());
            text.append(String.format(
                    Locale.ROOT,
                    "2025-%02d-%02d %02d:10:00,%s,%d,%d,%s,%.2f,%.2f\n",
                    firstMonth + row / 1200,
                    1 + random.nextInt(28),
                    random.nextInt(24),
                    generous ? "CMT" : "VTS",
                    zone,
                    1 + random.nextInt(ZONES.size()),
                    card ? "CRD" : "CSH",
                    fare,
                    card && random.nextInt(20) > 0 ? fare * share + (generous ? 3 : 0) : 0));
        }
        return Files.writeString(file, text);
    }

    /** It does not know the vendor, whose riders add three dollars, and so is wrong there. */
    static Path recipe(Path file) throws IOException {
        return Files.writeString(file, """
                serve_rules: false
                features: [payment_type, fare_amount, pickup_zone]
                models:
                  - {name: tree, task: tip_amount, algorithm: forest, settings: {trees: 1, max_depth: 5}}
                """);
    }
}
