package mostek.language.known;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import mostek.corpus.Languages;
import mostek.language.Language;
import mostek.language.LanguagePair;
import mostek.language.Tokenizer;
import mostek.language.german.German;
import mostek.language.morphology.Lexicon;
import mostek.language.polish.Polish;
import mostek.language.synthesis.Paradigms;
import mostek.language.synthesis.Synthesis;

/** The languages as Mostek ships them, before their parsers have learned from any project. */
public final class KnownLanguages {
    private static final Map<String, Language> BY_CODE = new ConcurrentHashMap<>();

    private KnownLanguages() {}

    private record Unknown(String code, Tokenizer tokenizer, Synthesis synthesis) implements Language {}

    public static Language of(String code) {
        return BY_CODE.computeIfAbsent(code, unseen -> switch (code) {
            case German.CODE -> new German();
            case Polish.CODE -> new Polish();
            default -> new Unknown(code, new Tokenizer(new Lexicon("")), new Synthesis(Paradigms.NONE));
        });
    }

    public static LanguagePair of(Languages codes) {
        return new LanguagePair(of(codes.source()), of(codes.target()));
    }
}
