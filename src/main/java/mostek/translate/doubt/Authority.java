package mostek.translate.doubt;

import static mostek.corpus.Texts.tr;

import java.util.Locale;

/** The source that supports a word's translation, the most trusted first. */
public enum Authority {
    PERSON,
    FINISHED_PAIRS,
    SUGGESTED_LINKS,
    DICTIONARY,
    GUESS,
    /** The word is unknown. */
    NOBODY;

    /** The name in JSON and other outputs, such as "finished-pairs". */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public String title() {
        return switch (this) {
            case PERSON -> tr("a person");
            case FINISHED_PAIRS -> tr("finished pairs");
            case SUGGESTED_LINKS -> tr("suggested links");
            case DICTIONARY -> tr("the dictionary");
            case GUESS -> tr("a guess");
            case NOBODY -> tr("nobody");
        };
    }
}
