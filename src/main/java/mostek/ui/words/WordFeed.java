package mostek.ui.words;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import mostek.formats.InputException;
import mostek.project.contents.ProjectItems;
import mostek.project.drafts.SourceDocument;
import mostek.project.words.Answers;
import mostek.project.words.TextSample;
import mostek.project.words.WordRow;
import mostek.project.words.WordSurvey;
import mostek.support.Derived;
import mostek.translate.decoder.FullTranslator;
import mostek.ui.common.LatestTaskRunner;
import mostek.ui.common.Session;

/** Keeps the rows of a text's words current in the background, and hands them over as they fill up. */
final class WordFeed {
    /** The rarest words of a very large project would take many minutes and much memory, and an answer for one gains little. */
    private static final int MOST_SENTENCES = 6_000;

    private static final long PAUSE_MILLIS = 700;

    private final Session session;
    private final Consumer<Rows> onRows;
    private final LatestTaskRunner work;

    // Only the background thread uses these.
    private final Supplier<WordSurvey> ofProject;
    private final Map<SourceDocument, WordSurvey> ofDocuments = new WeakHashMap<>();
    private final Supplier<Optional<SourceDocument>> openedLast;

    /**
     * The rows so far.
     *
     * @param document the one that could be reviewed, whether or not these are its words
     * @param left the sentences that are still to be translated
     * @param lacksRareWords the project is so large that only its commoner words are listed
     */
    record Rows(List<WordRow> rows, Optional<SourceDocument> document, int left, boolean lacksRareWords) {}

    WordFeed(Session session, Consumer<Rows> onRows) {
        this.session = session;
        this.onRows = onRows;
        work = new LatestTaskRunner(session.dialogs()::showFailure);
        ofProject = new Derived<>(
                session.learning()::sentencesRevision,
                () -> new WordSurvey(TextSample.of(session.project()).atMost(MOST_SENTENCES)));
        openedLast = Derived.once(this::readLastDocument);
    }

    /** The Document screen says what is wrong with a file that cannot be read. */
    private Optional<SourceDocument> readLastDocument() {
        try {
            return session.lastDocumentFile().map(file -> new SourceDocument(file, session.languages(), warning -> {}));
        } catch (InputException unreadable) {
            return Optional.empty();
        }
    }

    /** Goes on until all is current. Without a document, the words are the project's in any case. */
    void refresh(boolean ofDocument) {
        Optional<SourceDocument> open = session.document().get();
        work.submit(cancelled -> advance(open.or(openedLast), ofDocument, cancelled), found -> {
            if (found.left > 0) {
                refresh(ofDocument);
            }
            onRows.accept(found);
        });
    }

    private Rows advance(Optional<SourceDocument> document, boolean ofDocument, BooleanSupplier cancelled) {
        WordSurvey survey = document.filter(any -> ofDocument)
                .map(own -> ofDocuments.computeIfAbsent(own, unseen -> new WordSurvey(TextSample.of(own))))
                .orElseGet(ofProject);
        ProjectItems items = session.project().items();
        FullTranslator translator = session.learning().translators().full();
        long end = System.currentTimeMillis() + PAUSE_MILLIS;
        do {
            survey.advance(translator);
        } while (survey.left() > 0 && System.currentTimeMillis() < end && !cancelled.getAsBoolean());
        return new Rows(
                survey.rows(new Answers(items, session.learning().languages())),
                document,
                survey.left(),
                survey.lacksRareWords());
    }

    void stop() {
        work.cancel();
    }
}
