package mostek.ui.shell;

import static java.util.stream.Collectors.joining;
import static mostek.corpus.Texts.tr;

import mostek.language.text.Resources;
import mostek.project.store.Version;

/** What Mostek is, and what it is built on. The list is the table in the manual's page on licences. */
final class About {
    private About() {}

    static String title() {
        return Version.named();
    }

    static String text() {
        return tr("A workbench for machine translation from very little data, after Jassem and Kowalski (2007).")
                + "\n\n" + tr("It is built on these libraries and data:") + "\n\n"
                + Resources.text("/mostek/licences.md")
                        .lines()
                        .filter(line -> line.startsWith("| ["))
                        .map(About::entry)
                        .collect(joining("\n\n"));
    }

    private static String entry(String row) {
        return row.replaceFirst("\\| \\[(.*?)]\\((.*?)\\) \\| (.*?) \\|.*", "$1 · $3\n$2");
    }
}
