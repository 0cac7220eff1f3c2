package mostek.project.pairing;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static mostek.corpus.Texts.tr;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import mostek.align.sentences.Bead;
import mostek.corpus.DictionaryEntry;
import mostek.corpus.Languages;
import mostek.documents.DocumentKind;
import mostek.documents.DocumentReader;
import mostek.formats.InputException;
import mostek.formats.LanguageDetector;
import mostek.formats.TextLines;
import mostek.language.LanguagePair;
import mostek.language.known.KnownLanguages;
import mostek.project.contents.Progress;

/** A document and its translation, or two folders of them. A document in several languages may be both. */
public record DocumentPair(Path source, Path target, Optional<Charset> encoding) {
    private static final double CLEAR_LEAD = 0.2;

    /** The least share of sentences that shows a language. A manual in thirty languages still has this much of each. */
    private static final double LEAST_SHARE = 0.005;

    private static final double CLEAR_SHARE = 0.3;

    private record Text(List<String> paragraphs, boolean mayBeCut) {}

    /** The sentences of each side that are in that side's language, and the borders between the files. */
    private record Filtered(MonolingualText sources, MonolingualText targets, List<Bead> borders) {
        static Filtered of(List<Text> sourceFiles, List<Text> targetFiles, LanguagePair languages) {
            Filtered filtered = new Filtered(
                    new MonolingualText(languages.source()),
                    new MonolingualText(languages.target()),
                    new ArrayList<>());
            for (int file = 0; file < sourceFiles.size(); file++) {
                int sources = filtered.sources.sentences.size();
                int targets = filtered.targets.sentences.size();
                filtered.borders.add(new Bead(sources, sources, targets, targets, 1));
                Text source = sourceFiles.get(file);
                Text target = targetFiles.get(file);
                List<MonolingualText.Judged> own = filtered.sources.judged(source.paragraphs, source.mayBeCut);
                List<MonolingualText.Judged> other = filtered.targets.judged(target.paragraphs, target.mayBeCut);
                // In a multilingual document, each side's sentences are foreign to the other side, but not
                // untranslated.
                boolean isShared = source.equals(target);
                filtered.sources.add(own, isShared ? List.of() : other);
                filtered.targets.add(other, isShared ? List.of() : own);
            }
            return filtered;
        }

        /** The lesser of the sides' shares of sentences that are surely in their language. */
        double share() {
            return Stream.of(sources, targets)
                    .mapToDouble(side -> side.certain / Math.max(1.0, side.sentences.size() + side.foreign))
                    .min()
                    .orElse(0);
        }
    }

    /** Reads both documents, and refuses them if they are in one language or are no translation of each other. */
    public TablePairer read(
            Languages languages, Stream<DictionaryEntry> dictionary, Consumer<String> warnings, Progress progress) {
        List<List<Text>> sides = List.of(new ArrayList<>(), new ArrayList<>());
        for (List<Path> files : matched(languages, warnings)) {
            for (int side = 0; side < 2; side++) {
                Path file = files.get(side);
                String task = tr("Reading {0}", String.valueOf(file.getFileName()));
                progress.report(task, 0);
                sides.get(side)
                        .add(
                                side == 1 && file.equals(files.get(0))
                                        ? sides.get(0).get(sides.get(0).size() - 1)
                                        : new Text(
                                                DocumentReader.paragraphs(
                                                        file,
                                                        languages,
                                                        encoding,
                                                        warnings,
                                                        share -> progress.report(task, share)),
                                                DocumentKind.isPdf(file)));
            }
        }
        Filtered filtered = inTheirLanguages(sides, languages, warnings);
        PairingTable table = new PairingTable(
                source.equals(target)
                        ? String.valueOf(source.getFileName())
                        : source.getFileName() + " + " + target.getFileName(),
                filtered.sources.sentences,
                filtered.targets.sentences,
                filtered.borders,
                // In a single file, each side has also counted the other side's sentences as foreign.
                source.equals(target)
                        ? Math.max(0, filtered.sources.foreign - filtered.targets.sentences.size())
                        : filtered.sources.foreign + filtered.targets.foreign,
                List.of());
        TablePairer pairer = TablePairer.withChaptersInOrder(table, dictionary.toList(), progress);
        if (!pairer.areRelated()) {
            throw new InputException(
                    source + " + " + target,
                    tr("these seem unrelated: one is no translation of the other"),
                    tr("Check that they are the same document in two languages"));
        }
        return pairer;
    }

    private Filtered inTheirLanguages(List<List<Text>> sides, Languages languages, Consumer<String> warnings) {
        LanguagePair known = KnownLanguages.of(languages);
        Filtered given = Filtered.of(sides.get(0), sides.get(1), known);
        boolean hasDictionaries = languages.equals(Languages.GERMAN_POLISH);
        if (hasDictionaries && given.share() >= CLEAR_SHARE) {
            return given;
        }
        Filtered swapped = Filtered.of(sides.get(1), sides.get(0), known);
        boolean sentencesTell = hasDictionaries && Math.max(given.share(), swapped.share()) >= LEAST_SHARE;
        if (sentencesTell
                ? swapped.share() <= given.share()
                : !areSwapped(sides, given.sources.judge, given.targets.judge, languages)) {
            return given;
        }
        warnings.accept(tr("{0} is in {1}, so the two were swapped.", source, languages.targetName()));
        return swapped;
    }

    /**
     * Whether the two documents were given in the wrong order, judged by their whole texts. A side in a wrong language is
     * refused.
     */
    private boolean areSwapped(
            List<List<Text>> sides, LexiconLanguageCheck sources, LexiconLanguageCheck targets, Languages languages) {
        List<Optional<String>> found = new ArrayList<>();
        for (int side = 0; side < 2; side++) {
            List<String> text = sides.get(side).stream()
                    .flatMap(file -> file.paragraphs.stream())
                    .toList();
            Path name = side == 0 ? source : target;
            if (text.isEmpty()) {
                throw new InputException(
                        name, tr("there is no text in it"), tr("Give docx, odt, PDF, HTML, Markdown or text"));
            }
            double lead = sources.shareOf(text) - targets.shareOf(text);
            Optional<String> bySigns = LanguageDetector.detect(text);
            found.add(bySigns.or(() -> Math.abs(lead) < CLEAR_LEAD || !languages.equals(Languages.GERMAN_POLISH)
                    ? Optional.empty()
                    : Optional.of(lead > 0 ? languages.source() : languages.target())));
            if (bySigns.filter(code -> !List.of(languages.source(), languages.target())
                                    .contains(code))
                            .isPresent()
                    && Math.max(sources.shareOf(text), targets.shareOf(text)) < 0.5) {
                throw new InputException(
                        name,
                        tr("this is in {0}", Languages.name(bySigns.orElseThrow())),
                        tr("Give one document in {0} and one in {1}", languages.sourceName(), languages.targetName()));
            }
        }
        boolean ownLanguage = found.get(0)
                .filter(List.of(languages.source(), languages.target())::contains)
                .isPresent();
        if ((ownLanguage && found.get(0).equals(found.get(1))) || sides.get(0).equals(sides.get(1))) {
            throw new InputException(
                    source + " + " + target,
                    tr(
                            "both are in the same language ({0})",
                            found.get(0).map(Languages::name).orElse("?")),
                    tr("Give one document in {0} and one in {1}", languages.sourceName(), languages.targetName()));
        }
        return found.equals(List.of(Optional.of(languages.target()), Optional.of(languages.source())));
    }

    private List<List<Path>> matched(Languages languages, Consumer<String> warnings) {
        if (!Files.isDirectory(source) || !Files.isDirectory(target)) {
            return List.of(List.of(source, target));
        }
        Map<String, Path> sources = documentsIn(source, languages, warnings);
        Map<String, Path> targets = documentsIn(target, languages, warnings);
        List<List<Path>> pairs = sources.entrySet().stream()
                .filter(each -> targets.containsKey(each.getKey()))
                .map(each -> List.of(each.getValue(), requireNonNull(targets.get(each.getKey()))))
                .toList();
        if (pairs.isEmpty()) {
            throw new InputException(
                    source + " + " + target,
                    tr("no document has the same name in both folders"),
                    tr("Give each translation the name of its original"));
        }
        Stream.concat(sources.entrySet().stream(), targets.entrySet().stream())
                .filter(each -> !sources.containsKey(each.getKey()) || !targets.containsKey(each.getKey()))
                .forEach(each -> warnings.accept(
                        tr("{0} has no partner of the same name, so it was left out.", each.getValue())));
        return pairs;
    }

    /**
     * Lists a folder's documents by their paths without extension and language name, so that "de/intro_DE.docx" matches
     * "intro.pl.pdf".
     */
    private static Map<String, Path> documentsIn(Path folder, Languages languages, Consumer<String> warnings) {
        Map<String, Path> found = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder.toRealPath())) {
            for (Path file : files.filter(each ->
                            Files.isRegularFile(each, LinkOption.NOFOLLOW_LINKS) && DocumentKind.hasDocumentName(each))
                    .sorted()
                    .toList()) {
                Path inside = folder.toRealPath().relativize(file);
                String key = Stream.of(TextLines.clean(inside.toString())
                                .toLowerCase(Locale.ROOT)
                                .replaceFirst("\\.\\w+$", "")
                                .split("[^\\p{L}\\d]+"))
                        .filter(word -> word.matches(".*\\d.*")
                                || (!LanguageDetector.isNameOf(word, languages.source())
                                        && !LanguageDetector.isNameOf(word, languages.target())))
                        .collect(joining(" "));
                if (found.putIfAbsent(key, folder.resolve(inside)) != null) {
                    warnings.accept(
                            tr("{0} has the name of another document, so it was left out.", folder.resolve(inside)));
                }
            }
        } catch (IOException failure) {
            throw InputException.unreadable(folder, failure);
        } catch (UncheckedIOException failure) {
            throw InputException.unreadable(folder, requireNonNull(failure.getCause()));
        }
        return found;
    }
}
