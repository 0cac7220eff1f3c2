package mostek.language.generation;

import static java.util.Objects.requireNonNull;
import static mostek.support.Regex.matches;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import mostek.corpus.Directive;
import mostek.language.morphology.Reading;
import mostek.language.synthesis.MorphFeatures;
import mostek.language.synthesis.Word;
import org.jspecify.annotations.Nullable;

/**
 * A word of the target tree. The rules give its lemma and its position, the analysis its relation and features, and the
 * generator's passes fill in the fields that say which form it takes. A "silent" node has no word: it stands for a
 * source word that has no translation, such as a subject pronoun.
 */
public final class TargetNode {
    /** The relation of a word that belongs to its head's multiword unit, and never inflects. */
    public static final String FIXED = "fixed";

    /** The position of its source word. */
    public final int origin;
    /** Its position among the words that the rules gave, or -1 for a word that the generator added. */
    public final int index;

    public final MorphFeatures features;
    /** The part of speech of its source word. In a multiword unit, only the head has one. */
    public final String sourceTag;

    public final List<TargetNode> dependents = new ArrayList<>(0);

    public @Nullable TargetNode head;
    /** A relation of Universal Dependencies. */
    public String relation;
    /** The antecedent of a pronoun. */
    public @Nullable TargetNode referent;
    /** The case that a rule or frame requires of it, or else empty. The case pass then stores the phrase's case here. */
    public String requiredCase = "";

    /** What users' rules prescribe about its form, such as its number or aspect. */
    public List<Directive> directives = List.of();

    public String lemma = "";
    /** The chosen kind of form, as in {@link Reading#kind}. It is empty until a pass has chosen one. */
    public String kind = "";

    public String grammaticalCase = "";
    public String number = "";
    public String gender = "";
    public String person = "";
    /** A degree, a mood or a polarity, as a CoNLL-U feature. */
    public String mark = "";

    /** Letters that are written before its form, such as the "nie" of "nieznany". */
    public String prefix = "";

    /** The index in {@link TargetTree#steps} of the step that added it, or -1 if a rule gave it. */
    public int addedBy = -1;

    private @Nullable Word word;
    private int traits;

    public TargetNode(int origin, int index, String relation, MorphFeatures features, String sourceTag) {
        this.origin = origin;
        this.index = index;
        this.relation = relation;
        this.features = features;
        this.sourceTag = sourceTag;
    }

    public void take(RuleWord given) {
        traits = given.traits();
        word = given.word();
        lemma = given.word().lemma();
    }

    /** Replaces the node's word, unless that is {@link RuleWord#VERBATIM}. */
    public void replace(Word other) {
        if (!has(RuleWord.VERBATIM)) {
            word = other;
            lemma = other.lemma();
            kind = "";
            mark = "";
        }
    }

    void silence() {
        word = null;
        lemma = "";
    }

    public void attach(TargetNode above) {
        if (head != null) {
            head.dependents.remove(this);
        }
        head = above;
        above.dependents.add(this);
    }

    public boolean isSilent() {
        return word == null;
    }

    /** Returns the word before inflection. The node must not be silent. */
    public Word word() {
        return requireNonNull(word);
    }

    /** Whether it has a word, and that word passes the test. */
    public boolean isWord(Predicate<Word> test) {
        return word != null && test.test(word);
    }

    /** Whether it has any of the given {@link RuleWord} traits. */
    public boolean has(int trait) {
        return (traits & trait) != 0;
    }

    public boolean has(MorphFeatures.Flag flag) {
        return features.has(flag);
    }

    public Optional<Directive> directive(Directive.Topic topic) {
        return directives.isEmpty()
                ? Optional.empty()
                : directives.stream().filter(each -> each.topic == topic).findFirst();
    }

    public boolean is(String wanted) {
        return relation.equals(wanted);
    }

    /** Whether its lemma matches a constant pattern such as "być|mieć". */
    public boolean hasLemma(String lemmas) {
        return word != null && matches(lemma, lemmas);
    }

    /** Returns the first dependent with this relation, silent or not. */
    public @Nullable TargetNode dependent(String wanted) {
        for (TargetNode each : dependents) {
            if (each.relation.equals(wanted)) {
                return each;
            }
        }
        return null;
    }

    /** Returns the first dependent with this relation that is not silent. */
    public @Nullable TargetNode overtDependent(String wanted) {
        for (TargetNode each : dependents) {
            if (each.word != null && each.relation.equals(wanted)) {
                return each;
            }
        }
        return null;
    }

    /** Whether it is the other node, or a descendant of it. */
    public boolean isUnder(TargetNode other) {
        TargetNode at = this;
        while (at != null && !at.equals(other)) {
            at = at.head;
        }
        return at != null;
    }

    @Override
    public String toString() {
        return lemma + "/" + relation;
    }
}
