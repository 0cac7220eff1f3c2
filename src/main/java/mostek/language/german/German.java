package mostek.language.german;

import static java.util.stream.Collectors.toSet;
import static mostek.support.Regex.matches;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mostek.corpus.Sentence;
import mostek.corpus.Token;
import mostek.language.Hyphens;
import mostek.language.Language;
import mostek.language.NumberWords;
import mostek.language.ParsedLanguage;
import mostek.language.ShippedGrammar;
import mostek.language.generation.Construction;
import mostek.language.german.clauses.ClauseOrder;
import mostek.language.german.clauses.ClauseReader;
import mostek.language.parser.Parser;
import mostek.language.synthesis.MorphFeatures;
import mostek.language.synthesis.Paradigms;
import mostek.language.synthesis.SourceWord;
import mostek.language.synthesis.Synthesis;
import mostek.language.text.Capitals;
import mostek.support.Recent;
import mostek.support.Regex;

/** German, as a language to translate from. */
public final class German extends ParsedLanguage {
    public static final String CODE = "de";
    private static final ShippedGrammar GRAMMAR = new ShippedGrammar(CODE, GermanMorphology::new);
    private static final GermanMorphology MORPHOLOGY = new GermanMorphology(GRAMMAR.lexicon);
    private static final Synthesis SYNTHESIS = new Synthesis(Paradigms.NONE);
    private static final Recent<String, List<String>> PARTS =
            new Recent<>(15, noun -> Hyphens.parts(noun, new Compounds(GRAMMAR.lexicon)::lemmas));
    private static final Recent<String, String> STEMS = new Recent<>(
            15, lemma -> RelatedWords.stemOf(MORPHOLOGY.verbOf(lemma).orElse(lemma)));
    private static final Recent<String, Set<String>> LEMMAS = new Recent<>(
            15,
            form -> MORPHOLOGY.readingsOf(form, "", true).stream()
                    .map(reading -> reading.lemma().toLowerCase(Locale.ROOT))
                    .collect(toSet()));
    private static final Pattern NEVER_SWAPPED = Pattern.compile(
            "nmod:poss|punct|case|mark|cc|det.*|conj|aux.*|advmod:neg|expl.*|.comp|advcl|acl.*|parataxis|flat.*|appos|nummod|nsubj|pred");

    public German() {
        this(GRAMMAR.parser);
    }

    private German(Supplier<Parser> parser) {
        super(GRAMMAR, parser);
    }

    @Override
    public String code() {
        return CODE;
    }

    @Override
    public Language parsingWith(Supplier<Parser> learned) {
        return new German(learned);
    }

    @Override
    public Synthesis synthesis() {
        return SYNTHESIS;
    }

    @Override
    public NumberWords numberWords() {
        return new GermanNumerals();
    }

    @Override
    public boolean isArticle(Token token) {
        return matches(token.lemma(), "der|ein") || super.isArticle(token);
    }

    @Override
    public Set<String> lemmasOf(String form) {
        return LEMMAS.of(form);
    }

    @Override
    public List<String> parts(String noun) {
        return PARTS.of(noun);
    }

    @Override
    public List<String> lemmasOfFirstPart(String part) {
        List<String> lemmas = new ArrayList<>(List.of(part));
        for (String linker : List.of("s", "n", "en", "es", "e", "er")) {
            if (part.endsWith(linker)) {
                lemmas.add(part.substring(0, part.length() - linker.length()));
            }
        }
        lemmas.addAll(List.of(part + "e", part + "en", part + "n"));
        return lemmas;
    }

    /** Also tries an adjective with "-e", as "untere" has no bare form, and the verb of a participle. */
    @Override
    public List<String> headwordsOf(SourceWord word) {
        String key = word.key();
        Set<String> all = new LinkedHashSet<>(
                word.token().tag().equals("ADJ") && !word.morph().has(MorphFeatures.Flag.TASK)
                        ? List.of()
                        : List.of(key));
        if (word.token().tag().equals("ADJ")) {
            String stem = word.is("amod") ? Regex.replaceAll(word.form(), "e[mnrs]?$", "") : word.form();
            all.addAll(word.is("amod") ? List.of(stem + "e", stem, key) : List.of(stem, key));
            Optional<String> verb = verbOf(key);
            verb.ifPresent(all::add);
            if (verb.isEmpty() && stem.endsWith("t")) {
                // The morphological dictionary has some weak participles only as adjectives: "entsperrt", "verkettet".
                all.add(Regex.replaceAll(stem, "e?t$", "en"));
                all.add(Regex.replaceAll(stem, "e?t$", "n"));
            }
            all.add(key.endsWith("nd") ? key.substring(0, key.length() - 1) : key);
        } else if (!word.token().tag().equals("VERB") || word.morph().has(MorphFeatures.Flag.STATE)) {
            all.add(word.form());
        }
        if (matches(word.token().tag(), "NOUN|VERB")
                && lemmasOf(word.token().form()).contains(key)) {
            // A form may have several lemmas: "fällt" belongs to both "fällen" and "fallen".
            all.addAll(new TreeSet<>(lemmasOf(word.token().form())));
        }
        return List.copyOf(all);
    }

    @Override
    public boolean canBe(String form, String tag) {
        return MORPHOLOGY.readingsOf(form, "", true).stream()
                .anyMatch(reading -> reading.tag().equals(tag));
    }

    @Override
    public String prepositionIn(SourceWord word) {
        return word.is("advmod")
                        && matches(word.form(), "dar?(an|auf|aus|bei|für|gegen|in|mit|nach|über|um|von|vor|zu)")
                ? Regex.replaceAll(word.form(), "^dar?", "")
                : "";
    }

    @Override
    public boolean showsMotion(String role) {
        return matches(role, "(in|an|auf|über|unter|vor|hinter|neben|zwischen)\\+acc");
    }

    @Override
    public List<String> compoundsOf(List<String> parts) {
        return Stream.of("", "s", "n", "-")
                .map(linker -> String.join(linker, parts))
                .distinct()
                .toList();
    }

    @Override
    public String stemOf(String lemma) {
        return STEMS.of(lemma);
    }

    @Override
    public List<String> relatedLemmas(String lemma) {
        return Stream.concat(MORPHOLOGY.verbOf(lemma).stream(), RelatedWords.family(lemma).stream())
                .distinct()
                .toList();
    }

    @Override
    public boolean isVerb(String infinitive) {
        return MORPHOLOGY.withPrefix("", infinitive).isPresent();
    }

    @Override
    public Optional<String> verbOf(String participle) {
        return MORPHOLOGY.verbOf(participle);
    }

    @Override
    public String withoutEndings(String word) {
        int end = word.length();
        while (end > 2 && "emnrs".indexOf(word.charAt(end - 1)) >= 0) {
            end--;
        }
        return word.substring(0, end).replace('ä', 'a').replace('ö', 'o').replace('ü', 'u');
    }

    @Override
    public List<String> withoutNounEnding(String noun) {
        return GRAMMAR.lexicon.list("noun-endings").stream()
                .filter(noun::endsWith)
                .map(ending -> noun.substring(0, noun.length() - ending.length()))
                .sorted(Comparator.comparingInt(String::length))
                .toList();
    }

    @Override
    public List<SourceWord> sourceWords(Sentence sentence) {
        return ClauseReader.read(withTrees(sentence), MORPHOLOGY, MORPHOLOGY::readingsOf);
    }

    @Override
    public List<Integer> order(List<SourceWord> words, Predicate<Construction> allowed) {
        return ClauseOrder.of(words, GRAMMAR.lexicon, allowed);
    }

    /** {@link ClauseOrder} has already placed the subject, the verbs and the function words, so those never swap. */
    @Override
    public double chanceOfSwap(List<SourceWord> sentence, int position) {
        SourceWord word = sentence.get(position);
        return NEVER_SWAPPED.matcher(word.relation()).matches()
                        || word.morph().has(MorphFeatures.Flag.FRONTED)
                        || (word.is("obl") && position < word.head() && opensForSubject(sentence, word.head()))
                        || (word.is("amod") && position > word.head())
                        || (word.is("obl") && hasJoinedPhrase(sentence, word.head()))
                ? 0
                : matches(word.relation(), "amod|advmod") || (word.is("obl") && position > word.head())
                        ? 0.15
                        : word.is("obl") ? 0.02 : 0.04;
    }

    private static boolean hasJoinedPhrase(List<SourceWord> sentence, int verb) {
        return sentence.stream()
                .anyMatch(word -> word.is("cc")
                        && word.head() >= 0
                        && sentence.get(word.head()).is("obl")
                        && sentence.get(word.head()).head() == verb);
    }

    /** Whether the subject follows the verb. The phrase before the verb must then stay, or the verb would open the clause. */
    private static boolean opensForSubject(List<SourceWord> sentence, int verb) {
        int subject = SourceWord.dependent(sentence, verb, "nsubj");
        return subject > verb && !sentence.get(subject).isFeature();
    }

    @Override
    public Optional<String> truecased(List<String> forms, int position, Predicate<String> isKnown) {
        return new GermanCapitals(MORPHOLOGY, forms).usual(position, isKnown);
    }

    @Override
    public boolean hasWord(String lowerCased) {
        return MORPHOLOGY.hasWord(lowerCased);
    }

    @Override
    public Optional<List<String>> partsAround(String noun, String part) {
        int at = noun.indexOf(part);
        Optional<List<String>> before = sideOf(
                noun.substring(0, at),
                side -> Stream.of(
                        side, side.replaceFirst("s$", ""), side.replaceFirst("e?[ns]$", ""), side + "e", side + "en"));
        Optional<List<String>> after = sideOf(
                noun.substring(at + part.length()),
                side -> Stream.of(side, side.replaceFirst("^[ns]-?", ""), side.replaceFirst("^e[ns]?-?", "")));
        return before.flatMap(front -> after.map(back -> Stream.of(front, List.of(part), back)
                        .flatMap(List::stream)
                        .toList()))
                .filter(all -> all.size() > 1);
    }

    /**
     * Splits the text on one side of a known part. It must be empty, hyphenated, or a word with or without a linking
     * element.
     */
    private Optional<List<String>> sideOf(String text, Function<String, Stream<String>> withoutLinker) {
        String side = text.replaceAll("^-|-$", "");
        return side.isEmpty()
                ? Optional.of(List.of())
                : withoutLinker
                        .apply(side)
                        .filter(word -> word.length() > 2
                                && (hasWord(word) || parts(word).size() > 1)
                                && !matches(word, "ung|ver|ent|ein|aus|auf|vor|en"))
                        .findFirst()
                        .or(() -> Optional.of(side).filter(any -> side.length() < text.length()))
                        .map(word -> lemmasOf(Capitals.upperFirst(word)).stream()
                                .filter(lemma -> !word.contains("-"))
                                .min(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()))
                                .orElse(word))
                        .map(this::parts);
    }
}
