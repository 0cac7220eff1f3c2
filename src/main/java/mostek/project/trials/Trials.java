package mostek.project.trials;

import static mostek.corpus.Texts.tr;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import mostek.corpus.Pair;
import mostek.language.Language;
import mostek.project.contents.AnnotatedPair;
import mostek.project.contents.Edit;
import mostek.project.contents.Progress;
import mostek.project.drafts.SourceDocument;
import mostek.project.learning.Learning;
import mostek.rules.Reviews;
import mostek.rules.Rule;
import mostek.support.Derived;
import mostek.translate.decoder.DecoderSetup;
import mostek.translate.decoder.FullTranslator;
import mostek.translate.model.AnchorMatch;
import mostek.translate.model.TranslationMemory;
import mostek.translate.model.TranslationModel;

/**
 * Tries changes on a project's pins, on the open document, and on its pairs, each of which is held out for its own
 * translation. The translators before and after differ only in the change. Threads may share it.
 */
public final class Trials {
    /** A number of sentences that can be tried in well under a second. */
    public static final int QUICK = 24;

    private static final int MOST_REMEMBERED = 5000;

    private final Learning learning;
    private final int most;
    private final Supplier<Optional<SourceDocument>> document;
    private final Supplier<List<PairLetters>> ofPairs;
    private final Map<SourceDocument, List<Candidate>> ofDocuments = Collections.synchronizedMap(new WeakHashMap<>());

    /** The translations before any change, which all trials of one model share. The keys are weak, so old models are freed. */
    private final Map<TranslationModel, Baseline> baselines = new WeakHashMap<>();

    private record Baseline(List<Object> settings, Map<String, String> translations) {}

    private record Candidate(String source, String reference, int pair, String letters) {}

    /** A pair with its search text. Its sentences become strings only when a change affects it, to save memory. */
    private record PairLetters(Pair pair, String letters) {
        Candidate candidate() {
            return new Candidate(pair.source().text(), pair.target().text(), pair.id(), letters);
        }
    }

    /** If a change affects more than {@code most} sentences, an evenly spread sample of that size is tried. */
    public Trials(Learning learning, int most, Supplier<Optional<SourceDocument>> document) {
        this.learning = learning;
        this.most = most;
        this.document = document;
        ofPairs = new Derived<>(
                learning::sentencesRevision,
                () -> learning.project().pairs().parallelStream()
                        .map(AnnotatedPair::pair)
                        .map(pair -> new PairLetters(
                                pair,
                                RuleReach.lettersOf(
                                        pair.source(), learning.languages().source())))
                        .toList());
    }

    /** Tries an edit that decides on rules. */
    public Trial of(Edit edit, Progress progress) {
        return of(
                edit.itemChange()
                        .map(change -> change.after().reviews())
                        .orElseGet(() -> learning.project().items().reviews()),
                "",
                progress);
    }

    /** Tries the reviews {@code after} against the current ones. {@code asked}, the sentence being corrected, is left out. */
    public Trial of(Reviews after, String asked, Progress progress) {
        FullTranslator now = learning.translators().full();
        return between(
                now,
                now.with(after, now.setup().beam()),
                after.changedSince(now.setup().reviews()),
                asked,
                progress);
    }

    /** Compares two translators on the sentences that have the words of one of the {@code rules}. */
    public Trial between(
            FullTranslator before, FullTranslator after, Collection<Rule> rules, String asked, Progress progress) {
        RuleReach reach = new RuleReach(rules, learning.languages().source());
        Set<String> seen = new HashSet<>(Set.of(TranslationMemory.keyOf(asked)));
        Predicate<Candidate> isNew = each -> seen.add(TranslationMemory.keyOf(each.source));
        Predicate<Candidate> isTouched = each -> reach.touches(each.letters) && isNew.test(each);
        List<Candidate> pins = learning.project().items().pins().stream()
                .map(pin -> candidate(pin.source(), pin.target()))
                .filter(isTouched)
                .toList();
        List<Candidate> pairs = ofPairs.get().stream()
                .filter(each -> reach.touches(each.letters))
                .map(PairLetters::candidate)
                .filter(isNew)
                .filter(each -> learning.project()
                        .pair(each.pair)
                        .filter(pair -> !pair.isBad())
                        .isPresent())
                .toList();
        List<Candidate> rows = document.get().map(this::rowsOf).orElse(List.of()).stream()
                .filter(isTouched)
                .toList();
        List<Candidate> tried = new ArrayList<>(AnchorMatch.sample(pins, most));
        List<Candidate> someRows = AnchorMatch.sample(rows, Math.max(most / 4, most - pairs.size()));
        tried.addAll(AnchorMatch.sample(pairs, most - someRows.size()));
        tried.addAll(someRows);
        Map<String, String> known = baselineOf(before.setup());
        return new Trial(
                progress.map(tr("Trying the change"), tried, each -> {
                    progress.report("", 0);
                    String old = known.get(each.source);
                    if (old == null) {
                        old = translate(before, each);
                        known.put(each.source, old);
                    }
                    return new TriedSentence(each.source, each.reference, each.pair, old, translate(after, each));
                }),
                pins.size() + pairs.size() + rows.size() - tried.size());
    }

    private Candidate candidate(String line, String reference) {
        Language source = learning.languages().source();
        return new Candidate(
                line, reference, 0, RuleReach.lettersOf(source.tokenizer().tokenize(line), source));
    }

    private List<Candidate> rowsOf(SourceDocument open) {
        return ofDocuments.computeIfAbsent(
                open,
                unseen -> open.linesToTranslate().stream()
                        .map(line -> candidate(line, ""))
                        .toList());
    }

    private synchronized Map<String, String> baselineOf(DecoderSetup setup) {
        List<Object> settings = List.of(setup.reviews(), setup.beam(), setup.without());
        return baselines.compute(
                        setup.model(),
                        (model, old) -> old != null
                                        && old.settings.equals(settings)
                                        && old.translations.size() < MOST_REMEMBERED
                                ? old
                                : new Baseline(settings, new ConcurrentHashMap<>()))
                .translations;
    }

    private static String translate(FullTranslator translator, Candidate sentence) {
        return (sentence.pair == 0 ? translator : translator.holdingOut(translator.read(sentence.source)))
                .bestText(sentence.source);
    }
}
