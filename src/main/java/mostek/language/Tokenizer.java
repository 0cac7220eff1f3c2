package mostek.language;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import mostek.corpus.Sentence;
import mostek.corpus.Token;

/** Splits raw text into words by taking punctuation off both ends of each run of characters. */
public final class Tokenizer {
    private static final String PUNCTUATION = ".,;:!?…\"'„“”‚‘’»«›‹()[]{}";

    private Tokenizer() {}

    /**
     * Splits text that is already cut at its spaces.
     *
     * @param isWord names the words that stay whole although they carry punctuation, such as "z.B."
     */
    public static Sentence tokenize(List<String> chunks, Predicate<String> isWord) {
        List<Token> tokens = new ArrayList<>();
        for (String chunk : chunks) {
            List<String> pieces = pieces(chunk, isWord);
            for (int i = 0; i < pieces.size(); i++) {
                tokens.add(Token.plain(tokens.size(), pieces.get(i), i == pieces.size() - 1));
            }
        }
        return Sentence.of(tokens);
    }

    private static List<String> pieces(String chunk, Predicate<String> isWord) {
        List<String> pieces = new ArrayList<>();
        Deque<String> trailing = new ArrayDeque<>();
        String rest = chunk;
        while (rest.length() > 1 && !rest.equals("...") && !isWord.test(rest)) {
            if (PUNCTUATION.indexOf(rest.charAt(0)) >= 0 && !rest.startsWith(".")) {
                pieces.add(rest.substring(0, 1));
                rest = rest.substring(1);
            } else if (PUNCTUATION.indexOf(rest.charAt(rest.length() - 1)) >= 0) {
                int cut = rest.length() - (rest.endsWith("...") ? 3 : 1);
                trailing.push(rest.substring(cut));
                rest = rest.substring(0, cut);
            } else {
                break;
            }
        }
        pieces.add(rest);
        pieces.addAll(trailing);
        return pieces;
    }
}
