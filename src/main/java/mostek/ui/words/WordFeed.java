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

/** Translates a document or the project's sentences in the background, and delivers the rows of its words after each batch. */
final class WordFeed {
    /** Limits the sample of a very large project. Its rarest words would cost minutes and much memory, and matter little. */
    private static final int MOST_SENTENCES = 6_000;

    private static final long BATCH_MILLIS = 700;

    private final Session session;
    private final Consumer<Rows> onRows;
    private final LatestTaskRunner tasks;

    // Only the background thread uses these.
    private final Supplier<WordSurvey> ofProject;
    private final Map<SourceDocument, WordSurvey> ofDocuments = new WeakHashMap<>();
    private final Supplier<Optional<SourceDocument>> openedLast;

    /**
     * The rows of the sentences that have been translated so far.
     *
     * @param document the document that is available for review, even if these rows are the project's
     * @param left the number of sentences that are still to be translated
     * @param lacksRareWords whether the project is so large that only its commoner words are listed
     */
    record Rows(List<WordRow> rows, Optional<SourceDocument> document, int left, boolean lacksRareWords) {}

    WordFeed(Session session, Consumer<Rows> onRows) {
        this.session = session;
        this.onRows = onRows;
        tasks = new LatestTaskRunner(session.dialogs()::showFailure);
        ofProject = new Derived<>(
                session.learning()::sentencesRevision,
                () -> new WordSurvey(TextSample.of(session.project()).atMost(MOST_SENTENCES)));
        openedLast = Derived.once(this::readLastDocument);
    }

    /** Reads the document that was open last. An unreadable file is ignored here, since the Document screen reports it. */
    private Optional<SourceDocument> readLastDocument() {
        try {
            return session.lastDocumentFile().map(file -> new SourceDocument(file, session.languages(), warning -> {}));
        } catch (InputException unreadable) {
            return Optional.empty();
        }
    }

    /** Delivers rows until every sentence is up to date. If there is no document, the project's words are listed regardless. */
    void refresh(boolean ofDocument) {
        Optional<SourceDocument> open = session.document().get();
        tasks.submit(cancelled -> advance(open.or(openedLast), ofDocument, cancelled), found -> {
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
        long end = System.currentTimeMillis() + BATCH_MILLIS;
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
        tasks.cancel();
    }
}
