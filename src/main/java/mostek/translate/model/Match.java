package mostek.translate.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import mostek.language.synthesis.SourceWord;
import mostek.rules.Composer;
import mostek.rules.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * The paper's anchor: a run of words and slots in the sentence, with the places where the pairs have the same run. While
 * it has places, some rule's input is it or begins with it.
 */
public final class Match {

    /** Of a common run, only so many places, evenly spread, are tried with a slot. */
    private static final int MOST_PLACES_FOR_SLOTS = 250;

    public final int start;
    public final int end;
    public final List<Symbol> symbols;
    /** The sentence's stretch for each symbol. */
    public final List<Stretch> stretches;

    public final @Nullable Match previous;

    final List<Place> places;

    /** From {@code start} up to {@code end}. */
    public record Stretch(int start, int end) {}

    /** Where an example has the run; {@code slots} are its phrases for the run's slots. */
    record Place(Example example, int start, int end, List<Example.Phrase> slots) {}

    private Match(@Nullable Match previous, Symbol symbol, Stretch stretch, List<Place> places) {
        this.previous = previous;
        this.places = places;
        start = previous == null ? stretch.start() : previous.start;
        end = stretch.end();
        symbols = plus(previous == null ? List.of() : previous.symbols, symbol);
        stretches = plus(previous == null ? List.of() : previous.stretches, stretch);
    }

    private static <T> List<T> plus(List<T> list, T item) {
        List<T> longer = new ArrayList<>(list.size() + 1);
        longer.addAll(list);
        longer.add(item);
        return longer;
    }

    public static Match ofWord(Model model, SourceWord word, int position) {
        return new Match(
                null,
                Symbol.word(word.token().form()),
                new Stretch(position, position + 1),
                model.placesOf(word).stream()
                        .map(place -> new Place(place.example(), place.position(), place.position() + 1, List.of()))
                        .toList());
    }

    /** A slot and then a word. It is looked for from the word, as phrases of one label are everywhere. */
    public static Match ofSlotBefore(String label, int start, Match word) {
        List<Place> found = new ArrayList<>();
        for (Place place : sample(word.places, MOST_PLACES_FOR_SLOTS)) {
            for (Example.Phrase phrase : place.example().endingAt.get(place.start())) {
                if (phrase.label().equals(label)) {
                    found.add(new Place(place.example(), phrase.start(), place.end(), List.of(phrase)));
                }
            }
        }
        return new Match(
                new Match(null, Symbol.slot(label), new Stretch(start, word.start), List.of()),
                word.symbols.get(0),
                word.stretches.get(0),
                found);
    }

    static <T> List<T> sample(List<T> all, int most) {
        return all.size() <= most
                ? all
                : IntStream.range(0, most)
                        .mapToObj(i -> all.get((int) ((long) i * all.size() / most)))
                        .toList();
    }

    public int slots() {
        int slots = 0;
        for (Symbol symbol : symbols) {
            slots += symbol.slot() ? 1 : 0;
        }
        return slots;
    }

    public int count() {
        return places.size();
    }

    public boolean takesWord() {
        return symbols.size() - slots() < Composer.MOST_WORDS;
    }

    /** Two slots never stand side by side: such rules come from the grammar. */
    public boolean takesSlot() {
        return slots() < Composer.MOST_SLOTS && !symbols.get(symbols.size() - 1).slot();
    }

    public Match then(SourceWord word) {
        List<Place> found = new ArrayList<>();
        for (Place place : places) {
            SourceWord[] source = place.example().source;
            if (place.end() < source.length && source[place.end()].key().equals(word.key())) {
                found.add(new Place(place.example(), place.start(), place.end() + 1, place.slots()));
            }
        }
        return new Match(this, Symbol.word(word.token().form()), new Stretch(end, end + 1), found);
    }

    public Match then(String label, int slotEnd) {
        List<Place> found = new ArrayList<>();
        for (Place place : sample(places, MOST_PLACES_FOR_SLOTS)) {
            for (Example.Phrase phrase : place.example().startingAt.get(place.end())) {
                if (phrase.label().equals(label)) {
                    found.add(new Place(place.example(), place.start(), phrase.end(), plus(place.slots(), phrase)));
                }
            }
        }
        return new Match(this, Symbol.slot(label), new Stretch(end, slotEnd), found);
    }

    /** The words that follow the run in the pairs, each with the number of its places. */
    public Map<Symbol, Integer> continuations() {
        Map<Symbol, Integer> next = new LinkedHashMap<>();
        places.stream()
                .filter(place -> place.end() < place.example().source.length)
                .forEach(place -> next.merge(
                        Symbol.word(place.example().source[place.end()].token().form()), 1, Integer::sum));
        return next;
    }
}
