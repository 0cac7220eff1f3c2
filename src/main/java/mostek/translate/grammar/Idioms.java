package mostek.translate.grammar;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import mostek.language.LanguagePair;
import mostek.language.text.Resources;
import mostek.rules.Review;
import mostek.rules.Rule;

/**
 * The built-in idioms and government patterns of a language pair. They have the notation of users' rules, and match as
 * those do.
 */
public record Idioms(List<Idiom> all, UserRuleIndex index) {
    private static final Map<String, Idioms> KNOWN = new ConcurrentHashMap<>();

    /** {@code example} is a source sentence that needs the rule, and {@code result} its translation. */
    public record Idiom(Rule rule, String example, String result) {}

    public static Idioms of(LanguagePair languages) {
        String name = languages.source().code() + "-" + languages.target().code();
        return KNOWN.computeIfAbsent(name, unseen -> {
            List<Idiom> all = Resources.blocks(Resources.textIfThere("/mostek/language/" + name + ".rules")).stream()
                    .map(block -> block.get(0).split(" → | \\| ", -1))
                    .map(fields ->
                            new Idiom(WrittenRuleParser.parse(fields[0], fields[1], languages), fields[2], fields[3]))
                    .toList();
            return new Idioms(
                    all,
                    new UserRuleIndex(
                            all.stream()
                                    .map(idiom -> Review.written(idiom.rule))
                                    .toList(),
                            languages.source()));
        });
    }
}
