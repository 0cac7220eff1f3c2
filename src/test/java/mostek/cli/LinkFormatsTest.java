package mostek.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import mostek.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LinkFormatsTest extends CommandTestBase {
    private static final String SOURCE = "a b c d\ne f g\n";
    private static final String TARGET = "(S (N w) (N x))\n(S (N y) (N z))\n";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0-1 3-0\n2-1\n",
                "1-2 4-1\n3-2\n",
                "1-0 0-3\n1-2\n",
                "2-1 1-4\n2-3\n",
                "0001 1 2 S\n0001 4 1\n0001 2 0 P\n0002 3 2 S 0.9\n",
                "# Sentence pair (1)\nw x\nNULL ({ }) a ({ 2 }) b ({ }) c ({ }) d ({ 1 })\n# Sentence pair (2)\ne f g\nNULL ({ 1 2 }) y ({ }) z ({ 3 })\n"
            })
    void everyWayToWriteLinksGivesTheSameLinks(String links) throws IOException {
        assertThat(importFiles(SOURCE, TARGET, links).status()).isZero();
        assertThat(export("pharaoh")).isEqualTo("0-1 3-0\n2-1\n");
    }

    @Test
    void linksThatMayCountFromOneAreNotGuessed() throws IOException {
        assertThat(importFiles("a b c\n".repeat(10), "(S (N x) (N y) (N z))\n".repeat(10), "1-1\n".repeat(10))
                        .err())
                .contains("--link-base");
        importFiles("a b c\n".repeat(10), "(S (N x) (N y) (N z))\n".repeat(10), "1-1\n".repeat(10), "--link-base", "1");
        assertThat(export("pharaoh")).startsWith("0-0\n");
    }

    @Test
    void linksShiftedByMultiwordTokensAreNoticedAndMoved() throws IOException {
        String source = Fixtures.conllu("1-2 im _ _ _ _\n1 in _ _ _ _\n2 dem _ _ _ _\n3 Haus _ _ _ _\n")
                .concat("\n")
                .repeat(2);
        String target = "(PP (P w) (N domu))\n".repeat(2);

        assertThat(importFiles(source, target, "0-0 1-1\n".repeat(2)).err())
                .contains("links.txt, line 1", "--link-units tokens");
        importFiles(source, target, "0-0 1-1\n".repeat(2), "--link-units", "tokens");
        assertThat(export("pharaoh")).startsWith("0-0 1-0 2-1\n");
    }

    @Test
    void faultyTreesAndLinksAreSkippedOnRequest() throws IOException {
        String tree = "(S (N y) (N z))\n";
        Result result = importFiles(
                "a\nb\nc\nd\ne\n",
                tree + "(S (N y) (N z)\n" + tree + "(S (N y)) (N z))\n" + tree,
                "0-0\n0-0\n7-7\n0-0\n0-1\n",
                "--skip-bad");

        assertThat(result.err())
                .contains("pl.txt, line 2: unbalanced", "pl.txt, line 4: unbalanced", "links.txt, line 3");
        assertThat(export("source") + export("pharaoh")).isEqualTo("a\nc\ne\n0-0\n\n0-1\n");
    }

    @Test
    void tigerTreesLoseTheirGapsAndTakeTreeAlignerLinks() throws IOException {
        String tiger = """
            <corpus><s id='s'><graph><terminals><t id='1' word='a' pos='N'/><t id='2' word=',' pos='P'/><t id='3' word='b' pos='V'/><t id='4' word='c' pos='N'/><t id='5' word='d' pos='A'/></terminals>
            <nonterminals><nt id='vp' cat='VP'><edge idref='1'/><edge label='HD' idref='3'/><edge idref='5'/></nt><nt id='top' cat='S'><edge idref='vp'/><edge idref='4'/></nt></nonterminals></graph></s></corpus>""";
        importFiles(tiger, tiger, """
            <treealign><treebank id='p' filename='pl.txt'/><treebank id='d' filename='de.txt'/>
            <align type='good'><node treebank_id='p' node_id='1'/><node treebank_id='d' node_id='3'/></align>
            <align type='fuzzy'><node treebank_id='d' node_id='4'/><node treebank_id='p' node_id='5'/></align>
            <align type='good'><node treebank_id='d' node_id='vp'/><node treebank_id='p' node_id='vp'/></align></treealign>""");

        assertThat(export("penn")).isEqualTo("(S (VP (N a) (P ,) (V b)) (N c) (A d))\n");
        assertThat(run("export", project(), "--format", "pharaoh", "--annotator", "main")
                        .out())
                .isEqualTo("2-0 3?4\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "# Sentence pair (1)\nZamknij tę pokrywę\nNULL ({ 2 }) Die ({ }) Tür ({ 3 }) schließen ({ 1 })\n",
                "# Sentence pair (1)\nDie Tür schließen\nNULL ({ 1 }) Zamknij ({ 3 }) tę ({ }) pokrywę ({ 2 })\n"
            })
    void aGizaFileAloneGivesPairsAndLinksInEitherDirection(String entry) throws IOException {
        Result result = run("import", project(), file("corpus.A3.final", entry));

        assertThat(result.status()).as(result.err()).isZero();
        assertThat(export("source") + export("target") + export("pharaoh"))
                .isEqualTo("Die Tür schließen\nZamknij tę pokrywę\n1-2 2-0\n");
    }

    @Test
    void aGizaEntryWithAnEmptySideIsSkippedAndTheLinkOrderIsObeyed() throws IOException {
        Path file = file(
                "corpus.A3.final",
                "# Sentence pair (1)\nw\nNULL ({ 1 })\n# Sentence pair (2)\na b\nNULL ({ }) x ({ 2 })\n");

        assertThat(run("import", project(), file, "--link-order", "target-first")
                        .err())
                .contains("line 3: one side is empty");
        assertThat(export("source") + export("target") + export("pharaoh")).isEqualTo("a b\nx\n1-0\n");
    }
}
