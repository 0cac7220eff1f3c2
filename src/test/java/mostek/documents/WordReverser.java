package mostek.documents;

import static java.util.stream.Collectors.joining;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** A stand-in translator. It reverses the words of a passage, and each pair of tags stays round its own words. */
final class WordReverser {
    private static final Pattern PART = Pattern.compile(
            "(?s)<c(\\d+)>.*?</c\\1>|</?g\\d+>|<[xn]\\d+/?>|<br id=\"\\d+\"/>|(?:[^\\s<]++|<(?!/?[gcxn]\\d|br ))++|<");

    private WordReverser() {}

    static String reversed(String passage) {
        Deque<List<String>> open = new ArrayDeque<>(List.of(new ArrayList<>()));
        for (MatchResult part : PART.matcher(passage).results().toList()) {
            if (part.group().matches("<g\\d+>") && passage.contains(part.group().replace("<", "</"))) {
                open.push(new ArrayList<>());
            } else if (part.group().matches("</g\\d+>") && open.size() > 1) {
                String inside = String.join(" ", open.pop());
                open.getFirst().add(0, part.group().replace("/", "") + inside + part.group());
            } else {
                open.getFirst().add(0, part.group());
            }
        }
        return open.stream().map(words -> String.join(" ", words)).collect(joining(" "));
    }
}
