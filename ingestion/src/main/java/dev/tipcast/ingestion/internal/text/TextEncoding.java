package dev.tipcast.ingestion.internal.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Serializable;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * How a text file's bytes become characters.
 *
 * @param name the charset's name
 * @param marked whether the file starts with a byte-order mark
 * @param mixed whether UTF-8 and Windows-1252 are told apart byte by byte, as they are unless another is named
 */
public record TextEncoding(String name, boolean marked, boolean mixed) implements Serializable {
    static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final List<String> MARKED = List.of("UTF-32LE", "UTF-32BE", "UTF-8", "UTF-16LE", "UTF-16BE");
    /** Four or more bytes beyond ASCII, but not at the very end, where a head may cut a character. */
    private static final Pattern FOREIGN_WORD = Pattern.compile("(?<!\\P{ASCII})\\P{ASCII}{4,}+(?=\\p{ASCII})");

    public static final String MARK = "\uFEFF";

    public static TextEncoding detect(byte[] head, Optional<Charset> given) {
        for (String name : MARKED) {
            byte[] mark = MARK.getBytes(Charset.forName(name));
            if (head.length >= mark.length && Arrays.equals(head, 0, mark.length, mark, 0, mark.length)) {
                return new TextEncoding(name, true, name.equals("UTF-8"));
            }
        }
        Charset charset = given.orElseGet(() -> guess(head));
        return new TextEncoding(
                charset.name(),
                false,
                charset.equals(StandardCharsets.UTF_8) || (given.isEmpty() && charset.equals(WINDOWS)));
    }

    /** The text of a whole small file, without its byte-order mark. */
    public static String decode(byte[] bytes) throws IOException {
        StringWriter text = new StringWriter();
        detect(bytes, Optional.empty()).reader(new ByteArrayInputStream(bytes)).transferTo(text);
        return text.toString().replace(MARK, "");
    }

    /** UTF-8 where the bytes are that, and otherwise Windows text. */
    public static String decodeMixed(byte[] bytes) {
        return MixedDecoder.decode(bytes, bytes.length);
    }

    /** Whether the head has whole words that are not UTF-8. Western text has only an accent here and there. */
    public boolean hidesAnotherCodePage(byte[] head) {
        return mixed
                && !marked
                && FOREIGN_WORD
                        .matcher(new String(head, StandardCharsets.ISO_8859_1))
                        .results()
                        .map(word -> Arrays.copyOfRange(head, word.start(), word.end()))
                        .anyMatch(word -> !decodeMixed(word).equals(new String(word, StandardCharsets.UTF_8)));
    }

    public Charset charset() {
        return Charset.forName(name);
    }

    /** Whether a line end is more than one byte, so that lines cannot be found without decoding from the start. */
    public boolean isWide() {
        return name.startsWith("UTF-16") || name.startsWith("UTF-32");
    }

    /** The text of a stream with this head, without its byte-order mark. */
    public static Reader decode(byte[] head, InputStream in) throws IOException {
        TextEncoding encoding = detect(head, Optional.empty());
        in.skipNBytes(encoding.marked ? MARK.getBytes(encoding.charset()).length : 0);
        return encoding.reader(in);
    }

    Reader reader(InputStream in) {
        return new InputStreamReader(
                in,
                mixed
                        ? new MixedDecoder()
                        : charset()
                                .newDecoder()
                                .onMalformedInput(CodingErrorAction.REPLACE)
                                .onUnmappableCharacter(CodingErrorAction.REPLACE));
    }

    public List<String> dialect() {
        return List.of(marked ? name + " with byte-order mark" : name);
    }

    private static Charset guess(byte[] head) {
        int[] zeros = new int[2];

        for (int i = 0; i < head.length; i++) {
            zeros[i % 2] += head[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) > head.length * 0.4) {
            return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
        }
        // Only a name: the accents that are not UTF-8 are most of them. The head may end inside a character.
        String text = new String(head, StandardCharsets.UTF_8);
        long invalid = text.chars()
                .limit(Math.max(0, text.length() - 1))
                .filter(c -> c == '\uFFFD')
                .count();
        return invalid * 2 > text.chars().filter(c -> c > 0x7F).count() ? WINDOWS : StandardCharsets.UTF_8;
    }
}
