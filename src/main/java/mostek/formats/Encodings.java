package mostek.formats;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;

/** Detects the encoding of a text from its bytes. */
final class Encodings {
    private static final String LETTERS = "ąćęłńóśźżĄĆĘŁŃÓŚŹŻäöüßÄÖÜ„“”–…";
    private static final String WESTERN_LETTERS = "àèìòùâêîôûãõñçåø";
    private static final List<String> LEGACY = List.of("windows-1250", "ISO-8859-2", "windows-1252");

    private Encodings() {}

    /** Detects UTF-16 or UTF-32, by the byte-order mark or by the positions of the zero bytes. */
    static Optional<Charset> wide(byte[] start) {
        String hex = HexFormat.of().formatHex(start, 0, Math.min(4, start.length));
        if (hex.equals("fffe0000") || hex.equals("0000feff")) {
            return Optional.of(Charset.forName("UTF-32"));
        }
        if (hex.startsWith("fffe") || hex.startsWith("feff")) {
            return Optional.of(StandardCharsets.UTF_16);
        }
        int[] zeros = new int[2];
        for (int i = 0; i < start.length; i++) {
            zeros[i % 2] += start[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) * 4 <= start.length) {
            return Optional.empty();
        }
        return Optional.of(zeros[1] > zeros[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE);
    }

    /**
     * The single-byte encoding with a declared name. Latin-1 is read as windows-1252, which most such files really are.
     */
    static Optional<Charset> named(String name) {
        return Charset.availableCharsets().values().stream()
                .filter(charset -> charset.name().equalsIgnoreCase(name)
                        || charset.aliases().stream().anyMatch(name::equalsIgnoreCase))
                .filter(charset -> charset.name().matches("(ISO-8859|windows)-.*"))
                .findFirst()
                .map(charset ->
                        charset.equals(StandardCharsets.ISO_8859_1) ? Charset.forName("windows-1252") : charset);
    }

    /** The one-byte encoding in which the bytes give the most German and Polish letters. */
    static Charset legacy(byte[] bytes) {
        Charset best = Charset.forName(LEGACY.get(0));
        long bestScore = Long.MIN_VALUE;
        for (String name : LEGACY) {
            Charset charset = Charset.forName(name);
            long score = new String(bytes, charset)
                    .chars()
                    .mapToLong(Encodings::likelihood)
                    .sum();
            if (score > bestScore) {
                best = charset;
                bestScore = score;
            }
        }
        return best;
    }

    private static long likelihood(int character) {
        if (LETTERS.indexOf(character) >= 0) {
            return 2;
        }
        if (character == 0xFFFD || (character >= 0x80 && character < 0xA0)) {
            return -4;
        }
        return WESTERN_LETTERS.indexOf(character) >= 0 ? 1 : 0;
    }
}
