package mostek.language.synthesis;

import java.util.List;
import java.util.Locale;
import mostek.corpus.Dependency;
import mostek.corpus.Sentence;
import mostek.corpus.Token;
import mostek.language.text.Capitals;

/**
 * A word of a source sentence, as rules are matched against it.
 *
 * @param key what it shares with the words whose rules it may use: mostly its lemma
 * @param head {@link Dependency#ROOT} also where there is no tree
 * @param light it mostly shows in the form of another word, as an article, a helping verb or a separable prefix does
 */
public record SourceWord(Token token, String form, String key, String relation, int head, Cue cue, boolean light) {
    /** For a language whose grammar Mostek does not know. */
    public static List<SourceWord> plain(Sentence sentence) {
        return sentence.tokens().stream()
                .map(token -> {
                    String form = token.form().toLowerCase(Locale.ROOT);
                    return new SourceWord(token, form, form, "", Dependency.ROOT, Cue.NONE, false);
                })
                .toList();
    }

    public boolean carriesMeaning() {
        return !light
                && Capitals.beginsSentence(form)
                && switch (token.tag()) {
                    case "NOUN", "PROPN", "VERB", "ADJ", "NUM", "X" -> true;
                    case "" -> form.length() > 3;
                    default -> cue.mode() == Cue.Mode.NEGATION;
                };
    }

    /** Whether it is the particle that negates its head. */
    public boolean negates() {
        return cue.mode() == Cue.Mode.NEGATION && token.tag().equals("PART");
    }

    public SourceWord withHead(int newHead) {
        return new SourceWord(token, form, key, relation, newHead, cue, light);
    }
}
