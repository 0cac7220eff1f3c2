package mostek.corpus;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * A sequence of words.
 *
 * @param dependencies one for each token, or none when the sentence has no dependency tree
 */
public record Sentence(List<Token> tokens, List<Multiword> multiwords, List<Dependency> dependencies) {
    /** The longest sentence that is accepted. It stops a file with no line breaks from being read as one sentence. */
    public static final int MAX_WORDS = 1000;

    public Sentence {
        tokens = List.copyOf(tokens);
        multiwords = List.copyOf(multiwords);
        dependencies = List.copyOf(dependencies);
        if (!dependencies.isEmpty() && dependencies.size() != tokens.size()) {
            throw new IllegalArgumentException("not every word has a head");
        }
        for (Multiword multiword : multiwords) {
            if (multiword.start() < 0 || multiword.end() <= multiword.start() || multiword.end() > tokens.size()) {
                throw new IllegalArgumentException("the multiword token " + multiword.form() + " is out of range");
            }
        }
    }

    public static Sentence of(List<Token> tokens) {
        return new Sentence(tokens, List.of(), List.of());
    }

    public static Sentence ofForms(List<String> forms) {
        List<Token> tokens = new ArrayList<>(forms.size());
        for (String form : forms) {
            tokens.add(Token.plain(tokens.size(), form, " "));
        }
        return of(tokens);
    }

    public int size() {
        return tokens.size();
    }

    public String form(int position) {
        return tokens.get(position).form();
    }

    public List<String> forms() {
        return tokens.stream().map(Token::form).toList();
    }

    /** Whether the word is written as an ending of the one before it, as "em" in "zrobiłem". */
    public boolean isClitic(int position) {
        for (Multiword multiword : multiwords) {
            if (multiword.start() < position && position < multiword.end()) {
                return String.join("", forms().subList(multiword.start(), multiword.end()))
                        .equals(multiword.form());
            }
        }
        return false;
    }

    /** Whether the word is the first, and has a capital that its lemma lacks. */
    public boolean hasOpeningCapital(int position) {
        Token token = tokens.get(position);
        return position == 0
                && !token.lemma().isEmpty()
                && Character.isLowerCase(token.lemma().charAt(0))
                && Character.isUpperCase(token.form().charAt(0))
                && token.form().chars().skip(1).noneMatch(Character::isUpperCase);
    }

    public Optional<Multiword> multiwordStartingAt(int position) {
        return multiwords.stream().filter(each -> each.start() == position).findFirst();
    }

    /** The sentence as it was written. */
    public String text() {
        StringBuilder text = new StringBuilder();
        int position = 0;
        while (position < size()) {
            Multiword written =
                    multiwordStartingAt(position).orElse(new Multiword(position, position + 1, form(position)));
            position = written.end();
            text.append(written.form());
            if (position < size()) {
                text.append(tokens.get(position - 1).space());
            }
        }
        return text.toString();
    }

    /** The sentence with new token ids. {@code ids} gives the id for each position. */
    public Sentence withIds(IntUnaryOperator ids) {
        return new Sentence(
                IntStream.range(0, size())
                        .mapToObj(at -> {
                            Token old = tokens.get(at);
                            return new Token(
                                    ids.applyAsInt(at),
                                    old.form(),
                                    old.lemma(),
                                    old.tag(),
                                    old.fineTag(),
                                    old.features(),
                                    old.space());
                        })
                        .toList(),
                multiwords,
                dependencies);
    }

    public int unusedId() {
        return tokens.stream().mapToInt(Token::id).max().orElse(-1) + 1;
    }

    public boolean idsArePositions() {
        for (int i = 0; i < size(); i++) {
            if (tokens.get(i).id() != i) {
                return false;
            }
        }
        return true;
    }
}
