package mostek.language.polish;

import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mostek.corpus.Sentence;
import mostek.language.Language;
import mostek.language.NumberWords;
import mostek.language.Orthography;
import mostek.language.ParsedLanguage;
import mostek.language.ShippedGrammar;
import mostek.language.generation.TargetGrammar;
import mostek.language.morphology.WordList;
import mostek.language.parser.Parser;
import mostek.language.polish.generation.PolishGrammar;
import mostek.language.synthesis.Synthesis;
import mostek.support.Derived;

/** Polish, as a language to translate into. */
public final class Polish extends ParsedLanguage {
    public static final String CODE = "pl";
    private static final ShippedGrammar GRAMMAR = new ShippedGrammar(CODE, PolishMorphology::new);
    private static final Supplier<Synthesis> SYNTHESIS =
            Derived.once(() -> new Synthesis(new PolishParadigms(GRAMMAR.lexicon)));

    private static final Supplier<TargetGrammar> TARGET_GRAMMAR =
            Derived.once(() -> new PolishGrammar(SYNTHESIS.get(), GRAMMAR.lexicon, new PolishNumerals()));
    private static final Pattern LONG_PREFIX = Pattern.compile("^(współ|przed|prze|przy|roz|nie|pod)");

    public Polish() {
        this(GRAMMAR.parser);
    }

    private Polish(Supplier<Parser> parser) {
        super(GRAMMAR, parser);
    }

    @Override
    public String code() {
        return CODE;
    }

    @Override
    public Language parsingWith(Supplier<Parser> learned) {
        return new Polish(learned);
    }

    @Override
    public Synthesis synthesis() {
        return SYNTHESIS.get();
    }

    @Override
    public String stemOf(String lemma) {
        String word = lemma.endsWith("ć") ? synthesis().inAspect(lemma, false) : lemma;
        Matcher prefix = LONG_PREFIX.matcher(word);
        return word.substring(0, Math.min(word.length(), prefix.find() ? prefix.end() + 3 : 5));
    }

    @Override
    public NumberWords numberWords() {
        return new PolishNumerals();
    }

    @Override
    public TargetGrammar targetGrammar() {
        return TARGET_GRAMMAR.get();
    }

    @Override
    public Orthography orthography() {
        return new PolishOrthography();
    }

    @Override
    public Parser adaptedTo(List<Sentence> text, Parser parser) {
        String groups = WordGroups.of(text, new PolishMorphology(GRAMMAR.lexicon));
        return groups.isEmpty() ? parser : parser.withMorphology(new PolishMorphology(GRAMMAR.lexicon.with(groups)));
    }

    @Override
    public boolean hasWord(String lowerCased) {
        return !WordList.of(PolishMorphology.DICTIONARY).lookup(lowerCased).isEmpty();
    }
}
