package mostek.language.morphology;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BiConsumer;
import morfologik.fsa.FSA;
import morfologik.stemming.Dictionary;
import morfologik.stemming.DictionaryLookup;
import morfologik.stemming.ISequenceEncoder;
import morfologik.stemming.WordData;
import mostek.language.text.Resources;

/** A Morfologik morphological dictionary that several threads may query at once. */
public final class WordList {
    private static final Map<String, WordList> LOADED = new ConcurrentHashMap<>();

    private final Dictionary dictionary;
    private final Queue<DictionaryLookup> idle = new ConcurrentLinkedQueue<>();

    /** A lemma, and the dictionary's tag for the form. */
    public record Entry(String lemma, String tag) {}

    public static WordList of(String resource) {
        return LOADED.computeIfAbsent(resource, WordList::new);
    }

    private WordList(String resource) {
        try {
            dictionary = Dictionary.read(Resources.url(resource));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public List<Entry> lookup(String form) {
        // Morfologik refuses what it cannot encode, such as half a surrogate pair; no such word is in it anyway.
        for (int at = 0; at < form.length(); at++) {
            char character = form.charAt(at);
            if (!Character.isLetter(character) && character != '-' && character != '\'') {
                return List.of();
            }
        }
        DictionaryLookup lookup = Objects.requireNonNullElseGet(idle.poll(), () -> new DictionaryLookup(dictionary));
        List<Entry> entries = new ArrayList<>();
        for (WordData word : lookup.lookup(form)) {
            entries.add(new Entry(String.valueOf(word.getStem()), String.valueOf(word.getTag())));
        }
        idle.add(lookup);
        return entries;
    }

    /**
     * Visits each tag and form of a lemma whose tag begins with {@code tagStart}. This needs a synthesis dictionary,
     * whose keys are "lemma|tag".
     */
    public void forEachForm(String lemma, String tagStart, BiConsumer<String, String> each) {
        FSA automaton = dictionary.fsa;
        byte[] key = (lemma + "|" + tagStart).getBytes(UTF_8);
        int node = nodeAfter(key);
        if (node < 0) {
            return;
        }
        ISequenceEncoder decoder = dictionary.metadata.getSequenceEncoderType().get();
        for (ByteBuffer rest : automaton.getSequences(node)) {
            byte[] bytes = new byte[rest.remaining()];
            rest.get(bytes);
            int tagLength = 0;
            while (bytes[tagLength] != dictionary.metadata.getSeparator()) {
                tagLength++;
            }
            ByteBuffer source = ByteBuffer.allocate(key.length + tagLength)
                    .put(key)
                    .put(bytes, 0, tagLength)
                    .flip();
            ByteBuffer encoded = ByteBuffer.wrap(Arrays.copyOfRange(bytes, tagLength + 1, bytes.length));
            each.accept(
                    tagStart + new String(bytes, 0, tagLength, UTF_8), textOf(decoder.decode(null, source, encoded)));
        }
    }

    private static String textOf(ByteBuffer bytes) {
        return new String(bytes.array(), bytes.arrayOffset() + bytes.position(), bytes.remaining(), UTF_8);
    }

    /** Whether a synthesis dictionary has any form of the lemma. */
    public boolean hasLemma(String lemma) {
        return nodeAfter((lemma + "|").getBytes(UTF_8)) >= 0;
    }

    /** Returns about {@code most} lemmas of a synthesis dictionary that begin with the letters, shortest first. */
    public List<String> lemmasStartingWith(String letters, int most) {
        FSA automaton = dictionary.fsa;
        List<String> found = new ArrayList<>();
        Deque<byte[]> open = new ArrayDeque<>(List.of(letters.getBytes(UTF_8)));
        while (!open.isEmpty() && found.size() < most) {
            byte[] begun = open.remove();
            int node = nodeAfter(begun);
            for (int arc = node < 0 ? 0 : automaton.getFirstArc(node); arc != 0; arc = automaton.getNextArc(arc)) {
                byte[] longer = Arrays.copyOf(begun, begun.length + 1);
                longer[begun.length] = automaton.getArcLabel(arc);
                if (longer[begun.length] == '|') {
                    found.add(new String(begun, UTF_8));
                } else {
                    open.add(longer);
                }
            }
        }
        return found;
    }

    /** Returns the automaton's state after these bytes, or -1 if no key continues from them. */
    private int nodeAfter(byte[] letters) {
        FSA automaton = dictionary.fsa;
        int node = automaton.getRootNode();
        for (byte letter : letters) {
            int arc = automaton.getArc(node, letter);
            if (arc == 0 || automaton.isArcTerminal(arc)) {
                return -1;
            }
            node = automaton.getEndNode(arc);
        }
        return node;
    }
}
