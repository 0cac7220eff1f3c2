package mostek.language;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import mostek.corpus.Dependency;
import mostek.corpus.Sentence;
import mostek.corpus.Token;
import mostek.language.german.Compounds;
import mostek.language.german.GermanCues;
import mostek.language.german.GermanMorphology;
import mostek.language.morphology.Lexicon;
import mostek.language.morphology.Morphology;
import mostek.language.parser.Attachment;
import mostek.language.parser.Parser;
import mostek.language.polish.PolishAgreement;
import mostek.language.polish.PolishMorphology;
import mostek.language.polish.PolishParadigms;
import mostek.language.synthesis.Paradigms;
import mostek.language.synthesis.SourceWord;
import mostek.language.synthesis.Synthesis;
import org.jspecify.annotations.Nullable;

/** What Mostek knows of a language. German and Polish have parsers; any other gets the plain tokeniser only. */
public final class Language {
    private static final Map<String, Function<Lexicon, Morphology>> MORPHOLOGIES =
            Map.of("pl", PolishMorphology::new, "de", GermanMorphology::new);
    private static final Map<String, Language> BY_CODE = new ConcurrentHashMap<>();

    private static final int MOST_PARTS = 6;

    private final String code;
    private final Lexicon lexicon;
    private final Map<String, List<String>> parts = new ConcurrentHashMap<>();
    private @Nullable Parser parser;
    private volatile @Nullable Synthesis synthesis;
    private volatile @Nullable List<Attachment> attachments;

    private Language(String code) {
        this.code = code;
        lexicon = new Lexicon(hasParser() ? Resources.text("/mostek/language/" + code + ".lexicon") : "");
    }

    public static Language of(String code) {
        return BY_CODE.computeIfAbsent(code, Language::new);
    }

    public Tokenizer tokenizer() {
        return new Tokenizer(lexicon);
    }

    /** The parts of a lower-cased noun: those between its hyphens and, in German, those of a compound. */
    public List<String> parts(String noun) {
        return parts.computeIfAbsent(noun, word -> {
            List<String> found = Stream.of(word.split("-"))
                    .filter(part -> !part.isEmpty())
                    .flatMap(part -> code.equals("de") ? new Compounds(lexicon).lemmas(part).stream() : Stream.of(part))
                    .toList();
            return found.size() < 2 || found.size() > MOST_PARTS ? List.of(word) : found;
        });
    }

    /** The sentence with lemmas and heads, parsed now if it has none and there is a parser. */
    public Sentence withTree(Sentence sentence) {
        return sentence.dependencies().isEmpty()
                ? parser().map(found -> found.parse(sentence)).orElse(sentence)
                : sentence;
    }

    /** The words of a sentence that is to be translated, or has been. */
    public List<SourceWord> sourceWords(Sentence sentence) {
        return code.equals("de") ? GermanCues.of(withTrees(sentence)) : SourceWord.plain(sentence);
    }

    /** Each sentence of a line gets its own tree, so that no word is moved from one into another. */
    private Sentence withTrees(Sentence line) {
        List<Sentence> sentences =
                line.dependencies().isEmpty() && line.multiwords().isEmpty()
                        ? tokenizer().sentences(line)
                        : List.of();
        if (sentences.size() < 2) {
            return withTree(line);
        }
        List<Token> tokens = new ArrayList<>();
        List<Dependency> arcs = new ArrayList<>();
        for (Sentence sentence : sentences) {
            Sentence parsed = withTree(sentence);
            int offset = tokens.size();
            parsed.dependencies()
                    .forEach(arc -> arcs.add(
                            arc.head() == Dependency.ROOT ? arc : Dependency.of(offset + arc.head(), arc.relation())));
            tokens.addAll(parsed.tokens());
        }
        return new Sentence(tokens, List.of(), arcs);
    }

    /** Only Polish words can be inflected. */
    public Synthesis synthesis() {
        Synthesis known = synthesis;
        return known != null ? known : loadSynthesis();
    }

    private synchronized Synthesis loadSynthesis() {
        Synthesis known = Objects.requireNonNullElseGet(
                synthesis, () -> new Synthesis(code.equals("pl") ? new PolishParadigms(lexicon) : Paradigms.NONE));
        synthesis = known;
        return known;
    }

    /** For the translation of one sentence into this language. */
    public Optional<PolishAgreement> agreement(List<SourceWord> source, boolean mends) {
        return code.equals("pl")
                ? Optional.of(new PolishAgreement(synthesis(), lexicon, source, mends))
                : Optional.empty();
    }

    /** The arcs that its grammar allows. */
    public List<Attachment> attachments() {
        List<Attachment> known = attachments;
        if (known == null) {
            known = hasParser()
                    ? Attachment.allowedBy(Resources.text("/mostek/language/" + code + ".grammar"))
                    : List.of();
            attachments = known;
        }
        return known;
    }

    public boolean hasParser() {
        return MORPHOLOGIES.containsKey(code);
    }

    /** With the shipped grammar. The first call loads the dictionaries, which takes about a second. */
    public synchronized Optional<Parser> parser() {
        if (parser == null && hasParser()) {
            parser = new Parser(
                    requireNonNull(MORPHOLOGIES.get(code)).apply(lexicon),
                    Resources.text("/mostek/language/" + code + ".grammar"));
        }
        return Optional.ofNullable(parser);
    }
}
