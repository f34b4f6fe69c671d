package dev.tipcast.modeling.store;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * The list of a run's files. It is written last, and a run without it does not exist.
 *
 * @param best the names of the best models
 * @param checksums the SHA-256 of each file, by its path inside the run's folder
 */
record Manifest(List<String> best, Map<String, String> checksums) {
    static final String REPORT = "report.html";

    private static final Pattern SAFE_PATH = Pattern.compile("(models/(?!\\.+/)[^/\\\\]+/)?\\w+\\.\\w+");

    static String modelFolder(String name) {
        return "models/" + name;
    }

    static String modelFile(String name) {
        return modelFolder(name) + "/" + Document.MODEL.fileName();
    }

    static Manifest read(Entry json) {
        Manifest manifest = new Manifest(
                json.get("best").list(Entry::text), json.get("files").map(Entry::text));
        json.get("files")
                .require(
                        manifest.checksums.keySet().stream().allMatch(SAFE_PATH.asMatchPredicate()),
                        "only paths inside the run");
        json.get("best")
                .require(
                        manifest.best.stream().map(Manifest::modelFile).allMatch(manifest.checksums::containsKey),
                        "only models that are listed");
        return manifest;
    }

    ObjectNode write() {
        ObjectNode json = Nodes.object();
        json.set("best", Nodes.texts(best));
        checksums.forEach(json.putObject("files")::put);
        return json;
    }
}
