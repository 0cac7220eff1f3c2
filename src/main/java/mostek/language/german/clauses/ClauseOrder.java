package mostek.language.german.clauses;

import static java.util.Objects.requireNonNull;
import static mostek.support.Regex.matches;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import mostek.language.generation.Construction;
import mostek.language.morphology.Lexicon;
import mostek.language.synthesis.MorphFeatures;
import mostek.language.synthesis.SourceWord;

/**
 * Pre-orders each German clause as Polish has it, after Collins, Koehn and Kučerová (2005): subject, negation, all
 * verbs, and the rest. So a rule that is learned from a main clause also matches a subordinate one. A separable prefix
 * stays where it is, since its verb already has the whole lemma.
 */
public final class ClauseOrder {
    private final List<SourceWord> words;
    private final Lexicon lexicon;
    private final Predicate<Construction> allowed;
    private final List<List<Integer>> dependents = new ArrayList<>();
    private final List<Integer> order = new ArrayList<>();

    /** The slots of a reordered clause, from left to right. EDGE has the punctuation and conjunction that precede it. */
    private enum Field {
        EDGE,
        OPENER,
        FRONT,
        SUBJECT,
        EARLY,
        NEGATION,
        AUXILIARY,
        MODAL,
        PASSIVE,
        ZU,
        VERB,
        CLITIC,
        COMPLEMENT,
        REST
    }

    private ClauseOrder(List<SourceWord> words, Lexicon lexicon, Predicate<Construction> allowed) {
        this.words = words;
        this.lexicon = lexicon;
        this.allowed = allowed;
        words.forEach(word -> dependents.add(new ArrayList<>()));
        IntStream.range(0, words.size())
                .filter(at -> words.get(at).head() >= 0)
                .forEach(at -> dependents.get(words.get(at).head()).add(at));
    }

    /** Returns the positions of the words in their new order, using only the allowed constructions. */
    public static List<Integer> of(List<SourceWord> words, Lexicon lexicon, Predicate<Construction> allowed) {
        if (!allowed.test(Construction.WHOLE_VERB)) {
            return IntStream.range(0, words.size()).boxed().toList();
        }
        ClauseOrder ordering = new ClauseOrder(words, lexicon, allowed);
        IntStream.range(0, words.size()).filter(at -> words.get(at).head() < 0).forEach(ordering::write);
        return ordering.order;
    }

    private void write(int head) {
        List<Integer> parts = new ArrayList<>(dependents.get(head));
        parts.add(head);
        Collections.sort(parts);
        if (words.get(head).morph().headsClause() && !words.get(head).morph().has(MorphFeatures.Flag.LABEL)) {
            Map<Integer, Field> fields = new HashMap<>();
            parts.forEach(part -> fields.put(part, part == head ? Field.VERB : fieldOf(part, head, parts)));
            parts.sort(Comparator.comparing(part -> requireNonNull(fields.get(part))));
        }
        int moved = 0;
        for (int follower : parts.stream()
                .filter(part -> part < head && followsItsHead(part))
                .toList()) {
            parts.remove(Integer.valueOf(follower));
            parts.add(parts.indexOf(head) + 1 + moved++, follower);
        }
        // The name of a command begins with its verb, after any quotation mark.
        parts.stream().filter(part -> isCommand(part, head, parts)).findFirst().ifPresent(verb -> {
            parts.remove(verb);
            parts.add(!parts.isEmpty() && words.get(parts.get(0)).is("punct") ? 1 : 0, verb);
        });
        for (int part : parts) {
            if (part == head) {
                order.add(head);
            } else {
                write(part);
            }
        }
    }

    private boolean isVerbal(int part, int head) {
        return part == head || words.get(part).relation().startsWith("aux");
    }

    private Field fieldOf(int part, int head, List<Integer> parts) {
        SourceWord word = words.get(part);
        MorphFeatures clause = words.get(head).morph();
        int bracket =
                parts.stream().filter(each -> isVerbal(each, head)).findFirst().orElse(head);
        boolean verbLast = clause.has(MorphFeatures.Flag.SUBORDINATE)
                || clause.has(MorphFeatures.Flag.SHARED)
                || clause.tense() == MorphFeatures.Mode.INFINITIVE;
        boolean leads = parts.stream()
                .takeWhile(each -> each < part)
                .map(words::get)
                .allMatch(each -> each.is("punct") || each.is("cc"));
        if (word.morph().has(MorphFeatures.Flag.FRONTED)) {
            return Field.OPENER;
        }
        return switch (word.relation()) {
            case "punct", "cc" -> leads ? Field.EDGE : part < bracket && !verbLast ? Field.FRONT : Field.REST;
            case "mark" -> word.form().equals("zu") ? Field.ZU : Field.OPENER;
            case "aux", "expl:comma" -> Field.AUXILIARY;
            case "aux:modal" -> Field.MODAL;
            case "aux:pass" -> Field.PASSIVE;
            case "advmod:neg" -> Field.NEGATION;
            case "expl:pv" -> Field.CLITIC;
            case "expl" -> Field.SUBJECT;
            case "nsubj" -> subjectField(part, head, parts, part < bracket && !verbLast);
            case "conj" -> words.get(head).form().endsWith("-") || sharesObject(head) ? Field.COMPLEMENT : Field.REST;
            case "xcomp" ->
                !words.get(head).key().equals("lassen-erlaubnis")
                                && dependents.get(part).stream()
                                        .noneMatch(each -> words.get(each).is("punct"))
                        ? Field.COMPLEMENT
                        : part < bracket && !verbLast ? Field.FRONT : Field.REST;
            default ->
                part < bracket
                                && (!verbLast
                                        || (leads && (staysInFront(word) || setsScene(part, clause)))
                                        || (word.is("advmod")
                                                && lexicon.list("connectives").contains(word.form())))
                        ? Field.FRONT
                        : isEarly(word, clause) ? Field.EARLY : Field.REST;
        };
    }

    /** Whether coordinated verbs share one object, as in "die Anleitung lesen und aufbewahren". Both then go before it. */
    private boolean sharesObject(int first) {
        int object = SourceWord.dependent(words, first, "obj");
        return object >= 0
                && object < first
                && dependents.get(first).stream()
                        .filter(part -> words.get(part).is("conj"))
                        .allMatch(this::standsAlone);
    }

    private boolean standsAlone(int verb) {
        MorphFeatures morph = words.get(verb).morph();
        return morph.headsClause()
                && !morph.has(MorphFeatures.Flag.REFLEXIVE)
                && !lexicon.list("objectless").contains(words.get(verb).key())
                && dependents.get(verb).stream()
                        .allMatch(part -> matches(words.get(part).relation(), "cc|punct|mark|aux.*")
                                || (words.get(part).is("advmod") && !morph.has(MorphFeatures.Flag.ADDITIVE))
                                || (words.get(part).is("conj") && standsAlone(part)));
    }

    /** Whether the word stays at the front of an instruction. An adverb does, but not the adjective in "Getrennt lagern". */
    private boolean staysInFront(SourceWord word) {
        return word.is("advmod")
                && (!word.token().tag().equals("ADJ")
                        || lexicon.list("manners").contains(word.form())
                        || word.morph().has(MorphFeatures.Flag.COMPARATIVE));
    }

    /**
     * Whether a condition, time or purpose opens an instruction in the infinitive, and stays there: "Vor Gebrauch
     * schütteln".
     */
    private boolean setsScene(int part, MorphFeatures clause) {
        int preposition = SourceWord.dependent(words, part, "case");
        return !clause.has(MorphFeatures.Flag.SUBORDINATE)
                && !clause.has(MorphFeatures.Flag.SHARED)
                && (words.get(part).is("advcl")
                        || (preposition >= 0
                                && words.get(part).is("obl")
                                && (lexicon.list("scene-setting")
                                                .contains(words.get(preposition).form())
                                        || (words.get(preposition).form().equals("vor")
                                                && clause.has(MorphFeatures.Flag.TRANSITIVE)))));
    }

    private boolean isEarly(SourceWord word, MorphFeatures clause) {
        return word.is("advmod")
                && (word.morph().has(MorphFeatures.Flag.NEGATIVE)
                        || word.light()
                        || word.key().equals("schon")
                        || lexicon.list("manners").contains(word.form())
                        || (lexicon.list("early").contains(word.form())
                                && (clause.tense() != MorphFeatures.Mode.IMPERATIVE
                                        || matches(
                                                word.form(),
                                                "dann|anschließend|danach|zuerst|zunächst|nun|jetzt|bitte|immer"))));
    }

    /** Chooses the subject's field. A subject that is new information follows the verb, if the verb has no other complement. */
    private Field subjectField(int part, int head, List<Integer> parts, boolean inFront) {
        SourceWord subject = words.get(part);
        MorphFeatures clause = words.get(head).morph();
        if (clause.tense() == MorphFeatures.Mode.IMPERATIVE) {
            return Field.CLITIC;
        }
        if (inFront || (subject.token().tag().equals("PRON") && !clause.has(MorphFeatures.Flag.EXISTS))) {
            return inFront ? Field.FRONT : Field.SUBJECT;
        }
        List<SourceWord> rest = parts.stream()
                .filter(each -> each > part)
                .map(words::get)
                .filter(each -> matches(each.relation(), "obj|iobj|pred|xcomp|obl|ccomp"))
                .toList();
        boolean led = parts.stream()
                .filter(each -> each < part)
                .map(words::get)
                .anyMatch(each ->
                        matches(each.relation(), "obl|obj|pred") || each.morph().has(MorphFeatures.Flag.FRONTED));
        boolean isNew = subject.morph().has(MorphFeatures.Flag.INDEFINITE)
                && !clause.has(MorphFeatures.Flag.QUESTION)
                && !clause.has(MorphFeatures.Flag.SUBORDINATE)
                && rest.stream().allMatch(each -> each.is("obl"));
        return clause.has(MorphFeatures.Flag.EXISTS)
                        || (led && rest.isEmpty() && clause.role().isEmpty() && !clause.has(MorphFeatures.Flag.NEGATED))
                        || isNew
                        || !allowed.test(Construction.SUBJECT_FIRST)
                ? Field.REST
                : Field.SUBJECT;
    }

    private boolean isCommand(int part, int head, List<Integer> parts) {
        SourceWord word = words.get(part);
        return word.morph().has(MorphFeatures.Flag.LABEL)
                && word.morph().mode() == MorphFeatures.Mode.IMPERATIVE
                && (part == head
                        ? !word.is("flat:verb")
                        : word.is("flat:verb")
                                && parts.stream()
                                        .noneMatch(other -> other < part
                                                && matches(words.get(other).relation(), "punct|case")));
    }

    /** Whether a dependent moves behind its head, as a possessor, a gerundive, and an attribute with its own phrase do. */
    private boolean followsItsHead(int part) {
        SourceWord word = words.get(part);
        return word.is("nmod:poss")
                || word.morph().has(MorphFeatures.Flag.TASK)
                || (word.is("amod")
                        && dependents.get(part).stream()
                                .anyMatch(each -> words.get(each).is("obl")))
                || (word.is("obl") && matches(words.get(word.head()).relation(), "amod|pred"));
    }
}
