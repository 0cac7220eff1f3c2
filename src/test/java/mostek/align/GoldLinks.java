package mostek.align;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import mostek.Fixtures;
import mostek.corpus.AlignedPair;
import mostek.corpus.Alignment;
import mostek.corpus.Annotation;
import mostek.corpus.DictionaryEntry;
import mostek.corpus.Languages;
import mostek.corpus.Pair;
import mostek.formats.ReadOptions;
import mostek.formats.dictionaries.DictionaryFile;
import mostek.language.Dictionary;
import mostek.language.known.KnownLanguages;
import mostek.project.contents.PairParser;
import mostek.project.exchange.ParallelFiles;

/** The shared sets with gold links, parsed, each with a suggester that has not seen those links. */
record GoldLinks(String name, List<AlignedPair> gold, Suggester suggester) {
    private static final Map<String, List<Pair>> PARSED = new HashMap<>();

    /** The German–Polish sets, whose links are model-labelled. */
    static List<GoldLinks> polish() throws IOException {
        List<DictionaryEntry> freeDict = DictionaryFile.read(
                Fixtures.shared("dictionaries/freedict-deu-pol.index"), Languages.GERMAN_POLISH, warning -> {});
        return List.of(
                of("de-pl, 120 pairs", "gold-links/de-pl", "pl", 120, List.of()),
                of("de-pl, 120 pairs, FreeDict", "gold-links/de-pl", "pl", 120, freeDict),
                of("de-pl, 3,000 pairs", "gold-links/de-pl", "pl", 3000, List.of()),
                of("printer, 365 pairs", "printer", "pl", 365, List.of()));
    }

    /** The same links, with the Polish read as a language that Mostek has no parser and no dictionary for. */
    static List<GoldLinks> unparsed() throws IOException {
        return List.of(
                of("de-pl unparsed, 500 pairs", "gold-links/de-pl", "cs", 500, List.of()),
                of("de-pl unparsed, 3,000 pairs", "gold-links/de-pl", "cs", 3000, List.of()),
                of("printer unparsed, 365 pairs", "printer", "cs", 365, List.of()));
    }

    /** RWTH Aachen's links are for non-commercial use only, so they measure the weights and never tune them. */
    static GoldLinks english() throws IOException {
        return of("de-en, 508 pairs", "gold-links/de-en", "en", 508, List.of());
    }

    private static GoldLinks of(String name, String data, String target, int size, List<DictionaryEntry> dictionary)
            throws IOException {

        Languages languages = new Languages("de", target);
        Path folder = Fixtures.shared(data);
        List<Pair> pairs = PARSED.computeIfAbsent(data + target, key -> {
                    List<Pair> read = new ArrayList<>();
                    new ParallelFiles(
                                    folder.resolve("source.txt"),
                                    folder.resolve("target.txt"),
                                    Optional.empty(),
                                    true,
                                    ReadOptions.DETECT)
                            .read(languages, warning -> {}, each -> read.add(each.pair()));
                    return read.parallelStream()
                            .map(new PairParser(
                                    KnownLanguages.of("de").parser(),
                                    KnownLanguages.of(target).parser())::complete)
                            .toList();
                })
                .subList(0, size);
        List<String> links = Files.readAllLines(folder.resolve("gold.links"));
        return new GoldLinks(
                name,
                pairs.stream()
                        .filter(pair -> pair.id() <= links.size())
                        .map(pair -> new AlignedPair(pair, Fixtures.links(links.get(pair.id() - 1))))
                        .toList(),
                new Suggester(
                        KnownLanguages.of(languages),
                        new Dictionary(languages, dictionary, true),
                        pairs.stream(),
                        share -> {}));
    }

    List<Alignment> links() {
        return gold.stream().map(AlignedPair::alignment).toList();
    }

    /** Goes through the pairs as an annotator would, who leaves each with its gold links. Gives what was suggested. */
    List<Alignment> replay(Suggester by, BiConsumer<AlignedPair, LinkMemory> beforeEach) {
        LinkMemory memory = new LinkMemory();
        List<Alignment> suggested = new ArrayList<>();
        for (AlignedPair each : gold) {
            beforeEach.accept(each, memory);
            Alignment links = Suggestion.links(by.suggest(each.pair(), Annotation.NONE, memory));
            suggested.add(links);
            memory.add(
                    each.pair(),
                    Annotation.finished(each.alignment())
                            .rejecting(links.without(each.alignment()::joins).links()));
        }
        return suggested;
    }
}
