package mostek.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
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
import mostek.project.contents.Conflict;
import mostek.project.contents.PairIdentity;
import mostek.project.contents.ProjectInfo;
import mostek.project.contents.ProjectItem;
import mostek.project.contents.ProjectItemConflicts;
import mostek.project.contents.ProjectItemWording;
import mostek.project.exchange.Imports;
import mostek.project.exchange.Sample;
import mostek.project.glossary.Glossary;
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
            assertThat(project.supplements().treebankFiles("pl")).hasSize(1);
            assertThat(new Thesaurus(project.supplements().synonyms()).similarity("licht", "leuchte"))
                    .isEqualTo(0.8);
            assertThat(project.items().pins()).containsExactly(new ProjectItem.Pin("Licht", "światło"));
            assertThat(project.items().reviews().all())
                    .singleElement()
                    .satisfies(review -> assertThat(review.rule() + " " + review.state() + " " + review.written() + " "
                                    + review.comment())
                            .isEqualTo("ohne x0:NP → PP(bez x0) PREFERRED true Genitive"));
            FullTranslator translator = Fixtures.learning(project).translators().full();
            assertThat(translator.setup().weights().toString()).contains("language_model 0.500");
            assertThat(translator
                            .setup()
                            .model()
                            .languageModel()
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
                    .filteredOn(entry -> entry.origin() == Dictionary.Origin.IMPORTED)
                    .extracting(Dictionary.Entry::target)
                    .containsExactly(List.of("światło"));

            assertThat(translator.bestText("Ich war im Büro.")).isEqualTo("Byłem w biurze.");
        }
    }

    @Test
    void linksAreSavedByTokenIdAndNotByPosition() throws IOException {
        try (Project project = Project.open(Fixtures.copy(Path.of("src/test/resources/projects/format-1"), temp))) {
            Fixtures.setLinks(project, 2, "main", Fixtures.links("0-0"), "link");
        }
        assertThat(temp.resolve("links/main/0000.jsonl")).content(UTF_8).contains("\"links\":\"5-0\",");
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
            assertThat(translator.bestText(unseen.get(5).source()))
                    .isEqualTo(unseen.get(5).reference());
            assertThat(translator.bestText(unseen.get(1).source())).startsWith("Nie używaj ");
        }
    }

    @Test
    void formatOneIsLeftAloneUntilTheFirstEditWhichKeepsACopy() throws IOException {
        Path released = Path.of("src/test/resources/projects/format-1");
        List<AnnotatedPair> pairs = new ArrayList<>();
        Fixtures.editing(Fixtures.copy(released, temp), project -> pairs.addAll(project.pairs()));
        assertThat(Fixtures.contents(temp)).isEqualTo(Fixtures.contents(released));

        Fixtures.editing(temp, project -> project.edit(project.items().pinning("a", "b")));

        assertThat(temp.resolve("project.json")).content(UTF_8).contains("\"format\" : 3");
        assertThat(Fixtures.contents(temp.resolve("format-1"))).isEqualTo(Fixtures.contents(released));
        assertThat(temp.resolve("links").toFile().list()).containsExactlyInAnyOrder("main", "zesp%C3%B3%C5%82+!b");
        Fixtures.editing(temp, project -> assertThat(project.pairs()).containsExactlyElementsOf(pairs));
    }

    @Test
    void formatTwoOpensWhole() throws IOException {
        try (Project project = Project.open(Fixtures.copy(Path.of("src/test/resources/projects/format-2"), temp))) {
            project.onDamage(fault -> assertThat(fault).isEmpty());
            assertThat(project.pairs())
                    .map(pair -> pair.pair().source().text() + " " + pair.links())
                    .containsExactly("rotes Licht {Ala=0-0}", "Lampe an {aux=0-0}");
            assertThat(project.records())
                    .map(record ->
                            record.text().presence() + " " + record.text().columns() + record.sharedWith())
                    .containsExactly(
                            "PRESENT {id=L-1}[Ala]",
                            "PRESENT {id=L-2}[aux, Ala]",
                            "JOINED {id=L-3}[]",
                            "REMOVED {id=L-4}[]");
            assertThat(project.records())
                    .flatMap(Conflict::in)
                    .flatMap(Conflict::choices)
                    .map(Conflict.Choice::text)
                    .containsExactly(
                            "rotes Licht – czerwone światło",
                            "rotes Leuchten – czerwone światło",
                            "1 link · Done",
                            "2 links (with Licht – światło) · x · Done");
            assertThat(project.record(1).orElseThrow().head().keys())
                    .containsExactly(PairIdentity.of(Fixtures.pair(1, "rotes Lich", "(NP (A czerwone) (N światło))", "")
                            .pair()));
            assertThat(project.record(2).orElseThrow().workOf("aux").inUse())
                    .hasValueSatisfying(work ->
                            assertThat(work.carried() + " " + work.drawn()).isEqualTo("true lrz4li0s:2"));
            assertThat(Imports.of(project))
                    .map(batch -> batch.stamp() + " " + batch.pairs())
                    .containsExactly("2026-12-24T15:26:25.846Z lamps.tsv [1, 2]");
            assertThat(project.supplements().importedFiles())
                    .map(kept -> kept.item().origin() + " " + kept.size())
                    .containsExactly("words.tsv 1");
        }
    }

    /** Model-written. The last release stored it, but for its pin and its rows, which are typed in that release's form. */
    @Test
    void theItemsOfFormatTwoOpenWholeBeforeAndAfterTheMigration() throws IOException {
        Path released = Path.of("src/test/resources/projects/format-2-notes");
        Fixtures.editing(
                Fixtures.copy(released, temp),
                project -> assertThat(project.lastDocument()).contains("C:\\Manuals\\lamp.docx"));
        assertThat(Fixtures.contents(temp)).isEqualTo(Fixtures.contents(released));

        for (int opening = 0; opening < 2; opening++) {
            Fixtures.editing(temp, project -> {
                assertThat(project.notices()).isEmpty();
                assertThat(project.items().reviews().all())
                        .map(review -> ProjectItemWording.name(new ProjectItem.Decision(review)) + " " + review.state())
                        .containsExactly("Düse → dysza PREFERRED", "Lampe → Lampa REJECTED", "Walze → wałek PREFERRED");
                assertThat(project.items().pins()).containsExactly(new ProjectItem.Pin("Licht", "światło"));
                assertThat(project.items().imports())
                        .map(ProjectItem.Import::origin)
                        .containsExactly("tools.tsv");
                String pair = PairIdentity.of(project.pair(1).orElseThrow().pair());
                assertThat(project.items().corrections())
                        .containsExactly(
                                new ProjectItem.Correction("lamp.docx", "Die Düse tropft.", "Dysza kapie.", "", false),
                                new ProjectItem.Correction(
                                        "lamp.docx", "Die Lampe blinkt.", "Lampa miga.", pair, true));
                project.rename("migrated");
            });
        }
        assertThat(temp.resolve("document.json")).doesNotExist();
        assertThat(Fixtures.contents(temp.resolve("format-2"))).isEqualTo(Fixtures.contents(released));
    }

    @Test
    void formatThreeOpensWhole() throws IOException {
        Fixtures.editing(Fixtures.copy(Path.of("src/test/resources/projects/format-3"), temp), project -> {
            project.onDamage(fault -> assertThat(fault).isEmpty());
            assertThat(project.notices()).isEmpty();
            assertThat(project.records())
                    .map(record -> record.text().occurrence())
                    .containsExactly(0, 0, 2, 2);
            assertThat(Glossary.Term.listed(Glossary.of(project.items())))
                    .isEqualTo("Düse → końcówka, Düse → wylot, Walze → rolka");
            assertThat(ProjectItemConflicts.in(project.items()))
                    .flatMap(Conflict::choices)
                    .map(choice -> choice.text() + " " + choice.signature().by())
                    .containsExactlyInAnyOrder("końcówka Ben", "wylot Ala", "Approved Ben", "Preferred Ala");
            assertThat(project.items().corrections())
                    .map(ProjectItem.Correction::confirmed)
                    .containsExactly(false, true);
            assertThat(project.items().pins()).hasSize(1);
            assertThat(project.supplements().usesBuiltInDictionary()).isFalse();
            assertThat(project.supplements().dictionaryEntries()).hasSize(2);
        });
    }
}
