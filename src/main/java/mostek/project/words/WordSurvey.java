package mostek.project.words;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import mostek.language.Language;
import mostek.rules.Reviews;
import mostek.rules.RuleSense;
import mostek.rules.SenseLimit;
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

    /** The rows of the whole text at once. */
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
            List<Set<String>> changed = now.reviews().changedSince(before.get()).stream()
                    .map(rule -> RuleSense.of(SenseLimit.removedFrom(rule)).inputWords().stream()
                            .map(source::withoutEndings)
                            .collect(toSet()))
                    .toList();
            // The outdated sentences go first, as the reviewer is looking at them.
            List<String> waiting = List.copyOf(due);
            due.clear();
            translated.values().stream()
                    .filter(sentence -> mayHaveAny(sentence, changed, source))
                    .forEach(sentence -> due.add(sentence.source()));
            due.addAll(waiting);
        }
    }

    /** By letters, since a term also holds inside a compound. A rule with no words may bear on any sentence. */
    private static boolean mayHaveAny(TranslatedSentence sentence, List<Set<String>> rules, Language source) {
        String letters = source.withoutEndings((sentence.source() + " "
                        + sentence.words().stream().map(WordUse::word).collect(joining(" ")) + " ")
                .toLowerCase(Locale.ROOT));
        return rules.stream().anyMatch(stems -> stems.stream().allMatch(letters::contains));
    }

    /** The number of sentences that wait to be translated. */
    public int left() {
        return due.size();
    }

    /** As far as the sentences have been translated. */
    public List<WordRow> rows(Answers answers) {
        return WordRows.of(
                sample.sentences().stream()
                        .flatMap(text -> Stream.ofNullable(translated.get(text)))
                        .toList(),
                answers,
                sample);
    }
}
