package mostek.rules;

import java.util.ArrayList;
import java.util.Arrays;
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
        return new KeyBuffer().add(input).toString();
    }

    static String of(Rule rule) {
        return bufferOf(rule).toString();
    }

    static KeyBuffer bufferOf(Rule rule) {
        return new KeyBuffer().add(rule.input()).add(END_OF_INPUT).add(rule.body());
    }

    /** A key being built. A {@link StringBuilder} would copy itself at the first Polish letter, in each of millions of rules. */
    static final class KeyBuffer {
        char[] letters = new char[64];
        int length;

        private void makeRoom(int more) {
            if (length + more > letters.length) {
                letters = Arrays.copyOf(letters, 2 * (length + more));
            }
        }

        private KeyBuffer add(char letter) {
            makeRoom(1);
            letters[length++] = letter;
            return this;
        }

        private KeyBuffer add(int number) {
            return (number < 10 ? this : add(number / 10)).add((char) ('0' + number % 10));
        }

        private KeyBuffer add(String text) {
            add(text.length()).add(':').makeRoom(text.length());
            text.getChars(0, text.length(), letters, length);
            length += text.length();
            return this;
        }

        private KeyBuffer add(List<Symbol> input) {
            for (int i = 0; i < input.size(); i++) {
                add(input.get(i).slot() ? 's' : 'w').add(input.get(i).text());
            }
            return this;
        }

        private KeyBuffer add(Body part) {
            if (part instanceof Body.Phrase phrase) {
                add('(').add(phrase.label());
                for (int i = 0; i < phrase.children().size(); i++) {
                    add(phrase.children().get(i));
                }
                add(')');
            } else if (part instanceof Body.Terminal word) {
                add('w').add(word.form()).add(word.lemma()).add(word.features());
            } else if (part instanceof Body.Slot slot) {
                add('s').add(slot.index()).add(':').add(slot.label());
            }
            return this;
        }

        @Override
        public String toString() {
            return new String(letters, 0, length);
        }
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
