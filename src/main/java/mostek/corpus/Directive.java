package mostek.corpus;

import static mostek.corpus.Texts.tr;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * An instruction in a user's rule about a word's form or position, as in "Einstellung → [plural]". It gives no
 * translation, and the generator obeys it whichever rule translates the word.
 */
public enum Directive {
    SINGULAR(Topic.NUMBER),
    PLURAL(Topic.NUMBER),
    NOMINATIVE(Topic.CASE),
    GENITIVE(Topic.CASE),
    DATIVE(Topic.CASE),
    ACCUSATIVE(Topic.CASE),
    INSTRUMENTAL(Topic.CASE),
    LOCATIVE(Topic.CASE),
    PERFECTIVE(Topic.ASPECT),
    IMPERFECTIVE(Topic.ASPECT),
    INFINITIVE(Topic.MOOD),
    IMPERATIVE(Topic.MOOD),
    BEFORE(Topic.PLACE),
    AFTER(Topic.PLACE),
    FIRST(Topic.PLACE),
    LAST(Topic.PLACE),
    SUBJECT_BEFORE(Topic.SUBJECT),
    SUBJECT_AFTER(Topic.SUBJECT);

    /** What a directive controls. A word obeys at most one directive for each topic. */
    public enum Topic {
        NUMBER,
        CASE,
        ASPECT,
        MOOD,
        PLACE,
        SUBJECT
    }

    public final Topic topic;

    Directive(Topic topic) {
        this.topic = topic;
    }

    /** The directive as it is written in a rule, such as "[subject-after]". */
    public String notation() {
        return "[" + name().toLowerCase(Locale.ROOT).replace('_', '-') + "]";
    }

    public static Optional<Directive> parse(String text) {
        return text.startsWith("[")
                ? Stream.of(values())
                        .filter(each -> each.notation().equalsIgnoreCase(text))
                        .findFirst()
                : Optional.empty();
    }

    public static List<Directive> on(Topic topic) {
        return Stream.of(values()).filter(each -> each.topic == topic).toList();
    }

    /** The name of its number or case in an inflection, such as "plur" or "gen". */
    public String feature() {
        return name().toLowerCase(Locale.ROOT).substring(0, topic == Topic.NUMBER ? 4 : 3);
    }

    /** A short localised name for menus. */
    public String title() {
        return switch (this) {
            case SINGULAR -> tr("singular");
            case PLURAL -> tr("plural");
            case NOMINATIVE -> tr("nominative");
            case GENITIVE -> tr("genitive");
            case DATIVE -> tr("dative");
            case ACCUSATIVE -> tr("accusative");
            case INSTRUMENTAL -> tr("instrumental");
            case LOCATIVE -> tr("locative");
            case PERFECTIVE -> tr("once (perfective)");
            case IMPERFECTIVE -> tr("lasting (imperfective)");
            case INFINITIVE -> tr("infinitive");
            case IMPERATIVE -> tr("order");
            case BEFORE -> tr("before its word");
            case AFTER -> tr("after its word");
            case FIRST -> tr("at the start");
            case LAST -> tr("at the end");
            case SUBJECT_BEFORE -> tr("after its subject");
            case SUBJECT_AFTER -> tr("before its subject");
        };
    }

    /** A localised sentence, without a full stop, that says what the directive does to the word. */
    public String describe(String word) {
        return switch (this) {
            case SINGULAR, PLURAL, NOMINATIVE, GENITIVE, DATIVE, ACCUSATIVE, INSTRUMENTAL, LOCATIVE ->
                tr("{0} is put in the {1}", word, title());
            case PERFECTIVE -> tr("{0} names a single, finished act (perfective)", word);
            case IMPERFECTIVE -> tr("{0} names a lasting or repeated act (imperfective)", word);
            case INFINITIVE -> tr("{0} is an infinitive in place of an order", word);
            case IMPERATIVE -> tr("{0} is an order in place of an infinitive", word);
            case BEFORE -> tr("{0} goes, with its own words, just before the word that it belongs to", word);
            case AFTER -> tr("{0} goes, with its own words, just after the word that it belongs to", word);
            case FIRST -> tr("{0} goes, with its own words, first in its phrase or clause", word);
            case LAST -> tr("{0} goes, with its own words, last in its phrase or clause", word);
            case SUBJECT_BEFORE -> tr("{0} follows its subject", word);
            case SUBJECT_AFTER -> tr("{0} goes before its subject", word);
        };
    }
}
