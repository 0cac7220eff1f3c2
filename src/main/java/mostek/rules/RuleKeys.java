package mostek.rules;

import java.util.ArrayList;
import java.util.List;

/**
 * A rule as a B-tree key: its input, {@link #END_OF_INPUT}, then its body. Every text is preceded by its length, so no
 * word can be mistaken for structure, and the key of a shorter input is a prefix of the keys of those that continue it.
 */
final class RuleKeys {
    /** Sorts before every symbol, so a scan from an input meets its exact matches first. */
    static final char END_OF_INPUT = '!';
    /** Sorts after every symbol. */
    static final char PAST_ALL = '~';

    private final String key;
    private int at;

    private RuleKeys(String key, int at) {
        this.key = key;
        this.at = at;
    }

    static String of(List<Symbol> input) {
        return append(new StringBuilder(), input).toString();
    }

    private static StringBuilder append(StringBuilder key, List<Symbol> input) {
        for (int i = 0; i < input.size(); i++) {
            append(key.append(input.get(i).slot() ? 's' : 'w'), input.get(i).text());
        }
        return key;
    }

    static String of(Rule rule) {
        StringBuilder key = append(new StringBuilder(96), rule.input()).append(END_OF_INPUT);
        append(key, rule.body());
        return key.toString();
    }

    private static void append(StringBuilder key, Body part) {
        if (part instanceof Body.Phrase phrase) {
            append(key.append('('), phrase.label());
            for (int i = 0; i < phrase.children().size(); i++) {
                append(key, phrase.children().get(i));
            }
            key.append(')');
        } else if (part instanceof Body.Terminal word) {
            append(key.append('w'), word.form());
            append(key, word.lemma());
            append(key, word.features());

        } else if (part instanceof Body.Slot slot) {
            append(key.append('s').append(slot.index()).append(':'), slot.label());
        }
    }

    private static void append(StringBuilder key, String text) {
        (text.length() < 10 ? key.append((char) ('0' + text.length())) : key.append(text.length()))
                .append(':')
                .append(text);
    }

    static Rule rule(String key) {
        RuleKeys reader = new RuleKeys(key, 0);
        List<Symbol> input = new ArrayList<>();
        while (key.charAt(reader.at) != END_OF_INPUT) {
            input.add(reader.symbol());
        }
        reader.at++;
        return new Rule(input, (Body.Phrase) reader.body());
    }

    static Symbol symbolAt(String key, int offset) {
        return new RuleKeys(key, offset).symbol();
    }

    private Symbol symbol() {
        boolean slot = key.charAt(at++) == 's';
        return new Symbol(text(), slot);
    }

    private Body body() {
        char kind = key.charAt(at++);
        if (kind == 's') {
            return new Body.Slot(number(), text());
        }
        if (kind != '(') {
            return new Body.Terminal(text(), text(), text());
        }
        String label = text();
        List<Body> children = new ArrayList<>();
        while (key.charAt(at) != ')') {
            children.add(body());
        }
        at++;
        return new Body.Phrase(label, children);
    }

    private int number() {
        int start = at;
        at = key.indexOf(':', start) + 1;
        return Integer.parseInt(key, start, at - 1, 10);
    }

    private String text() {
        int length = number();
        at += length;
        return key.substring(at - length, at);
    }
}
