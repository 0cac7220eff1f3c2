package mostek.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import mostek.corpus.Link;
import mostek.corpus.Pair;

/**
 * What the {@link RuleIndex} keeps of the first occurrence of each rule, so that a rule can be drawn and searched for without
 * reading a pair.
 *
 * @param links the rule's own word links
 * @param sourceLemmas the lemmas of the rule's source words, between spaces
 */
public record FirstOccurrence(List<Link> links, String sourceLemmas) {
    static FirstOccurrence of(Pair pair, RuleOccurrence occurrence) {
        StringJoiner lemmas = new StringJoiner(" ");
        int at = occurrence.start();
        for (Symbol symbol : occurrence.rule().input()) {
            if (!symbol.slot()) {
                while (at < occurrence.end() && !pair.source().form(at).equals(symbol.text())) {
                    at++;
                }
                if (at < occurrence.end()) {
                    lemmas.add(pair.source().tokens().get(at++).key());
                }
            }
        }
        return new FirstOccurrence(occurrence.links(), lemmas.toString());
    }

    /** Stores the number of links as one character, then each link as three, and then the lemmas. */
    String encoded() {
        StringBuilder text = new StringBuilder().append((char) links.size());
        links.forEach(link ->
                text.append((char) link.source()).append((char) link.target()).append(link.sure() ? '-' : '?'));
        return text.append(sourceLemmas).toString();
    }

    static FirstOccurrence decoded(String text) {
        List<Link> links = new ArrayList<>();
        int end = 1 + 3 * text.charAt(0);
        for (int at = 1; at < end; at += 3) {
            links.add(new Link(text.charAt(at), text.charAt(at + 1), text.charAt(at + 2) == '-'));
        }
        return new FirstOccurrence(links, text.substring(end));
    }
}
