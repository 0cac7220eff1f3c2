package mostek.translate.line;

import static mostek.support.Regex.matches;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import mostek.corpus.Tags;
import mostek.corpus.Token;
import org.jspecify.annotations.Nullable;

/**
 * Finds the tags, quotation marks and signs of emphasis that belong together. Of two pairs that cross, the one that
 * opens first counts.
 */
public final class MarkMatcher {
    private static final Pattern DOUBLE_QUOTE = Pattern.compile("[\"„“”«»]|``|''");
    private static final Pattern SINGLE_QUOTE = Pattern.compile("['‚‘’‹›]");
    private static final Pattern EMPHASIS = Pattern.compile("\\*{1,3}|_{1,3}|~~");

    private final List<Token> tokens;
    private final InlineMark.@Nullable Role[] roles;
    private final Deque<Integer> open = new ArrayDeque<>();

    MarkMatcher(List<Token> tokens) {
        this.tokens = tokens;
        roles = new InlineMark.Role[tokens.size()];
        IntStream.range(0, tokens.size()).forEach(this::read);
    }

    public static boolean isDoubleQuote(String form) {
        return form.length() <= 2 && DOUBLE_QUOTE.matcher(form).matches();
    }

    static boolean isSingleQuote(String form) {
        return form.length() == 1 && SINGLE_QUOTE.matcher(form).matches();
    }

    /** Whether the token opens or closes a pair. It is empty for a token that has no partner. */
    Optional<InlineMark.Role> roleOf(int position) {
        return Optional.ofNullable(roles[position]);
    }

    private void read(int at) {
        String form = tokens.get(at).form();
        if (Character.isLetterOrDigit(form.charAt(0))) {
            return;
        }
        if (Tags.closes(form)) {
            close(at, other -> Tags.nameOf(other).equals(Tags.nameOf(form)));
        } else if (form.startsWith("](")) {
            close(at, other -> other.endsWith("["));
        } else if (form.equals("]")) {
            open.stream()
                    .filter(other -> tokens.get(other).form().endsWith("["))
                    .findFirst()
                    .ifPresent(open::remove);
        } else if (Tags.mayOpen(form) || form.equals("[") || form.equals("![")) {
            open.push(at);
        } else if (isDoubleQuote(form)) {
            boolean opens = matches(form, "„|``")
                    || (isFreeBefore(at) && !tokens.get(at).spaceAfter());
            if (opens || !close(at, MarkMatcher::isDoubleQuote)) {
                open.push(at);
            }
        } else if (isSingleQuote(form) || EMPHASIS.matcher(form).matches()) {
            boolean closed = at > 0
                    && !tokens.get(at - 1).spaceAfter()
                    && isFreeAfter(at)
                    && close(at, isSingleQuote(form) ? MarkMatcher::isSingleQuote : form::equals);
            if (!closed && isFreeBefore(at) && !tokens.get(at).spaceAfter()) {
                open.push(at);
            }
        }
    }

    private boolean isFreeBefore(int at) {
        return at == 0
                || tokens.get(at - 1).spaceAfter()
                || (!open.isEmpty() && open.peek() == at - 1)
                || matches(tokens.get(at - 1).form(), "[(/]")
                || Tags.isSeparator(tokens.get(at - 1).form());
    }

    private boolean isFreeAfter(int at) {
        return at + 1 == tokens.size()
                || tokens.get(at).spaceAfter()
                || !Character.isLetterOrDigit(tokens.get(at + 1).form().charAt(0));
    }

    private boolean close(int at, Predicate<String> isPartner) {
        Optional<Integer> partner = open.stream()
                .filter(other -> isPartner.test(tokens.get(other).form()))
                .findFirst();
        partner.ifPresent(other -> {
            open.removeIf(inner -> inner >= other);
            roles[other] = InlineMark.Role.OPENS;
            roles[at] = InlineMark.Role.CLOSES;
        });
        return partner.isPresent();
    }
}
