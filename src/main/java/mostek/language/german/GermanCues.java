package mostek.language.german;

import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import mostek.corpus.Dependency;
import mostek.corpus.Sentence;
import mostek.corpus.Token;
import mostek.language.synthesis.Cue;
import mostek.language.synthesis.SourceWord;

/** Reads from a German tree what each word says about the form of its translation: tense, person, number and role. */
public final class GermanCues {
    private static final Set<String> BY_LEMMA = Set.of("NOUN", "PROPN", "ADJ", "VERB", "AUX", "DET");

    private static final Set<String> SURE_SUBJECTS = Set.of("ich", "du", "er", "wir", "man");
    private static final String MODALS = "können|müssen|sollen|wollen|dürfen|mögen";

    private final Sentence sentence;
    private final boolean question;

    private GermanCues(Sentence sentence) {
        this.sentence = sentence;
        question = sentence.forms().contains("?");
    }

    /** The sentence has a dependency tree. */
    public static List<SourceWord> of(Sentence sentence) {
        return IntStream.range(0, sentence.size())
                .mapToObj(new GermanCues(sentence)::word)
                .toList();
    }

    private SourceWord word(int word) {
        Token token = token(word);
        String form = token.form().toLowerCase(Locale.ROOT);
        boolean prefix = relation(word).equals("compound:prt");
        boolean tenseOnly = formsTense(word);
        String key = prefix
                ? "+"
                : tenseOnly ? token.key() + "+" : isPolite(word) && word > 0 ? "Sie" : keyByTag(word, form);
        boolean light = prefix
                || tenseOnly
                || (token.tag().equals("DET") && key.matches("der|ein"))
                || (token.tag().equals("PART") && form.equals("zu"))
                || (token.tag().equals("PRON")
                        && (relation(word).startsWith("expl")
                                || (relation(word).startsWith("nsubj")
                                        && form.matches("ich|du|er|sie|es|wir|ihr|man"))));
        return new SourceWord(token, form, key, relation(word), head(word), cue(word), light);
    }

    /** A relative pronoun is spelled like an article, and "sein" is both a verb and a possessive. */
    private String keyByTag(int word, String form) {
        Token token = token(word);
        if (token.tag().equals("PRON") && token.key().matches("der|welch.*")) {
            boolean afterComma = word > 0
                    && (token(word - 1).form().equals(",")
                            || token(word - 1).tag().equals("ADP"));
            return (afterComma && !form.equals("das")) || isInRelativeClause(word) ? "welch" : "dies";
        }
        return token.tag().equals("DET") && token.key().matches("sein|ihr")
                ? token.key() + "e"
                : BY_LEMMA.contains(token.tag()) ? token.key() : form;
    }

    private boolean isInRelativeClause(int word) {
        return head(word) != Dependency.ROOT && relation(head(word)).startsWith("acl");
    }

    private Token token(int word) {
        return sentence.tokens().get(word);
    }

    /** The parser may give a verb two subjects. Beside a pronoun that can only be one, the other is its object. */
    private String relation(int word) {
        String parsed = sentence.dependencies().get(word).relation();
        return parsed.equals("nsubj")
                        && !isSureSubject(word)
                        && IntStream.range(0, sentence.size())
                                .anyMatch(other -> head(other) == head(word) && isSureSubject(other))
                ? "obj"
                : parsed;
    }

    private boolean isSureSubject(int word) {
        return sentence.dependencies().get(word).relation().equals("nsubj")
                && SURE_SUBJECTS.contains(token(word).form().toLowerCase(Locale.ROOT));
    }

    private int head(int word) {
        return sentence.dependencies().get(word).head();
    }

    private boolean has(int word, String feature) {
        return token(word).features().contains(feature);
    }

    private OptionalInt dependent(int head, String relation) {
        for (int word = 0; word < sentence.size(); word++) {
            if (head(word) == head && relation(word).startsWith(relation)) {
                return OptionalInt.of(word);
            }
        }
        return OptionalInt.empty();
    }

    private boolean isPolite(int word) {
        return word < sentence.size() && token(word).form().equals("Sie");
    }

    /** "haben" or "sein" with a participle, or "werden" with an infinitive. */
    private boolean formsTense(int word) {
        if (!relation(word).equals("aux") || head(word) == Dependency.ROOT) {
            return false;
        }
        return token(head(word)).tag().matches("VERB|AUX")
                && (token(word).lemma().equals("werden")
                        ? !has(head(word), "VerbForm=Part")
                        : token(word).lemma().matches("haben|sein")
                                && dependent(head(word), "mark").stream()
                                        .noneMatch(mark -> token(mark).form().equals("zu")));
    }

    private Cue cue(int word) {
        if (token(word).key().matches("nicht|kein")) {
            return new Cue(Cue.Mode.NEGATION, "", "", "", token(word).tag().equals("PRON") ? role(word) : "");
        }
        return switch (token(word).tag()) {
            case "NOUN", "PROPN" -> new Cue(Cue.Mode.NOUN, number(word), "", "", role(word));
            case "PRON" -> new Cue(Cue.Mode.NONE, "", "", "", role(word));
            case "VERB", "AUX" -> verbCue(word);
            case "ADJ" -> Cue.of(relation(word).equals("advmod") ? Cue.Mode.ADVERB : Cue.Mode.ATTRIBUTE);
            case "ADP" ->
                new Cue(
                        Cue.Mode.NONE,
                        "",
                        "",
                        "",
                        token(word).key().equals("mit")
                                ? "ins"
                                : head(word) != Dependency.ROOT && has(head(word), "Case=Acc") ? "acc" : "");
            default -> Cue.NONE;
        };
    }

    /** Where the noun does not show it, its verb or the lack of an article may. */
    private String number(int noun) {
        if (has(noun, "Number=")) {
            return has(noun, "Number=Plur") ? "plur" : "sing";
        }
        return token(noun).form().equalsIgnoreCase(token(noun).lemma()) ? "sing" : "plur";
    }

    private String role(int noun) {
        if (dependent(noun, "case").isPresent()) {
            return "";
        }
        return switch (relation(noun).replaceFirst(":.*", "")) {
            case "nsubj", "root" -> "nom";
            case "obj", "iobj" -> has(noun, "Case=Dat") ? "dat" : "acc";
            case "obl" -> has(noun, "Case=Dat") ? "dat" : "";
            case "nmod" -> has(noun, "Case=Gen") ? "gen" : "";
            case "conj" ->
                head(noun) != Dependency.ROOT
                                && head(noun) < noun
                                && token(head(noun)).tag().equals("NOUN")
                        ? role(head(noun))
                        : "";
            default -> "";
        };
    }

    private Cue verbCue(int verb) {
        boolean helps = relation(verb).startsWith("aux") || relation(verb).equals("cop");
        int clause = helps && head(verb) != Dependency.ROOT ? head(verb) : verb;
        int helper = IntStream.range(0, sentence.size())
                .filter(word -> !helps && head(word) == verb && formsTense(word) && has(word, "VerbForm=Fin"))
                .findFirst()
                .orElse(-1);
        if ((has(verb, "VerbForm=Part") && helper < 0)
                || dependent(verb, "aux:pass").isPresent()) {
            return helps
                    ? inflected(Cue.Mode.PAST, clause, verb)
                    : new Cue(
                            Cue.Mode.PASSIVE,
                            inflected(Cue.Mode.PAST, clause, verb).number(),
                            "",
                            "",
                            "");
        }
        if (helper >= 0) {
            return inflected(token(helper).lemma().equals("werden") ? Cue.Mode.FUTURE : Cue.Mode.PAST, clause, helper);
        }
        if ((!token(verb).lemma().matches(MODALS)
                        && IntStream.range(0, sentence.size())
                                .anyMatch(word -> head(word) == clause
                                        && relation(word).equals("aux")
                                        && token(word).lemma().matches(MODALS)))
                || relation(verb).equals("xcomp")
                || (verb > 0 && token(verb - 1).form().equals("zu"))) {
            return Cue.of(Cue.Mode.INFINITIVE);
        }
        if (verb == 0
                && !question
                && token(verb).form().endsWith("t")
                && !sentence.forms().contains("!")) {
            // "Fügt eine Zeile ein" describes a command.
            return new Cue(Cue.Mode.PRESENT, "sing", "3", "", "");
        }
        if (isOrder(verb)) {
            return new Cue(Cue.Mode.IMPERATIVE, "sing", "2", "", "");
        }
        return has(verb, "VerbForm=Inf")
                ? Cue.of(Cue.Mode.INFINITIVE)
                : inflected(has(verb, "Tense=Past") ? Cue.Mode.PAST : Cue.Mode.PRESENT, clause, verb);
    }

    private boolean isOrder(int verb) {
        if (question || token(verb).tag().equals("AUX")) {
            return false;
        }
        boolean beforeAnother = verb + 3 < sentence.size()
                && token(verb + 1).tag().equals("CCONJ")
                && token(verb + 2).tag().equals("VERB")
                && isPolite(verb + 3);
        return (has(verb, "Mood=Imp")
                        && dependent(verb, "nsubj").isEmpty()
                        && (verb < 2 || !token(verb).form().endsWith("t")))
                || (token(verb).form().endsWith("n") && (isPolite(verb + 1) || beforeAnother))
                || (verb == 0
                        && has(verb, "VerbForm=Fin")
                        && dependent(verb, "nsubj").isEmpty());
    }

    /** Person, number and gender come from the subject, and else from the finite verb. */
    private Cue inflected(Cue.Mode mode, int clause, int finite) {
        OptionalInt found = dependent(clause, "nsubj");
        if (found.isEmpty() && relation(clause).equals("conj") && head(clause) != Dependency.ROOT) {
            found = dependent(head(clause), "nsubj");
        }
        String subject = found.isPresent() ? token(found.getAsInt()).form().toLowerCase(Locale.ROOT) : "";
        boolean plural = has(finite, "Number=Plur")
                || (!has(finite, "Number=Sing") && found.isPresent() && has(found.getAsInt(), "Number=Plur"));
        if (found.isPresent() && found.getAsInt() > 0 && isPolite(found.getAsInt())) {
            return new Cue(mode, "sing", "2", "", "");
        }
        String person = subject.matches("ich|wir") ? "1" : subject.matches("du|ihr") ? "2" : "3";
        String gender = mode != Cue.Mode.PAST
                ? ""
                : subject.equals("sie") && !plural ? "fem" : subject.matches("es|das") ? "neut" : "";
        return new Cue(
                mode,
                subject.matches("wir|ihr") || (plural && !subject.matches("ich|du|er|es")) ? "plur" : "sing",
                person,
                gender,
                "");
    }
}
