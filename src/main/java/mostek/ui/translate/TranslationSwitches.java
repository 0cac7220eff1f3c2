package mostek.ui.translate;

import static mostek.corpus.Texts.tr;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import javafx.scene.control.CheckBox;
import javafx.scene.control.CheckMenuItem;
import mostek.translate.LineTranslator;
import mostek.translate.decoder.DecoderSetup;
import mostek.translate.decoder.FullTranslator;
import mostek.translate.engines.Engine;
import mostek.translate.model.EnginePart;
import mostek.translate.patterns.PatternOptions;
import mostek.ui.common.Session;
import mostek.ui.common.Tooltips;
import mostek.ui.common.Widgets;

/** The switches that choose how the screen translates. */
final class TranslationSwitches {

    final CheckBox plain = Widgets.withId(Widgets.unsqueezed(new CheckBox(tr("The paper's algorithm only"))), "plain");
    final CheckBox rulesAlone = Widgets.withId(Widgets.unsqueezed(new CheckBox(tr("Rules alone"))), "rules-alone");
    final CheckMenuItem wide = new CheckMenuItem(tr("Search wider"));

    private final Session session;

    TranslationSwitches(Session session) {
        this.session = session;
        plain.visibleProperty().bind(session.engine().map(Engine::hasChart));
        plain.managedProperty().bind(plain.visibleProperty());
        rulesAlone.disableProperty().bind(plain.selectedProperty().and(plain.visibleProperty()));
        Tooltips.install(rulesAlone, tr("Translate a sentence that the project has as if it were new."));
        List.of(plain, rulesAlone).forEach(box -> Widgets.styled(box, "small-print"));
    }

    /** Reads the switches now, and returns a supplier that builds the chart engine's translator on the thread that calls it. */
    Supplier<FullTranslator> full(Set<Integer> leftOut) {
        int beam = wide.isSelected() ? FullTranslator.WIDE_BEAM : DecoderSetup.USUAL_BEAM;
        Set<EnginePart> without = rulesAlone.isSelected() ? Set.of(EnginePart.MEMORY) : Set.of();
        return () -> {
            FullTranslator usual = session.learning().translators().without(leftOut);
            return usual.with(usual.setup().weights(), without)
                    .with(usual.setup().reviews(), beam);
        };
    }

    /** Like {@link #full}, but for any engine. */
    Supplier<LineTranslator> of(Engine engine, Set<Integer> leftOut) {
        PatternOptions options = session.patternOptions().get();
        boolean usesMemory = !rulesAlone.isSelected();
        return engine.hasChart()
                ? full(leftOut)::get
                : () -> session.learning().translators().of(engine, options, leftOut, usesMemory);
    }

    /** The chosen engine, or the paper's algorithm if that is switched on. */
    Supplier<LineTranslator> chosen(Set<Integer> leftOut) {
        Engine engine = session.engine().get();
        return engine.hasChart() && plain.isSelected()
                ? () -> session.learning().translators().plainWithout(leftOut)
                : of(engine, leftOut);
    }
}
