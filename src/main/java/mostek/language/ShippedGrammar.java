package mostek.language;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import mostek.language.morphology.Lexicon;
import mostek.language.morphology.Morphology;
import mostek.language.parser.AllowedArc;
import mostek.language.parser.Parser;
import mostek.language.text.Resources;
import mostek.support.Derived;

/** The lexicon and grammar files of a language, each read when it is first needed. Threads may share it. */
public final class ShippedGrammar {
    public final Lexicon lexicon;
    public final Supplier<Parser> parser;
    public final Supplier<List<AllowedArc>> allowedArcs;

    public ShippedGrammar(String code, Function<Lexicon, Morphology> morphology) {
        String name = "/mostek/language/" + code;
        lexicon = new Lexicon(Resources.text(name + ".lexicon"));
        parser = Derived.once(() -> new Parser(morphology.apply(lexicon), Resources.text(name + ".grammar")));
        allowedArcs = Derived.once(() -> AllowedArc.allowedBy(Resources.text(name + ".grammar")));
    }
}
