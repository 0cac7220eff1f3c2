package mostek.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import mostek.Fixtures;
import mostek.corpus.AlignedPair;
import mostek.corpus.Alignment;
import mostek.corpus.Annotation;
import mostek.corpus.Dependency;
import mostek.corpus.Languages;
import mostek.corpus.Link;
import mostek.corpus.Pair;
import mostek.corpus.Token;
import mostek.corpus.Tree;
import mostek.corpus.TreeAuthor;
import mostek.corpus.WordRef;
import mostek.formats.PennWriter;
import mostek.language.Dictionary;
import mostek.language.known.KnownLanguages;
import mostek.project.contents.AnnotatedPair;
import mostek.project.contents.Notes;
import mostek.project.contents.ProjectInfo;
import mostek.project.exchange.Sample;
import mostek.project.store.Treebanks;
import mostek.translate.decoder.FullTranslator;
import mostek.translate.examples.Thesaurus;
import mostek.translate.trace.ChartTranslator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Projects as released versions stored them. The fixtures never change; only the code that opens them may. */
class StoredProjectsTest {
    @TempDir
    Path temp;

    @Test
    void formatOneOpensWhole() throws IOException {
        try (Project project = Project.open(Fixtures.copy(Path.of("src/test/resources/projects/format-1"), temp))) {
            assertThat(project.info())
                    .isEqualTo(new ProjectInfo(
                            "Format 1", "Every field of format 1. Model-labelled.", Languages.GERMAN_POLISH));
            assertThat(project.pairs()).extracting(AnnotatedPair::id).containsExactly(1, 2, 101);
            assertThat(project.annotators()).containsExactly("main", "zespół B");

            Pair parsed = project.pair(1).orElseThrow().pair();
            assertThat(parsed.source().text()).isEqualTo("Ich war im Büro.");
            assertThat(parsed.target().text()).isEqualTo("Byłem w biurze.");
            assertThat(parsed.target().tokens().get(3))
                    .isEqualTo(new Token(3, "biurze", "biuro", "NOUN", "subst:sg:loc:n", "Case=Loc", ""));
            assertThat(parsed.target().dependencies().get(2)).isEqualTo(new Dependency(3, "case"));
            assertThat(PennWriter.format(parsed.tree(), parsed.target()))
                    .isEqualTo("(S (VP (VERB Był) (AUX em) (PP (ADP w) (NP (NOUN biurze)))) (PUNCT .))");
            assertThat(parsed.tree().word(Tree.ROOT)).isZero();

            AnnotatedPair renumbered = project.pair(2).orElseThrow();
            assertThat(renumbered.pair().source().tokens())
                    .extracting(Token::id)
                    .containsExactly(5, 0);
            assertThat(renumbered.linksOf("main")).hasToString("0-1 1-0");
            assertThat(renumbered.linksOf("zespół B")).hasToString("0?1 1-0");
            assertThat(project.pair(101).orElseThrow().pair().treeBy()).isEqualTo(TreeAuthor.NOBODY);
            assertThat(parsed.treeBy()).isEqualTo(TreeAuthor.PARSER);
            assertThat(renumbered.pair().treeBy()).isEqualTo(TreeAuthor.PERSON);
            assertThat(renumbered.pair().source().tokens().get(0).space()).isEqualTo("\u00A0");
            assertThat(Treebanks.filesOf(temp, "pl")).hasSize(1);
            assertThat(new Thesaurus(project.supplements().synonyms()).similarity("licht", "leuchte"))
                    .isEqualTo(0.8);
            assertThat(project.notes().pins()).containsExactly(new Notes.Pin("Licht", "światło"));
            assertThat(project.notes().reviews().all())
                    .singleElement()
                    .satisfies(review -> assertThat(review.rule() + " " + review.state() + " " + review.written() + " "
                                    + review.comment())
                            .isEqualTo("ohne x0:NP → PP(bez x0) PREFERRED true Genitive"));
            FullTranslator translator = Fixtures.learning(project).translators().full();
            assertThat(translator.setup().weights().toString()).contains("language_model 0.500");
            assertThat(translator
                            .setup()
                            .model()
                            .text()
                            .occurrences(
                                    List.of(KnownLanguages.of("pl").synthesis().listed("lampa", "NOUN"))))
                    .isOne();
            assertThat(project.pair(101).orElseThrow().workOf("main"))
                    .isEqualTo(new Annotation(
                            Alignment.EMPTY,
                            Fixtures.links("0-0"),
                            Set.of(WordRef.inSource(0), WordRef.inTarget(0)),
                            Annotation.Status.UNSURE,
                            "Term?"));
            assertThat(project.pair(101).orElseThrow().suggested()).hasToString("0-0");
            assertThat(renumbered.verdict())
                    .isEqualTo(Annotation.NONE.linking(List.of(Link.sure(1, 0))).rejecting(List.of(Link.sure(0, 0))));
            assertThat(Fixtures.learning(project).dictionary().startingWith("licht"))
                    .extracting(Dictionary.Entry::target)
                    .containsExactly(List.of("światło"));

            assertThat(translator.translate("Ich war im Büro.", 1).get(0).text())
                    .isEqualTo("Byłem w biurze.");
        }
    }

    @Test
    void linksAreSavedByTokenIdAndNotByPosition() throws IOException {
        try (Project project = Project.open(Fixtures.copy(Path.of("src/test/resources/projects/format-1"), temp))) {
            Fixtures.setLinks(project, 2, "main", Fixtures.links("0-0"), "link");
        }
        assertThat(temp.resolve("links/main/0000.jsonl")).content(UTF_8).contains("{\"pair\":2,\"links\":\"5-0\",");
    }

    @Test
    void thePaperExampleHoldsTheWorkedExampleAndACopyKeepsItsEdits() {
        try (Project project = Project.open(Sample.PAPER_EXAMPLE.copyIn(temp))) {
            assertThat(project.pairs())
                    .map(pair -> new AlignedPair(pair.pair(), pair.usedLinks()))
                    .containsExactly(Fixtures.CABLE, Fixtures.BUTTON);
            Fixtures.setLinks(project, 1, Project.DEFAULT_ANNOTATOR, Alignment.EMPTY, "clear");
        }
        try (Project project = Project.read(Sample.PAPER_EXAMPLE.copyIn(temp))) {
            assertThat(project.pair(1).orElseThrow().links()).isEmpty();
        }
    }

    @Test
    void theDeviceManualHasWorkLeftAndTranslatesUnseenSentences() {
        try (Project project = Project.read(Sample.DEVICE_MANUAL.copyIn(temp))) {
            List<UnseenSentences.Unseen> unseen = UnseenSentences.of(project.folder());
            ChartTranslator translator =
                    Fixtures.learning(project).translators().full();

            assertThat(project.pairs())
                    .hasSize(126)
                    .filteredOn(pair -> pair.links().isEmpty())
                    .hasSize(6);
            assertThat(unseen)
                    .hasSize(20)
                    .extracting(UnseenSentences.Unseen::source)
                    .doesNotContainAnyElementsOf(project.pairs().stream()
                            .map(pair -> pair.pair().source().text())
                            .toList());
            // The first 15 only recombine known words, and the sixth leaves no doubt about endings.
            assertThat(unseen.subList(0, 15))
                    .noneMatch(each ->
                            translator.translate(each.source(), 1).get(0).partial());
            assertThat(translator.translate(unseen.get(5).source(), 1).get(0).text())
                    .isEqualTo(unseen.get(5).reference());
            assertThat(translator.translate(unseen.get(1).source(), 1).get(0).text())
                    .startsWith("Nie używaj ");
        }
    }
}
