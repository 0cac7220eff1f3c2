package mostek.language.german.clauses;

import static java.util.Objects.requireNonNull;
import static mostek.support.Regex.matches;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mostek.corpus.Dependency;
import mostek.language.morphology.Inflection;
import mostek.language.morphology.Lexicon;
import mostek.language.morphology.Morphology;
import mostek.language.synthesis.MorphFeatures;
import mostek.language.synthesis.SourceWord;

/** The last step of the analysis. It gives each word its key and its {@link MorphFeatures}, and each pronoun its antecedent. */
final class MorphFeatureAssigner {
    private static final Set<String> BY_LEMMA = Set.of("NOUN", "PROPN", "ADJ", "VERB", "AUX", "DET");
    private static final Pattern POSSESSIVE = Pattern.compile("(mein|dein|sein|ihr|unser|euer|eur)(e[mnrs]?)?");

    private final List<ClauseWord> words;
    private final Lexicon lexicon;
    private final Map<ClauseWord, Chunk> chunks = new HashMap<>();

    MorphFeatureAssigner(List<ClauseWord> words, List<Chunk> all, Lexicon lexicon) {
        this.lexicon = lexicon;
        this.words = words;
        all.forEach(chunk -> chunks.put(chunk.head, chunk));
    }

    List<SourceWord> sourceWords(Morphology morphology) {
        words.forEach(this::breakLoop);
        FunctionWordFeatures features = new FunctionWordFeatures(
                words,
                lexicon,
                form -> form.endsWith("n") && morphology.withPrefix("", form).isPresent());
        return words.stream()
                .map(word -> {
                    ClauseWord referent =
                            word.refersTo == null ? referentOf(word).orElse(null) : word.refersTo;
                    features.addFlags(word, referent);
                    MorphFeatures morph = features.ofPronoun(word, featuresOf(word));
                    return new SourceWord(
                            word.token,
                            word.form,
                            SourceWord.keyOfLiteral(word.token).orElseGet(() -> keyOf(word)),
                            word.key.equals("+") ? "compound:prt" : word.relation,
                            word.head == null ? Dependency.ROOT : word.head.at,
                            new MorphFeatures(
                                    morph.mode(),
                                    morph.number(),
                                    morph.person(),
                                    morph.gender(),
                                    morph.role(),
                                    morph.tense(),
                                    Set.copyOf(word.flags)),
                            isLight(word),
                            word.at,
                            referent == null ? Dependency.ROOT : referent.at);
                })
                .toList();
    }

    /** Breaks any cycle of heads through the word. Ungrammatical text can produce one. */
    private void breakLoop(ClauseWord word) {
        ClauseWord above = word.head;
        for (int steps = 0; above != null && !above.equals(word) && steps < words.size(); steps++) {
            above = above.head;
        }
        word.head = word.equals(above) ? null : word.head;
    }

    private static boolean isLight(ClauseWord word) {
        String tag = word.token.tag();
        if (word.key.equals("eins")) {
            return false;
        }
        return word.light
                || word.relation.startsWith("expl")
                || (tag.equals("DET") && matches(word.lemma(), "der|ein"))
                || (tag.equals("PART") && word.form.equals("zu"))
                || word.flags.contains(MorphFeatures.Flag.HOUR)
                || (tag.equals("PRON")
                        && word.relation.equals("nsubj")
                        && matches(word.form, "ich|du|er|sie|es|wir|ihr|man"));
    }

    /** Returns the key for rule look-up. Homographs get different keys, as the verb "sein" and the possessive "sein" do. */
    private String keyOf(ClauseWord word) {
        String tag = word.token.tag();
        Matcher possessive = POSSESSIVE.matcher(word.form);
        if (!word.key.isEmpty() || word.relation.equals("expl:pv")) {
            return word.key.isEmpty() ? "sich" : word.key;
        }
        if (matches(word.form, "dessen|deren") && word.refersTo == null) {
            return word.form.equals("dessen") ? "seine" : "ihre";
        }
        if (tag.equals("PRON") && matches(word.lemma(), "der|dies|welch")) {
            return word.refersTo != null || word.lemma().equals("welch")
                    ? "welch"
                    : matches(word.form, "das|dies") ? "das" : "dies";
        }
        if (tag.equals("DET") && possessive.matches()) {
            String owner = possessive.group(1);
            return word.isPolite()
                    ? "dein"
                    : owner.equals("eur") ? "euer" : matches(owner, "sein|ihr") ? owner + "e" : owner;
        }
        if (word.form.equals("zu") && tag.equals("ADV") && word.head != null && word.head.at == word.at + 1) {
            // In "zu hoch", "zu" is a degree word, and shares no rule with the preposition.
            return "allzu";
        }
        if (tag.equals("PRON") && matches(word.form, "keine[mnr]")) {
            return "keiner";
        }
        if (tag.equals("PRON") && matches(word.form, "eine[mnrs]?")) {
            return "eins";
        }
        if (tag.equals("PRON") && matches(word.form, "we[nm]")) {
            return "wer";
        }
        if (word.form.endsWith("daten") && word.lemma().endsWith("datum")) {
            // "Daten" means data, and is seldom the plural of "Datum".
            return word.form;
        }
        if (matches(word.form, "wenige[nr]?") && word.head != null && !word.relation.equals("advmod")) {
            return word.form.equals("weniger") ? word.form : "wenige";
        }
        if (matches(word.form, "einige[nr]?")
                && word.head != null
                && matches(lexicon.groupOf(word.head.token.lemma()), "time|amount")
                && word.head.has("Number=Plur")) {
            return "einige-zahl";
        }
        if (matches(word.form, "ander(e[mnrs]?)")) {
            return "ander";
        }
        return word.form.equals("sie") && word.capital ? "Sie" : BY_LEMMA.contains(tag) ? word.lemma() : word.form;
    }

    private MorphFeatures featuresOf(ClauseWord word) {
        Chunk chunk = chunks.get(word);
        if ((word.has("Degree=Cmp") || word.has("Degree=Sup"))
                && lexicon.list("ungraded").stream().noneMatch(word.form::startsWith)) {
            word.flags.add(word.has("Degree=Cmp") ? MorphFeatures.Flag.COMPARATIVE : MorphFeatures.Flag.SUPERLATIVE);
        }
        if (word.token.tag().equals("ADJ") && matches(word.lemma(), ".*e[lr]?nd") && word.key.isEmpty()) {
            word.flags.add(MorphFeatures.Flag.ONGOING);
        }
        if (chunk != null
                && chunk.is(Chunk.Kind.NOMINAL)
                && (chunk.determiner == null
                        ? !word.can("name")
                        : matches(chunk.determiner.form, "k?ein.*|mehrere|viele|einige"))) {
            word.flags.add(MorphFeatures.Flag.INDEFINITE);
        }
        if (!word.morph.equals(MorphFeatures.NONE) || word.form.equals("nicht") || word.key.equals("nicht")) {
            return word.morph.equals(MorphFeatures.NONE) ? MorphFeatures.of(MorphFeatures.Mode.NEGATION) : word.morph;
        }
        return switch (word.token.tag()) {
            case "NOUN", "PROPN" ->
                new MorphFeatures(
                        MorphFeatures.Mode.NOUN, numberOf(word), "", word.has("Gender=Fem") ? "fem" : "", roleOf(word));
            case "PRON" ->
                chunk == null
                        ? MorphFeatures.NONE
                        : new MorphFeatures(
                                MorphFeatures.Mode.NONE,
                                only(chunk.inflection.numbers()),
                                "",
                                matches(word.form, "er|ihn") ? "masc" : word.form.equals("es") ? "neut" : "",
                                roleOf(word));
            case "ADJ" ->
                MorphFeatures.of(isAdverbial(word) ? MorphFeatures.Mode.ADVERB : MorphFeatures.Mode.ATTRIBUTE);
            case "ADP" ->
                new MorphFeatures(
                        MorphFeatures.Mode.NONE,
                        "",
                        "",
                        "",
                        word.lemma().equals("mit") ? "ins" : isMotion(word) ? "acc" : "");
            default -> MorphFeatures.NONE;
        };
    }

    private static boolean isAdverbial(ClauseWord word) {
        return word.relation.equals("advmod")
                || (word.relation.equals("conj") && word.head != null && isAdverbial(word.head));
    }

    private boolean isMotion(ClauseWord preposition) {
        Chunk chunk = chunks.get(preposition.head);
        // After "den", a dative plural would end with n or s.
        return chunk != null
                && chunk.canBe("acc")
                && (!chunk.canBe("dat")
                        || (chunk.determiner != null
                                && chunk.determiner.form.equals("den")
                                && !matches(chunk.head.form, ".*[ns]")));
    }

    private static String only(List<String> values) {
        return values.size() == 1 ? values.get(0) : "";
    }

    private String numberOf(ClauseWord noun) {
        Chunk chunk = chunks.get(noun);
        if (noun.form.equals(noun.lemma())
                && noun.at > 0
                && words.get(noun.at - 1).form.equals("weniger")) {
            // "weniger Wasser" is an amount, though it could be a genitive plural.
            return "sing";
        }
        String sure = only((chunk == null || chunk.isLabel() ? noun.inflection("noun") : chunk.inflection).numbers());
        return !sure.isEmpty()
                ? sure
                : noun.form.equals(noun.lemma())
                        ? chunk == null || chunk.determiner != null ? "sing" : ""
                        : noun.has("Number=Sing") ? "sing" : "plur";
    }

    private String roleOf(ClauseWord noun) {
        Chunk chunk = chunks.get(noun);
        if (noun.flags.contains(MorphFeatures.Flag.LABEL) || (chunk != null && chunk.preposition != null)) {
            return noun.flags.contains(MorphFeatures.Flag.LABEL) ? "nom" : "";
        }
        return switch (noun.relation) {
            case "nsubj", "root", "parataxis" -> "nom";
            case "obj" -> "acc";
            case "iobj" -> "dat";
            case "nmod" -> "gen";
            case "conj" -> noun.head == null || noun.head.morph.headsClause() ? "" : roleOf(noun.head);
            default -> "";
        };
    }

    /** Finds a pronoun's antecedent: the nearest earlier noun that agrees, with a bonus for subjects and objects. */
    private Optional<ClauseWord> referentOf(ClauseWord word) {
        boolean owns = word.relation.equals("det:poss");
        if (word.isPolite()
                || word.relation.startsWith("expl")
                || !(owns
                        ? matches(word.form, "sein.*|ihr.*")
                        : word.token.tag().equals("PRON")
                                && matches(word.form, "er|ihn|ihm|es|sie|ihr|ihnen|diese[mnrs]?"))) {
            return Optional.empty();
        }
        Chunk own = chunks.get(word);
        Inflection wanted = owns
                ? word.form.startsWith("sein")
                        ? Inflection.of("sing", "masc", "neut")
                        : Inflection.of("sing", "fem").or(Inflection.of("plur"))
                : own == null ? Inflection.ANY : own.inflection.inAnyCase();
        return words.subList(0, word.at).stream()
                .filter(noun -> noun.token.tag().equals("NOUN")
                        && chunks.containsKey(noun)
                        && (owns || !Objects.equals(noun.head, word.head))
                        && requireNonNull(chunks.get(noun)).inflection.meets(wanted))
                .max(Comparator.comparingInt(noun -> noun.at + (matches(noun.relation, "nsubj|obj") ? 6 : 0)));
    }
}
