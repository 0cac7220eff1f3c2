package mostek.translate.grammar;

import static java.util.stream.Collectors.joining;
import static mostek.corpus.Texts.tr;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mostek.corpus.Directive;
import mostek.corpus.PhraseLabels;
import mostek.formats.TextLines;
import mostek.language.Language;
import mostek.language.LanguagePair;
import mostek.language.synthesis.Word;
import mostek.language.text.LabelNames;
import mostek.rules.Body;
import mostek.rules.Rule;
import mostek.rules.SenseLimit;
import mostek.rules.Symbol;
import mostek.translate.model.SourceTree;

/**
 * Parses a rule as a user types it: words, and slots such as {@code [1]}. An input slot may name its phrase
 * ({@code [1 NP]}), and an output slot its case ({@code [1 genitive]}). The input may also have a {@link SenseLimit},
 * and the output may be a {@link Directive}.
 */
public final class WrittenRuleParser {
    private static final Pattern SLOT = Pattern.compile("\\[(\\d)(?:[ :]+([A-Za-z]+))?]");
    private static final Pattern LIMIT = Pattern.compile(SenseLimit.NOTATION);
    private static final int MOST_SLOTS = 3;

    /** Typed as the translation, this makes a discard rule. */
    public static final String LEFT_OUT = "[left-out]";

    private WrittenRuleParser() {}

    /** Parses the two sides. Bad input throws an {@link IllegalArgumentException} whose message is advice for the user. */
    public static Rule parse(String source, String target, LanguagePair languages) {
        List<Symbol> input = new ArrayList<>();
        List<String> numbers = new ArrayList<>();
        String typed = TextLines.clean(source);
        split(LIMIT.matcher(typed).replaceAll(" "), languages.source(), word -> input.add(Symbol.word(word)), slot -> {
            numbers.add(slot.group(1));
            input.add(Symbol.slot(
                    slot.group(2) == null ? PhraseLabels.ANY : slot.group(2).toUpperCase(Locale.ROOT)));
        });
        require(input.size() > numbers.size(), tr("Type at least one word to translate."));
        String bare = TextLines.clean(target).strip().toLowerCase(Locale.ROOT);
        boolean isDirective = bare.equals(LEFT_OUT) || Directive.parse(bare).isPresent();
        require(!isDirective || input.size() == 1, tr("{0} is said of a single word.", bare));
        require(
                input.size() <= SourceTree.LONGEST_PHRASE && numbers.size() <= MOST_SLOTS,
                tr(
                        "A rule may have {0} words and {1} slots. For more, add a pair.",
                        SourceTree.LONGEST_PHRASE, MOST_SLOTS));
        LIMIT.matcher(typed).results().forEach(limit -> input.add(Symbol.word(SenseLimit.format(limit.group(1)))));
        List<Symbol> slots = input.stream().filter(Symbol::slot).toList();
        require(
                slots.stream().allMatch(slot -> LabelNames.PHRASES.contains(slot.text())),
                tr("A slot's label is one of: {0}.", String.join(", ", LabelNames.PHRASES)));
        return new Rule(input, isDirective ? directiveOf(bare) : bodyOf(target, slots, numbers, languages.target()));
    }

    private static Body.Phrase directiveOf(String spelled) {
        return spelled.equals(LEFT_OUT)
                ? new Body.Phrase("", List.of())
                : new Body.Phrase(PhraseLabels.ANY, List.of(new Body.Terminal(spelled, spelled, "")));
    }

    /** Parses the target side. {@code numbers} are the slot numbers that the user typed in the input, in input order. */
    private static Body.Phrase bodyOf(String target, List<Symbol> slots, List<String> numbers, Language language) {
        List<Body> output = new ArrayList<>();
        List<String> used = new ArrayList<>();
        List<Word> words = new ArrayList<>();
        split(
                target,
                language,
                form -> {
                    Word word = language.synthesis().listed(form, "");
                    words.add(word);
                    output.add(new Body.Terminal(form, word.lemma(), ""));
                },
                slot -> {
                    used.add(slot.group(1));
                    int index = numbers.indexOf(slot.group(1));
                    Body filler = new Body.Slot(
                            index, index < 0 ? "" : slots.get(index).text());
                    String demand = demandIn(slot);
                    output.add(demand.isEmpty() ? filler : new Body.Phrase(demand, List.of(filler)));
                });
        require(!output.isEmpty(), tr("Type the translation."));
        require(
                used.size() == numbers.size()
                        && Set.copyOf(numbers).size() == numbers.size()
                        && used.containsAll(numbers),
                tr("Each slot must stand once on each side."));
        return new Body.Phrase(
                words.stream()
                        .filter(word -> !word.isModifier() || words.size() == 1)
                        .findFirst()
                        .map(word ->
                                word.isPreposition() && output.size() > 1 ? "PP" : PhraseLabels.phraseOf(word.tag()))
                        .orElse("XP"),
                output);
    }

    /** The rule's input as a user would type it. */
    public static String sourceOf(Rule rule) {
        Iterator<Integer> numbers = Stream.iterate(1, number -> number + 1).iterator();
        return rule.input().stream()
                .map(symbol -> !symbol.slot()
                        ? symbol.text()
                        : "[" + numbers.next() + (symbol.text().equals(PhraseLabels.ANY) ? "" : " " + symbol.text())
                                + "]")
                .collect(joining(" "));
    }

    public static String targetOf(Rule rule) {
        return rule.isDiscard()
                ? LEFT_OUT
                : rule.output().stream()
                        .map(leaf -> leaf instanceof Body.Slot slot
                                ? "[" + (slot.index() + 1 + " " + rule.requiredCase(slot.index())).strip() + "]"
                                : ((Body.Terminal) leaf).form())
                        .collect(joining(" "));
    }

    /** The case that an output slot names, in full or by three or more letters. A repeated phrase label names none. */
    private static String demandIn(Matcher slot) {
        String name = Objects.requireNonNullElse(slot.group(2), "").toLowerCase(Locale.ROOT);
        Optional<String> named = PhraseLabels.REQUIREMENTS.stream()
                .filter(demand -> name.length() > 2 && demand.startsWith(name))
                .findFirst();
        require(
                named.isPresent() || name.isEmpty() || LabelNames.PHRASES.contains(name.toUpperCase(Locale.ROOT)),
                tr("A slot's case is one of: {0}.", String.join(", ", PhraseLabels.REQUIREMENTS)));
        return named.orElse("");
    }

    private static void require(boolean holds, String advice) {
        if (!holds) {
            throw new IllegalArgumentException(advice);
        }
    }

    private static void split(String typed, Language language, Consumer<String> word, Consumer<Matcher> slot) {
        String text = TextLines.clean(typed);
        Matcher next = SLOT.matcher(text);
        int at = 0;
        while (next.find()) {
            language.tokenizer()
                    .tokenize(text.substring(at, next.start()))
                    .forms()
                    .forEach(word);
            slot.accept(next);
            at = next.end();
        }
        language.tokenizer().tokenize(text.substring(at)).forms().forEach(word);
    }

    /** Both sides of a rule as a person would write them: "Düse → dysza". */
    public static String bothSidesOf(Rule rule) {
        return sourceOf(rule) + " → " + targetOf(rule);
    }
}
