package dev.tipcast.ingestion.internal.zones;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.fail;

import dev.tipcast.domain.fault.InputFault;
import dev.tipcast.domain.internal.trip.Zone;
import dev.tipcast.domain.internal.trip.Zones;
import dev.tipcast.ingestion.TestFiles;
import dev.tipcast.ingestion.internal.detect.Reading;
import dev.tipcast.ingestion.internal.parquet.ParquetTypesTest;
import dev.tipcast.ingestion.internal.unpack.Packed;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.apache.parquet.io.api.Binary;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBWriter;
import org.locationtech.jts.io.WKTReader;

class ZoneFilesTest {
    private static final String SQUARE = "[[[0,0],[0,1],[1,1],[1,0],[0,0]]]";

    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path folder;

    private Zones read(String name, Map<String, byte[]> files) throws IOException {
        Path own = Files.createTempDirectory(folder, "zones");
        files.forEach((file, bytes) -> TestFiles.write(own.resolve(file), bytes));
        return new ZoneFinder(List.of(), Reading.CONFIGURATION, table -> fail("There is no catalog"), warnings::add)
                .find(List.of(own.resolve(name).toString()), List.of());
    }

    private Zones read(byte[] bytes) throws IOException {
        return read("any", Map.of("any", bytes));
    }

    private Zones read(String text) throws IOException {
        return read("any", Map.of("any", text.getBytes(StandardCharsets.UTF_8)));
    }

    private static String geoJson(String... properties) {
        return Arrays.stream(properties)
                .map(json -> "{'properties':{" + json + "},'geometry':{'type':'Polygon','coordinates':" + SQUARE + "}}")
                .collect(Collectors.joining(",", "{'type':'FeatureCollection','features':[", "]}"))
                .replace('\'', '"');
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
    void readsALookupAndLeavesOutWhatIsUnknown(String charset) throws IOException {
        String text =
                "\"LocationID\";\"Borough\";\"Zone\"\r\n007;South;\"Quay; East\"\r\n8.0;N/A;Étang\r\n264;Unknown;NV\r\n9;Unknown;NA\r\n";

        Zones zones = read("a.csv", Map.of("a.csv", text.getBytes(Charset.forName(charset))));

        assertThat(zones.names().zones())
                .containsExactly(new Zone("7", "Quay; East", "South"), new Zone("8", "Étang", ""));
        assertThat(zones.outlines()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"sep=,\n", "\"Zones, by number\",,\r\n,,\r\n", "# Saved on Monday, at noon\n"})
    void findsTheHeaderBelowATitleAndKeepsAccentsBesideAStrayByte(String title) throws IOException {
        byte[] bytes = (title + "id,name\n7,Étang\n8,Caf?\n").getBytes(StandardCharsets.UTF_8);
        bytes[bytes.length - 2] = (byte) 0xE9;

        assertThat(read("a.csv", Map.of("a.csv", bytes)).names().zones())
                .containsExactly(new Zone("7", "Étang", ""), new Zone("8", "Café", ""));
    }

    @ParameterizedTest
    @ValueSource(strings = {"z.shp", "z.dbf", "z.zip"})
    void joinsTheRecordsOfAShapefileThatShareAnId(String name) throws IOException {
        Zones zones = read(
                name,
                Map.of(
                        "z.shp",
                        InventedShapefile.shp(),
                        "z.dbf",
                        InventedShapefile.dbf(),
                        "z.zip",
                        InventedShapefile.zip()));

        assertThat(zones.names().zones())
                .containsExactly(new Zone("7", "Harbour", "South"), new Zone("8", "Étang", "North"));
        assertThat(zones.outlines().get("7")).hasSize(3).first().isEqualTo(InventedShapefile.HARBOUR);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'zone':'Quay','locationid':'5','borough':'S'   | 'zone':'Mill','locationid':'6','borough':'S'   | 5     | Quay, S
            'community':'QUAY','area_numbe':'5','area':'0' | 'community':'MILL','area_numbe':'6','area':'0' | CHI-5 | QUAY
            'name':'Quay'                                  | 'name':'Mill'                                  | Quay  | Quay
            'stad':'A','naam':'Kade','wijk_code':'W5'      | 'stad':'A','naam':'Molen','wijk_code':'W6'     | W5    | Kade
            'boro_code':1,'nta_code':'Q5','nta_name':'Quay'| 'boro_code':1,'nta_code':'Q6','nta_name':'Mill'| Q5    | Quay
            'id':5                                         | 'id':6                                         | 5     | 5
            """)
    void findsTheIdAndTheNameInAnyCitysGeoJson(String first, String second, String id, String label)
            throws IOException {
        Zones zones = read(geoJson(first, second));

        assertThat(zones.outlines()).hasSize(2).containsKey(id);
        assertThat(zones.names().label(id)).isEqualTo(label);
    }

    @Test
    void readsALookupInEachFormatOfTrips() throws IOException {
        ByteArrayOutputStream sheets = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(sheets, "test", "1.0")) {
            workbook.newWorksheet("notes").value(0, 0, "Invented zones");
            Worksheet sheet = workbook.newWorksheet("zones");
            sheet.value(0, 0, "Zones");
            sheet.value(2, 0, "LocationID");
            sheet.value(2, 1, "Zone");
            sheet.value(3, 0, 7);
            sheet.value(3, 1, "Miles");
        }
        byte[] csv = bytes("id,name\n7,Miles\n");

        for (byte[] lookup : List.of(
                sheets.toByteArray(),
                Packed.gzip(csv),
                Packed.zip(Map.of("a/lookup.txt", csv)),
                bytes("[{\"zone_id\":7,\"zone\":\"Miles\"}]"),
                bytes("{\"zone_id\":{\"0\":7},\"zone\":{\"0\":\"Miles\"}}"),
                ParquetTypesTest.parquet(
                        "required double LocationID; required binary Zone;",
                        row -> row.append("LocationID", 7d).append("Zone", "Miles")))) {
            assertThat(read(lookup).names().zones()).containsExactly(new Zone("7", "Miles", ""));
        }
    }

    @Test
    void aShapeInACellIsTheZonesOutline() throws IOException, ParseException {
        String wkt = "MULTIPOLYGON (((0 0, 0 9, 9 9, 0 0), (1 2, 1 3, 2 3, 1 2)))";
        byte[] wkb = new WKBWriter().write(new WKTReader().read(wkt));
        String geoJson = "{'type':'Polygon','coordinates':[[[0,0],[0,9],[9,9],[0,0]],[[1,2],[1,3],[2,3],[1,2]]]}";

        for (byte[] lookup : List.of(
                bytes("OBJECTID,centre,the_geom,zone,LocationID\n1,POINT (1 1),\"" + wkt + "\",Point (East),7\n"),
                bytes("id;name;shape\n7;Point (East);\"SRID=4326;" + wkt + "\"\n"),
                bytes("id,name,geom\n7,Point (East)," + WKBWriter.toHex(wkb)),
                bytes(("[{'the_geom':" + geoJson + ",'zone':'Point (East)','locationid':'7'}]").replace('\'', '"')),
                ParquetTypesTest.parquet(
                        "required int32 id; required binary name; required binary geometry;",
                        row -> row.append("id", 7)
                                .append("name", "Point (East)")
                                .append("geometry", Binary.fromConstantByteArray(wkb))))) {
            Zones zones = read(lookup);
            assertThat(zones.names().label("7")).isEqualTo("Point (East)");
            assertThat(zones.outlines().get("7"))
                    .containsExactly(new double[] {0, 0, 0, 9, 9, 9, 0, 0}, new double[] {1, 2, 1, 3, 2, 3, 1, 2});
        }
    }

    @Test
    void aRowOrAShapeThatDoesNotFitIsMentioned() throws IOException {
        String triangle = "\"POLYGON\u00a0((0 0, 0 1, 1 1, 0 0))\"";

        assertThat(read("id,name,geom\n7,Quay," + triangle + "\n8,Mill,\n").outlines())
                .containsOnlyKeys("7");
        assertThat(warnings).isEmpty();

        read("id,name,geom\n7,Quay," + triangle + "\n8,Mill,#VALUE!\n9,Pier, East," + triangle + "\n");
        assertThat(warnings)
                .hasSize(2)
                .anyMatch(each -> each.contains("line 4"))
                .anyMatch(each -> each.contains("geom is no shape"));
    }

    @Test
    void aTopologysRingsAreJoinedFromSharedArcsOnItsGrid() throws IOException {
        String topology = """
                {"arcs": [[[1,0],[0,1]], [[1,1],[-1,0],[1,-1]], [[1,0],[1,0],[-1,1]]],
                 "objects": {
                  "coast": {"type": "Polygon", "arcs": [[1,2]]},
                  "zones": {"type": "GeometryCollection", "geometries": [
                    {"type": "Polygon", "arcs": [[0,1]], "id": 7, "properties": {"name": "West"}},
                    {"type": "MultiPolygon", "arcs": [[[2,-1]]], "id": 8, "properties": {"name": "East"}}]}},
                 "transform": {"scale": [0.5,2], "translate": [-74,40]}, "type": "Topology"}""";

        Zones zones = read(Packed.gzip(bytes(topology)));

        assertThat(zones.names().zones()).containsExactly(new Zone("7", "West", ""), new Zone("8", "East", ""));
        assertThat(zones.outlines().get("7")).containsExactly(new double[] {-73.5, 40, -73.5, 42, -74, 42, -73.5, 40});
        assertThat(zones.outlines().get("8")).containsExactly(new double[] {-73.5, 40, -73, 40, -73.5, 42, -73.5, 40});
    }

    @Test
    void readsEveryFeatureOfGeoJsonThatHasOneOnEachLine() throws IOException {
        String feature = "{'type':'Feature','id':%d,'geometry':{'type':'Polygon','coordinates':" + SQUARE + "}}\n";

        assertThat(read((feature.formatted(1) + feature.formatted(2)).replace('\'', '"'))
                        .outlines())
                .containsOnlyKeys("1", "2");
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    @Test
    void saysWhatIsWrongWithAFile() {
        Map<String, String> faults = Map.of(
                "",
                "it holds no zones",
                "fare,tip\n1,2",
                "but has fare, tip",
                "{\"features\": [",
                "not valid JSON",
                "version https://git-lfs.github.com/spec/v1",
                "a Git LFS pointer",
                "PAR1\0\0",
                "starts like a Parquet file",
                "id,geom\n1,\"POLYGON ((0 0, 0 1, 1\"",
                "not valid WKT",
                "{\"arcs\":[],\"objects\":{\"a\":{\"type\":\"Polygon\",\"arcs\":[[0]]}}}",
                "an arc that the file lacks",
                geoJson("'id':1").replace("[1,1]", "[1]"),
                "not a pair of numbers",
                geoJson("'id':1").replace("[1,1]", "[1,1e999]"),
                "not a pair of numbers");

        faults.forEach((text, fault) -> assertThatThrownBy(() -> read(text))
                .isInstanceOf(InputFault.class)
                .hasMessageContaining(fault));
        assertThatThrownBy(() -> read("z.shp", Map.of("z.shp", InventedShapefile.shp())))
                .hasMessageContaining("needs z.dbf beside it");
    }

    @Test
    void aDamagedShapefileIsReadOrRefusedButNeverCrashes() throws IOException {
        Random random = new Random(5);
        int refused = 0;
        for (int round = 0; round < 1200; round++) {
            Map<String, byte[]> files = new HashMap<>(Map.of(
                    "z.shp",
                    InventedShapefile.shp(),
                    "z.dbf",
                    InventedShapefile.dbf(),
                    "z.zip",
                    InventedShapefile.zip()));
            String name = List.of("z.shp", "z.dbf", "z.zip").get(round % 3);
            byte[] bytes = files.get(name);
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
            files.put(name, round % 2 == 0 ? bytes : Arrays.copyOf(bytes, random.nextInt(bytes.length)));

            Throwable thrown = catchThrowable(() -> read(name, files));

            if (thrown != null) {
                assertThat(thrown).isInstanceOf(InputFault.class);
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(400);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE"})
    void readsShapesBehindAByteOrderMarkAndPassesOverHeights(String charset) throws IOException {
        String text = "\uFEFF" + geoJson("'id':1,'name':'Étang'").replace("[0,1]", "[0,1,35.5]");

        Zones zones = read(text.getBytes(Charset.forName(charset)));

        assertThat(zones.names().label("1")).isEqualTo("Étang");
        assertThat(zones.outlines().get("1")).containsExactly(new double[] {0, 0, 0, 1, 1, 1, 1, 0, 0, 0});
    }

    @Test
    void shapesOverALimitAreRefusedByItsName() throws IOException {
        assertThatThrownBy(() -> read(geoJson("'id':1").replace("[0,1],", "[0,1],".repeat(10_000_000))))
                .hasMessageContaining("more than ten million points");
        assertThatThrownBy(() -> read(geoJson("'id':1,'log':[" + "1,".repeat(2_000_000) + "1]")))
                .hasMessageContaining("more than two million values");

        Path large = Files.writeString(folder.resolve("large.geojson"), geoJson("'id':1") + " ".repeat(1 << 20));
        try (RandomAccessFile file = new RandomAccessFile(large.toFile(), "rw")) {
            file.setLength(200_000_001);
        }
        assertThatThrownBy(() -> read(large.toString(), Map.of())).hasMessageContaining("more than 200 MB");
    }
}
