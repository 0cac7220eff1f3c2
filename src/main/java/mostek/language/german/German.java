package mostek.language.german;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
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
import mostek.language.parser.Parser;
import mostek.language.synthesis.Cue;
import mostek.language.synthesis.Paradigms;
import mostek.language.synthesis.SourceWord;
import mostek.language.synthesis.Synthesis;

/** German, as a language to translate from. */
public final class German extends ParsedLanguage {
    public static final String CODE = "de";
    private static final ShippedGrammar GRAMMAR = new ShippedGrammar(CODE, GermanMorphology::new);
    private static final Synthesis SYNTHESIS = new Synthesis(Paradigms.NONE);
    private static final Map<String, List<String>> PARTS = new ConcurrentHashMap<>();
    private static final Map<String, Set<String>> LEMMAS = new ConcurrentHashMap<>();
    private static final Pattern OBJECT = Pattern.compile("obj|iobj|obl.*|xcomp");
    private static final Pattern HELPER = Pattern.compile("aux.*|cop");
    private static final Pattern FIXED = Pattern.compile("punct|case|mark|cc|det.*|conj");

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
        return token.lemma().matches("der|ein") || super.isArticle(token);
    }

    @Override
    public Set<String> lemmasOf(String form) {
        return LEMMAS.computeIfAbsent(
                form,
                unseen -> GRAMMAR.parser.get().readings(Sentence.ofForms(List.of(form)), 0).stream()
                        .map(reading -> reading.lemma().toLowerCase(Locale.ROOT))
                        .collect(toSet()));
    }

    @Override
    public List<String> parts(String noun) {
        return PARTS.computeIfAbsent(noun, unseen -> Hyphens.parts(noun, new Compounds(GRAMMAR.lexicon)::lemmas));
    }

    @Override
    public List<String> compoundsOf(List<String> parts) {
        return Stream.of("", "s", "n")
                .map(joint -> String.join(joint, parts))
                .distinct()
                .toList();
    }

    @Override
    public List<String> relativesOf(String lemma) {
        return Relatives.family(lemma);
    }

    @Override
    public List<String> loanSpellings(String lemma, Language other) {
        return other.code().equals("pl") ? Relatives.polishSpellings(lemma) : List.of();
    }

    @Override
    public List<SourceWord> sourceWords(Sentence sentence) {
        return GermanCues.of(withTrees(sentence));
    }

    /** German verbs come after their objects, and the negation after its verb. */
    @Override
    public double chanceOfSwap(List<SourceWord> sentence, int position) {
        SourceWord word = sentence.get(position);
        SourceWord head = sentence.get(word.head());
        boolean before = position < word.head();
        boolean last = (head.token().tag().equals("VERB")
                        && head.cue().mode() != Cue.Mode.IMPERATIVE
                        && !head.relation().equals("root"))
                || !head.token().features().contains("VerbForm=Fin");
        if (word.negates()) {
            return before ? 0.02 : 0.9;
        }
        if (OBJECT.matcher(word.relation()).matches() && before && last) {
            return 0.75;
        }
        return HELPER.matcher(word.relation()).matches() && !before
                ? 0.85
                : FIXED.matcher(word.relation()).matches() ? 0.02 : 0.15;
    }
}
