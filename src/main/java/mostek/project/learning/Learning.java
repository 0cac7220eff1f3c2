package mostek.project.learning;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import mostek.language.Dictionary;
import mostek.language.LanguagePair;
import mostek.project.Project;
import mostek.project.ProjectFollower;
import mostek.project.contents.AnnotatedPair;
import mostek.support.Derived;

/** All that is derived from one open project, kept current through its edits. Each part learns when it is first asked for. */
public final class Learning {
    private final Project project;
    private final AtomicInteger pairsRevision = new AtomicInteger();
    private final AtomicInteger sentencesRevision = new AtomicInteger();
    private final AtomicInteger supplementsRevision = new AtomicInteger();
    private final Parsers parsers;
    private final Supplier<Dictionary> dictionary;
    private final Suggestions suggestions;
    private final CurrentRules rules;
    private final Translators translators;

    public Learning(Project project) {
        this.project = project;
        Supplier<Object> sentences = () -> List.of(sentencesRevision.get(), supplementsRevision.get());
        parsers = new Parsers(
                project.folder(),
                project.info().languages(),
                project.pairs(),
                project.supplements()::treebankFiles,
                sentences);
        dictionary = new Derived<>(
                supplementsRevision::get, () -> project.supplements().dictionary());
        suggestions = new Suggestions(project, parsers.languages(), dictionary, sentences);
        rules = new CurrentRules(project);
        translators = new Translators(
                project, parsers.languages(), dictionary, rules, pairsRevision::get, supplementsRevision::get);
        project.follow(new ProjectFollower() {
            @Override
            public void pairChanged(int id, Optional<AnnotatedPair> before, Optional<AnnotatedPair> after) {
                pairsRevision.incrementAndGet();
                if (!before.map(AnnotatedPair::pair).equals(after.map(AnnotatedPair::pair))) {
                    sentencesRevision.incrementAndGet();
                }
                suggestions.changed(before, after);
                rules.changed(id, before);
            }

            @Override
            public void supplementsChanged() {
                supplementsRevision.incrementAndGet();
            }

            @Override
            public void closing() {
                translators.end();
                rules.close();
            }
        });
    }

    public Project project() {
        return project;
    }

    /** The two languages, each with what its parser has learned from this project. */
    public LanguagePair languages() {
        return parsers.languages();
    }

    public Parsers parsers() {
        return parsers;
    }

    public Dictionary dictionary() {
        return dictionary.get();
    }

    public Suggestions suggestions() {
        return suggestions;
    }

    public Translators translators() {
        return translators;
    }

    /** The minimal rules, always current. */
    public CurrentRules minimalRules() {
        return rules;
    }

    /** A counter that changes with the sentences and their trees, but not with their links. */
    public int sentencesRevision() {
        return sentencesRevision.get();
    }
}
