package mostek.ui.common;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import mostek.corpus.Languages;
import mostek.formats.ReadOptions;
import mostek.project.Project;
import mostek.project.exchange.PairFiles;
import mostek.project.exchange.PairSource;
import mostek.project.exchange.ParallelFiles;
import mostek.project.pairing.PairingTable;
import mostek.project.remedies.Remedy;
import mostek.rules.Rule;

/** Every dialog, behind one service so that tests can answer them. */
public interface Dialogs {
    /** The answers to the import form. With no translations, {@code sentences} is a table of pairs. */
    record ImportRequest(
            Path sentences,
            Optional<Path> translations,
            Optional<Path> links,
            boolean tokenized,
            ReadOptions options,
            boolean duplicates,
            Languages languages,
            Path project) {
        public PairSource source() {
            return translations
                    .map(target -> new ParallelFiles(sentences, target, links, tokenized, options).orJoined())
                    .orElseGet(() -> new PairFiles(List.of(sentences), options));
        }
    }

    /** The answers to the form for typing sentences. */
    record TypedRequest(String source, String target, PairingTable table, Path project) {}

    /**
     * Where imported pairs go.
     *
     * @param project the open project; if it is empty, the form asks for a new project's folder and suggests
     *     {@code folder}
     */
    record Destination(Path folder, Languages languages, Optional<Project> project) {
        public boolean isNew() {
            return project.isEmpty();
        }
    }

    void showMessage(String title, String text);

    /** Shows the message of an {@code InputException}, and reports any other failure as a bug, with its stack trace. */
    void showFailure(Throwable failure);

    boolean confirm(String question, String text, String action);

    Optional<String> askText(String question, String start);

    /** The answers to the name form. {@code ownsUnnamed} is true if the user claims the work that has no name yet. */
    record NameAnswer(String name, boolean ownsUnnamed) {}

    /** Asks for the user's name. {@code unnamed} is the number of pairs with work that has no name. */
    Optional<NameAnswer> askName(String start, int unnamed);

    /** The annotators who are to link the pairs, and the percentage of pairs that two of them both get. */
    record Sharing(List<String> names, int overlapPercent) {}

    Optional<Sharing> askSharing(List<String> names, int pairs);

    /**
     * The initial contents of the form for writing a rule.
     *
     * @param line the source sentence that the user is working on, or the empty string
     * @param proposals the rules that Mostek proposes; {@code source} and {@code target} are the sides of the first
     */
    record RuleDraft(String source, String target, String line, List<Remedy> proposals) {
        public static final RuleDraft EMPTY = new RuleDraft("", "", "");

        public RuleDraft(String source, String target, String line) {
            this(source, target, line, List.of());
        }
    }

    Optional<Rule> askRule(RuleDraft draft, Session session);

    /** Sets the folder in which the next file or folder dialog opens. */
    void startIn(Path folder);

    Optional<Path> chooseFolder(String title);

    Optional<Path> chooseFileToOpen(String title);

    Optional<Path> chooseFileToSave(String title, String suggestedName);

    /** Shows the import form. After a failed import, {@code earlier} holds the answers to fill in again. */
    Optional<ImportRequest> askImport(Optional<ImportRequest> earlier, Destination destination);

    Optional<TypedRequest> askSentences(Optional<TypedRequest> earlier, Destination destination);
}
