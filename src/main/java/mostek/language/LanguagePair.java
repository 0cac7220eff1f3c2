package mostek.language;

import mostek.corpus.Languages;

/** The two languages of a project. */
public record LanguagePair(Language source, Language target) {
    public Languages codes() {
        return new Languages(source.code(), target.code());
    }
}
