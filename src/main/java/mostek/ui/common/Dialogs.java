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
     * @param project the open one; with none, a form also asks for the folder, and offers this one
     */
    record Destination(Path folder, Languages languages, Optional<Project> project) {
        public boolean isNew() {
            return project.isEmpty();
        }
    }

    void showMessage(String title, String text);

    /** Shows bad input in its own words, and anything else as a fault of the program. */
    void showFailure(Throwable failure);

    boolean confirm(String question, String text, String action);

    Optional<String> askText(String question, String start);

    /** {@code ownsUnnamed} is the answer to whether the work that has no name yet is theirs. */
    record Introduction(String name, boolean ownsUnnamed) {}

    /** {@code unnamed} counts the pairs with work that has no name. */
    Optional<Introduction> askName(String start, int unnamed);

    /** Who is to link the pairs, and the share of them that two people get. */
    record Sharing(List<String> names, int overlapPercent) {}

    Optional<Sharing> askSharing(List<String> names, int pairs);

    /**
     * What the form for a rule starts from.
     *
     * @param line the sentence that the person has before them, if any
     * @param proposals the rules that Mostek proposes, of which the two texts are the first
     */
    record RuleDraft(String source, String target, String line, List<Remedy> proposals) {
        public static final RuleDraft EMPTY = new RuleDraft("", "", "");

        public RuleDraft(String source, String target, String line) {
            this(source, target, line, List.of());
        }
    }

    Optional<Rule> askRule(RuleDraft draft, Session session);

    /** Where the next dialog for a file or a folder starts. */
    void startIn(Path folder);

    Optional<Path> chooseFolder(String title);

    Optional<Path> chooseFileToOpen(String title);

    Optional<Path> chooseFileToSave(String title, String suggestedName);

    /** {@code earlier} holds the answers to start from, after an import that failed. */
    Optional<ImportRequest> askImport(Optional<ImportRequest> earlier, Destination destination);

    Optional<TypedRequest> askSentences(Optional<TypedRequest> earlier, Destination destination);
}
