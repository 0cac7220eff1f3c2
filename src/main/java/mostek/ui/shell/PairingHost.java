package mostek.ui.shell;

import static mostek.corpus.Texts.tr;

import java.nio.file.Path;
import mostek.corpus.Languages;
import mostek.project.pairing.DocumentPair;
import mostek.project.pairing.PairingTable;
import mostek.project.pairing.SampleDocuments;
import mostek.ui.common.BusyOverlay;
import mostek.ui.common.Dialogs;
import mostek.ui.pairing.PairingPage;

/** Shows the page for two documents in place of the welcome page or the project. */
final class PairingHost implements PairingPage.Host {
    private final Workbench workbench;
    private final PairingPage page;
    private final Settings settings;

    PairingHost(Workbench workbench, BusyOverlay busy, Settings settings) {
        this.workbench = workbench;
        this.settings = settings;
        page = new PairingPage(this, workbench.dialogs(), busy, settings.pairingFile());
    }

    void open() {
        commandsChanged();
        page.resume();
    }

    boolean openWith(PairingTable table, Path folder) {
        return page.startWith(table, folder);
    }

    @Override
    public Dialogs.Destination destination() {
        return workbench.importExport().destination();
    }

    @Override
    public void add(PairingTable table, Path folder, Languages languages, Runnable onAdded) {
        workbench.importExport().addWithLinks(table, folder, languages, () -> {
            onAdded.run();
            leave();
        });
    }

    @Override
    public void commandsChanged() {
        workbench.showPage(page, tr("Pairing"), page.commands());
    }

    @Override
    public DocumentPair sample() {
        DocumentPair sample = SampleDocuments.copyIn(settings.projectsFolder());
        workbench.dialogs().startIn(sample.source().resolveSibling(""));
        return sample;
    }

    @Override
    public void leave() {
        workbench.closePage();
    }
}
