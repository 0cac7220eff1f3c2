package mostek.language.german.clauses;

import static java.util.Objects.requireNonNull;
import static mostek.support.Regex.matches;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import mostek.corpus.Literals;
import mostek.corpus.Sentence;
import mostek.corpus.Token;
import mostek.language.morphology.Lexicon;
import mostek.language.morphology.Morphology;
import mostek.language.morphology.Reading;
import mostek.language.synthesis.MorphFeatures;
import mostek.language.synthesis.SourceWord;
import mostek.language.text.Capitals;

/**
 * Analyses a German sentence by the topological fields and verb brackets of its clauses, which are too regular to leave
 * to statistics. The parser's tree decides what structure leaves open: parts of speech, lemmas, and whether a phrase
 * belongs to a noun.
 */
public final class ClauseReader {
    private final Lexicon lexicon;
    private final Morphology morphology;
    private final List<ClauseWord> words = new ArrayList<>();
    private final List<Chunk> chunks = new ArrayList<>();

    /** Gives all readings of a form, given its likely part of speech and whether it starts a sentence. */
    public interface Readings {
        List<Reading> of(String form, String tag, boolean opens);
    }

    private ClauseReader(Sentence parsed, Morphology morphology, Readings readings) {
        this.morphology = morphology;
        lexicon = morphology.lexicon();
        boolean opens = true;
        for (Token token : parsed.tokens()) {
            Token next = parsed.tokens().get(Math.min(words.size() + 1, parsed.size() - 1));
            List<Reading> imposed = readingsInContext(parsed, words.size(), opens, readings);
            words.add(new ClauseWord(
                    words.size(),
                    imposed.isEmpty() ? token : imposed.get(0).applyTo(token),
                    parsed.dependencies().get(words.size()),
                    opens,
                    !next.equals(token)
                            && matches(next.tag(), "AUX|VERB")
                            && matches(next.form(), "\\p{Ll}+t|war|waren|sind|wird|kann|muss"),
                    isInCapitals(parsed, words.size()),
                    !imposed.isEmpty() ? imposed : readings.of(token.form(), token.tag(), opens)));
            words.get(words.size() - 1).hasPrefix = token.form().endsWith("n") && hasPrefix(token.form());
            opens = Capitals.precedesSentenceStart(token.form(), opens) || matches(token.form(), "„|``");
        }
    }

    /** The readings that the word's neighbours impose on it, or none if its own readings stand. */
    private List<Reading> readingsInContext(Sentence parsed, int at, boolean opens, Readings readings) {
        if (isCountPlaceholder(parsed, at)) {
            return List.of(Reading.of(parsed.form(at), "NUM", "digits"));
        }
        if (namesKey(parsed, at)) {
            return List.of(Reading.of(parsed.form(at), "PROPN", "label"));
        }
        if (!opens && isCapitalisedAttribute(parsed, at, readings)) {
            return adjectiveReadings(parsed.form(at), readings);
        }
        return SuspendedCompounds.readingsOf(parsed, at, morphology, readings);
    }

    private boolean hasPrefix(String form) {
        return lexicon.list("separable-prefixes").stream()
                .anyMatch(prefix -> form.startsWith(prefix)
                        && morphology
                                .withPrefix("", form.substring(prefix.length()))
                                .isPresent());
    }

    /** Whether the word and a neighbour are both in capitals, which then do not mark a name. */
    private static boolean isInCapitals(Sentence parsed, int at) {
        IntPredicate isUpperCase =
                word -> word >= 0 && word < parsed.size() && matches(parsed.form(word), "\\p{Lu}{2,}");
        return isUpperCase.test(at) && (isUpperCase.test(at - 1) || isUpperCase.test(at + 1));
    }

    /** Whether a lone symbol names the key or button before it, as in "die Taste + oder die Taste -". */
    private boolean namesKey(Sentence parsed, int at) {
        return at > 0
                && matches(parsed.form(at), "[-+−<>*#=]")
                && parsed.tokens().get(at - 1).spaceAfter()
                && lexicon.list("take-names").stream()
                        .anyMatch(parsed.form(at - 1).toLowerCase(Locale.ROOT)::endsWith)
                && (at + 1 == parsed.size() || matches(parsed.form(at + 1), "[.,;!?)]|\\p{Ll}+"));
    }

    /** Whether the word is an adjective that has a capital because it opens a name, as in "der Befehl Optimale Höhe". */
    private boolean isCapitalisedAttribute(Sentence parsed, int at, Readings readings) {
        if (at + 1 == parsed.size()
                || !Capitals.startsUpper(parsed.form(at))
                || !morphology.isNominalisedAdjective(parsed.form(at))) {
            return false;
        }
        List<Reading> own = adjectiveReadings(parsed.form(at), readings);
        Token next = parsed.tokens().get(at + 1);
        return readings.of(next.form(), next.tag(), false).stream()
                .filter(reading -> matches(reading.kind(), "noun|unknown|adj"))
                .anyMatch(reading ->
                        own.stream().anyMatch(each -> each.inflection().meets(reading.inflection())));
    }

    private static List<Reading> adjectiveReadings(String form, Readings readings) {
        return readings.of(Capitals.lowerFirst(form), "ADJ", false).stream()
                .filter(reading -> reading.kind().equals("adj"))
                .toList();
    }

    /** Whether the token is a placeholder that stands for a number, as in "%d Dateien". After a noun, it is a name instead. */
    private static boolean isCountPlaceholder(Sentence parsed, int at) {
        return at + 1 < parsed.size()
                && Literals.isPlaceholder(parsed.form(at))
                && parsed.tokens().get(at).spaceAfter()
                && !matches(parsed.form(at), "%[A-Z_]{3,}")
                && (at == 0 || !parsed.tokens().get(at - 1).tag().equals("NOUN"))
                && (parsed.tokens().get(at + 1).tag().equals("NOUN")
                        || (parsed.tokens().get(at + 1).tag().equals("ADJ")
                                && at + 2 < parsed.size()
                                && parsed.tokens().get(at + 2).tag().equals("NOUN")));
    }

    /** Analyses a parsed line, and returns its words in their original order. Each of its sentences gets its own tree. */
    public static List<SourceWord> read(Sentence parsed, Morphology morphology, Readings readings) {
        ClauseReader reader = new ClauseReader(parsed, morphology, readings);
        int start = 0;
        for (int at = 0; at < parsed.size(); at++) {
            if (at + 1 == parsed.size()
                    || (matches(parsed.form(at), "[.!?]") && Capitals.startsUpper(parsed.form(at + 1)))) {
                reader.read(start, at + 1);
                start = at + 1;
            }
        }
        return new MorphFeatureAssigner(reader.words, reader.chunks, reader.lexicon).sourceWords(morphology);
    }

    private ClauseWord read(int start, int end) {
        List<Chunk> own = new Chunker(words, lexicon, end, this::read).from(start);
        chunks.addAll(own);
        List<GermanClause> clauses = ClauseSegmenter.clausesOf(own);
        boolean asked = words.subList(Math.max(start, end - 2), end).stream().anyMatch(word -> word.form.equals("?"));
        Map<GermanClause, GrammaticalRoles> roles = new HashMap<>();
        for (GermanClause clause : clauses) {
            clause.verb = VerbComplex.of(clause, lexicon).orElse(null);
        }
        SharedVerbs.joinModalPhrases(clauses, lexicon);
        for (GermanClause clause : clauses) {
            readStates(clause);
            roles.put(clause, new GrammaticalRoles(clause, lexicon));
            VerbComplex verb = clause.verb;
            if (verb != null) {
                takePrefix(clause, verb);
                clause.hasClauseInFront |= clause.host != null
                        && clause.host.verb != null
                        && clause.host.verb.flags.contains(MorphFeatures.Flag.IF);
                new ClauseMeaning(clause, verb, asked)
                        .findSubject(
                                requireNonNull(roles.get(clause)),
                                isFollowed(clause, clauses),
                                words.get(end - 1).form.equals("!"));
            }
        }
        SharedVerbs.shareAuxiliaries(clauses);
        for (GermanClause clause : clauses) {
            complete(clause, requireNonNull(roles.get(clause)), asked);
        }
        return new ClauseTree(clauses, own).root();
    }

    private static boolean isFollowed(GermanClause clause, List<GermanClause> all) {
        return all.stream()
                .anyMatch(next -> next.kind == GermanClause.Kind.MAIN
                        && clause.equals(next.host)
                        && next.joinedTo == null
                        && next.verb != null
                        && next.edges.stream().anyMatch(edge -> edge.is(Chunk.Kind.COMMA))
                        && (next.verb.finite == null
                                || next.chunks.stream()
                                        .filter(chunk -> !matches(chunk.head.form, "so|dann"))
                                        .findFirst()
                                        .filter(chunk -> chunk.is(Chunk.Kind.VERB))
                                        .isPresent()));
    }

    /** Reads a prefix after a copula as the adjective that it stands for, as in "das Gerät ist aus". */
    private void readStates(GermanClause clause) {
        VerbComplex verb = clause.verb;
        if (verb == null || !verb.isCopula()) {
            return;
        }
        clause.chunks.stream()
                .filter(chunk -> !chunk.is(Chunk.Kind.VERB, Chunk.Kind.STOP, Chunk.Kind.COMMA))
                .reduce((first, last) -> last)
                .filter(last -> last.end == last.start + 1 && !last.is(Chunk.Kind.ZU))
                .ifPresent(chunk -> lexicon.list("states").stream()
                        .filter(state -> state.startsWith(chunk.head.form + "-"))
                        .findFirst()
                        .ifPresent(state -> {
                            Token token = chunk.head.token;
                            chunk.kind = Chunk.Kind.ADJECTIVE;
                            chunk.head.key = state.substring(state.indexOf('-') + 1);
                            chunk.head.token = token.analysedAs(chunk.head.key, "ADJ", "");
                        }));
    }

    private void takePrefix(GermanClause clause, VerbComplex verb) {
        Optional<Chunk> prefix = clause.all(Chunk.Kind.PREFIX, Chunk.Kind.ADJECTIVE, Chunk.Kind.ADVERB)
                .filter(chunk -> chunk.start > verb.main.at
                        && verb.main.equals(verb.finite)
                        && (chunk.is(Chunk.Kind.PREFIX)
                                || (chunk.equals(clause.chunks.get(clause.chunks.size() - 1)) && !verb.isCopula())))
                .filter(chunk -> (morphology
                                        .withPrefix(chunk.head.form, verb.main.lemma())
                                        .isPresent()
                                || (!verb.isCopula()
                                        && lexicon.list("free-prefixes").contains(chunk.head.form)))
                        && (chunk.is(Chunk.Kind.PREFIX)
                                || lexicon.list("loose-prefixes").contains(chunk.head.form)))
                .reduce((first, second) -> second);
        clause.all(Chunk.Kind.PREFIX).forEach(chunk -> chunk.head.readAs("ADV", "adv"));
        prefix.ifPresent(chunk -> {
            Token token = verb.main.token;
            verb.main.token = token.analysedAs(chunk.head.form + token.lemma(), token.tag(), token.features());
            chunk.head.readAs("ADP", "prefix").light = true;
            chunk.head.key = "+";
        });
    }

    private static void complete(GermanClause clause, GrammaticalRoles roles, boolean asked) {
        VerbComplex verb = clause.verb;
        if (verb == null) {
            clause.head = clause.chunks.isEmpty() ? null : roles.headOfFragment();
            return;
        }
        roles.assign(verb);
        ClauseMeaning meaning = new ClauseMeaning(clause, verb, asked);
        meaning.findNegation();
        meaning.assignFeatures();
        clause.head = verb.main;
    }
}
