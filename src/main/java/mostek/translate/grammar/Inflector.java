package mostek.translate.grammar;

import static mostek.support.Regex.matches;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import mostek.language.morphology.Inflection;
import mostek.language.synthesis.Cue;
import mostek.language.synthesis.NounGroups;
import mostek.language.synthesis.SourceWord;
import mostek.language.synthesis.Synthesis;
import mostek.language.synthesis.Word;
import mostek.language.text.Capitals;
import org.jspecify.annotations.Nullable;

/** Gives the words of a rule the forms that the source words of a new sentence ask for. */
public final class Inflector {
    private static final Set<Cue.Mode> EVENTS =
            Set.of(Cue.Mode.PAST, Cue.Mode.FUTURE, Cue.Mode.IMPERATIVE, Cue.Mode.INFINITIVE, Cue.Mode.PASSIVE);

    private final Synthesis synthesis;
    private final NounGroups groups;
    private final Word gap;

    public Inflector(Synthesis synthesis) {
        this.synthesis = synthesis;
        groups = new NounGroups(synthesis);
        gap = synthesis.fixed("…", "PUNCT");
    }

    /** Only what differs between the two source words is carried over, so a noun that is plural in one language alone stays so. */
    @Nullable
    Word[] adapt(Excerpt excerpt, List<SourceWord> sentence) {
        Word[] words = new Word[excerpt.words.length];
        for (int i = 0; i < words.length; i++) {
            words[i] = Objects.requireNonNullElse(excerpt.words[i], gap);
        }
        int done = -1;
        for (int i = 0; i < words.length; i++) {
            if (excerpt.ownOrigins[i] >= 0
                    && excerpt.example.source[excerpt.ownOrigins[i]].cue().has(Cue.Sign.LABEL)) {
                SourceWord own = sentence.get(excerpt.origins[i]);
                words[i] = own.cue().has(Cue.Sign.LABEL) || !matches(own.token().tag(), "NOUN|VERB|ADJ")
                        ? words[i]
                        : unlabelled(words[i], own.token().tag());
            }
            if (excerpt.ownOrigins[i] >= 0 && excerpt.origins[i] != done && words[i].inflects) {
                Cue old = excerpt.example.source[excerpt.ownOrigins[i]].cue();
                Cue now = sentence.get(excerpt.origins[i]).cue();
                done = words[i].isNoun() || words[i].isVerb() ? excerpt.origins[i] : done;
                words = old.asksTheSame(now) ? words : follow(words, i, old, now);
            }
        }
        @Nullable Word[] adapted = new Word[words.length];
        for (int i = 0; i < words.length; i++) {
            adapted[i] = excerpt.words[i] == null ? null : words[i];
        }
        return adapted;
    }

    /** The words with the one at {@code position} in the form for {@code now}, where it had the form for {@code old}. */
    public Word[] follow(Word[] words, int position, Cue old, Cue now) {
        Word word = words[position];
        if (!word.isNoun() || now.mode() != Cue.Mode.NOUN) {
            Word[] changed = words.clone();
            // A form for another use tells nothing of the aspect, so the usual one for this use is taken.
            boolean event = old.mode() != now.mode()
                    && (EVENTS.contains(now.mode()) || now.has(Cue.Sign.CONDITIONAL))
                    && (word.isVerb() || matches(word.reading.kind(), "gerund|passive"));
            changed[position] = synthesis.following(
                    event
                            ? synthesis.inAspect(word, !now.has(Cue.Sign.NEGATED) || now.mode() != Cue.Mode.IMPERATIVE)
                            : word,
                    now);
            return changed;
        }
        NounGroups.Group group = NounGroups.around(words, position);
        boolean governed = group.start() > 0
                && (words[group.start() - 1].isPreposition()
                        || words[group.start() - 1].isNoun()
                        || words[group.start() - 1].isVerb());
        String number = old.number().equals(now.number()) || word.reading.kind().equals("gerund") ? "" : now.number();
        String role = governed || old.role().equals(now.role()) ? "" : now.role();
        return number.isEmpty() && role.isEmpty()
                ? words
                : groups.inflect(words, group, Inflection.of(number, role))
                        .or(() -> groups.inflect(words, group, Inflection.of(role)))
                        .orElse(words);
    }

    /** The name of a menu is an ordinary word once it is part of something else. */
    Word unlabelled(Word word, String tag) {
        String lower = Capitals.lowerFirst(word.form);
        if (lower.equals(word.form) || lower.chars().anyMatch(Character::isUpperCase)) {
            return word;
        }
        Word ordinary = synthesis.listed(lower, tag);
        return ordinary.inflects && (!word.inflects || ordinary.isNoun()) ? ordinary : word;
    }
}
