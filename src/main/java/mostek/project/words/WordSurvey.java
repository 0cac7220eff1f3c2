package mostek.project.words;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import mostek.language.Language;
import mostek.project.trials.RuleReach;
import mostek.rules.Reviews;
import mostek.translate.decoder.DecoderSetup;
import mostek.translate.decoder.FullTranslator;
import mostek.translate.doubt.WordUse;

/**
 * Translates a text a batch at a time, so that its list of words is there at once and then fills up. After a decision,
 * only the sentences that it may bear on are translated again. One thread at a time uses it.
 */
public final class WordSurvey {
    private static final int BATCH = 24;

    private final TextSample sample;
    private final Map<String, TranslatedSentence> translated = new HashMap<>();
    private final Set<String> due = new LinkedHashSet<>();
    private Optional<DecoderSetup> usedLast = Optional.empty();

    public WordSurvey(TextSample sample) {
        this.sample = sample;
    }

    /** Translates the whole sample at once, and returns its rows. */
    public static List<WordRow> rowsOf(TextSample sample, FullTranslator translator, Answers answers) {
        WordSurvey survey = new WordSurvey(sample);
        do {
            survey.advance(translator);
        } while (survey.left() > 0);
        return survey.rows(answers);
    }

    /** Translates the next sentences that are new or outdated. */
    public void advance(FullTranslator translator) {
        outdate(translator.setup());
        List<String> next = due.stream().limit(BATCH).toList();
        next.parallelStream()
                .map(text -> new TranslatedSentence(
                        text,
                        WordUse.in(text, translator),
                        !sample.isOfPairs()
                                && translator.recall(translator.read(text)).isPresent()))
                .toList()
                .forEach(sentence -> translated.put(sentence.source(), sentence));
        next.forEach(due::remove);
    }

    private void outdate(DecoderSetup now) {
        Optional<Reviews> before =
                usedLast.filter(old -> old.model().equals(now.model())).map(DecoderSetup::reviews);
        usedLast = Optional.of(now);
        if (before.isEmpty()) {
            due.addAll(sample.sentences());
        } else if (!before.get().equals(now.reviews())) {
            Language source = now.model().languages().source();
            RuleReach changed = new RuleReach(now.reviews().changedSince(before.get()), source);
            // The outdated sentences go first, as the reviewer is looking at them.
            List<String> waiting = List.copyOf(due);
            due.clear();
            translated.values().stream()
                    .filter(sentence -> changed.touchesLine(sentence.source()))
                    .forEach(sentence -> due.add(sentence.source()));
            due.addAll(waiting);
        }
    }

    /** The number of sentences that wait to be translated. */
    public int left() {
        return due.size();
    }

    public boolean lacksRareWords() {
        return sample.isCut();
    }

    /** The rows for the sentences that have been translated so far. */
    public List<WordRow> rows(Answers answers) {
        return WordRows.of(
                sample.sentences().stream()
                        .flatMap(text -> Stream.ofNullable(translated.get(text)))
                        .toList(),
                answers,
                sample);
    }
}
