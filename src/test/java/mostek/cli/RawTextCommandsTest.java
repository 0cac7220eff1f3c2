package mostek.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import mostek.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RawTextCommandsTest extends CommandTestBase {
    private static final String TREE = Fixtures.conllu("""
        1 Włóż włożyć VERB 0 root
        2 taśmę taśma NOUN 1 obj
        3 do do ADP 4 case
        4 drukarki drukarka NOUN 2 nmod
        """);

    @Test
    void parseGivesConlluOrBrackets() {
        assertThat(pipe("Lampa miga.\n", "parse", "--language", "pl").out())
                .contains("# text = Lampa miga.\n1\tLampa\tlampa\tNOUN\t", "\t0\troot\t_\tSpaceAfter=No\n");
        assertThat(pipe("Lampa miga.\n\nStop\n", "parse", "--language", "pl", "--format", "penn")
                        .out())
                .startsWith("(S (S (NP (NOUN Lampa)) (VP (VERB miga))) (PUNCT .))\n\n")
                .hasLineCount(3);
        assertThat(pipe("Hi\n", "parse", "--language", "en").status()).isEqualTo(2);
    }

    @Test
    void theWordsOfConlluAreKeptAndItsTreeIsIgnored() {
        assertThat(pipe(TREE.replace("\t0\troot", "\t9\troot"), "parse", "--language", "pl")
                        .out())
                .contains("\t1\tobl\t");
        assertThat(pipe(TREE, "parse", "--language", "pl", "--score").out())
                .isEqualTo("UAS 75.0 LAS 75.0 UPOS 100.0 words 4\n");
    }

    @Test
    void aProjectLearnsFromATreebankEvenAfterItsCacheIsDamaged() throws IOException {
        Path treebank = file("trees.conllu", TREE);
        assertThat(run("import", project(), "--treebank", treebank).err()).contains("learned from 1 tree");
        Files.writeString(project().resolve("cache/parser-pl-treebanks.weights"), "torn");

        assertThat(run("parse", "--language", "pl", "--project", project(), "--score", treebank)
                        .out())
                .startsWith("UAS 100.0");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Die Lampe blinkt.\tLampa miga.\n",
                "\uFEFFDie Lampe blinkt. \t Lampa miga.\t\r\n\r\n",
                "Die Lampe blinkt. ||| Lampa miga.",
                "Meine Sätze\n\nid\tPolnisch\tde-DE\n1\t\"Lampa miga.\"\tDie Lampe blinkt.\n"
            })
    void rawPairsAreTokenisedAndParsed(String table) throws IOException {
        assertThat(run("import", project(), file("pairs.tsv", table)).status()).isZero();

        assertThat(export("source")).isEqualTo("Die Lampe blinkt .\n");
        assertThat(export("penn")).isEqualTo("(S (S (NP (NOUN Lampa)) (VP (VERB miga))) (PUNCT .))\n");
        assertThat(export("source-conllu")).contains("blinkt\tblinken\tVERB");
    }

    @Test
    void anEmptySideIsNamedAndALineWithNoTabChangesNothing() {
        assertThat(pipe("Akku\t\n→ #\t→ #\n", "import", project()).err())
                .contains("line 1: one side is empty", "Added 1 pair");

        Result result = pipe("Band\ttaśma\nDeckel pokrywa\n", "import", project());

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).contains("standard input, line 2: there is no tab");
        assertThat(export("target")).isEqualTo("→ #\n");
    }
}
