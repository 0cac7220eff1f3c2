package mostek.translate;

import static mostek.corpus.Texts.tr;

import java.util.List;
import java.util.Locale;

/** The four engines. */
public enum EngineKind {
    CHART,
    PATTERNS,
    EXAMPLES,
    PHRASES;

    public String title() {
        return switch (this) {
            case CHART -> tr("Chart engine");
            case PATTERNS -> tr("Pattern engine");
            case EXAMPLES -> tr("Example engine");
            case PHRASES -> tr("Phrase engine");
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Its place in every list of the engines, from 0. */
    public int position() {
        return List.of(values()).indexOf(this);
    }
}
