package mostek.align;

import java.text.Normalizer;
import java.util.List;
import java.util.regex.Pattern;
import mostek.language.morphology.NonWordReadings;
import mostek.language.text.Capitals;

/** A word transliterated so that loan words look alike in both languages, as "Funktion" and "funkcja" do. */
final class Spelling {
    private static final List<String> SOUNDS = List.of(
            "tion:kia",
            "cja:kia",
            "sch:s",
            "sz:s",
            "ph:f",
            "th:t",
            "qu:kw",
            "ch:h",
            "x:ks",
            "ł:l",
            "ß:s",
            "c:k",
            "z:k",
            "v:w",
            "y:i",
            "j:i");
    private static final Pattern DIACRITICS_AND_DOUBLES = Pattern.compile("\\p{M}|(\\p{L})(?=\\1)");
    private static final int SHORTEST = 3;
    private static final int LONGEST = 40;
    private static final double LEAST_SIMILARITY = 0.5;

    private final String text;
    private final long letters;

    Spelling(String word) {
        String sounds = !Capitals.isWordLike(word) && NonWordReadings.isPunctuation(word)
                ? "\0" + NonWordReadings.role(word)
                : word;
        if (Character.isLetter(sounds.charAt(0))) {
            for (String sound : SOUNDS) {
                int colon = sound.indexOf(':');
                sounds = sounds.replace(sound.substring(0, colon), sound.substring(colon + 1));
            }
            sounds = DIACRITICS_AND_DOUBLES
                    .matcher(Normalizer.normalize(sounds, Normalizer.Form.NFD))
                    .replaceAll("");
        }
        text = sounds;
        long seen = 0;
        for (int i = 0; i < text.length(); i++) {
            seen |= 1L << text.charAt(i);
        }
        letters = seen;
    }

    /** The longest common subsequence as a share of the longer word; 0 where it is small enough to be chance. */
    float similarity(Spelling other) {
        if (text.equals(other.text)) {
            return 1;
        }
        int shorter = Math.min(text.length(), other.text.length());
        int longer = Math.max(text.length(), other.text.length());
        if (shorter < SHORTEST
                || longer > LONGEST
                || shorter < longer * LEAST_SIMILARITY
                || Long.bitCount(letters & other.letters) < SHORTEST
                || !Character.isLetter(text.charAt(0))
                || !Character.isLetter(other.text.charAt(0))) {
            return 0;
        }
        float share = commonLength(other.text) / (float) longer;
        return share >= LEAST_SIMILARITY + (text.charAt(0) == other.text.charAt(0) ? 0 : 0.15) ? share : 0;
    }

    private int commonLength(String other) {
        int[] row = new int[other.length() + 1];
        for (int i = 0; i < text.length(); i++) {
            int diagonal = 0;
            for (int j = 1; j < row.length; j++) {
                int above = row[j];
                row[j] = text.charAt(i) == other.charAt(j - 1) ? diagonal + 1 : Math.max(above, row[j - 1]);
                diagonal = above;
            }
        }
        return row[other.length()];
    }
}
