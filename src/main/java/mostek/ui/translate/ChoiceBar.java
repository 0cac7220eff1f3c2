package mostek.ui.translate;

import static mostek.corpus.Texts.tr;

import java.util.function.Supplier;
import javafx.scene.layout.FlowPane;
import mostek.corpus.Wording;
import mostek.project.contents.Notes;
import mostek.project.review.OtherWords;
import mostek.translate.Translation;
import mostek.translate.decoder.FullTranslator;
import mostek.ui.common.LatestWork;
import mostek.ui.common.Session;
import mostek.ui.common.Widgets;

/** The other translations of the word that was clicked. Picking one prefers its rule, here and in all later sentences. */
final class ChoiceBar extends FlowPane {
    private final Session session;
    private final LatestWork work;

    ChoiceBar(Session session) {
        this.session = session;
        work = new LatestWork(session.dialogs()::showFailure);
        setId("word-choices");
        hide();
    }

    void hide() {
        work.cancel();
        Widgets.showIf(this, false);
    }

    void offer(Supplier<FullTranslator> translator, String line, Translation.Written word) {
        work.submit(cancelled -> OtherWords.of(translator.get(), line, word.index()), found -> {
            Widgets.showIf(this, found.isPresent());
            found.ifPresent(choices -> show(choices, word.text()));
        });
    }

    private void show(OtherWords found, String word) {
        getChildren()
                .setAll(Widgets.label(
                        tr("For {0}, in place of {1}:", Wording.quoted(found.source()), Wording.quoted(word)),
                        "muted"));
        Notes notes = session.project().notes();
        for (OtherWords.Choice choice : found.choices()) {
            getChildren()
                    .add(Widgets.styled(
                            Widgets.link(
                                    choice.words(),
                                    () -> session.edit(
                                            notes.taking(OtherWords.decisions(notes.reviews(), choice.decision())))),
                            "word-choice"));
        }
        getChildren()
                .add(Widgets.named(
                        Widgets.link(tr("another word…"), () -> session.writeRule(found.source(), "")), "other-word"));
    }
}
