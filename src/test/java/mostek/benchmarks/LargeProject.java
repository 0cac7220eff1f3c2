package mostek.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import mostek.corpus.Languages;
import mostek.corpus.Link;
import mostek.corpus.Pair;
import mostek.corpus.Sentence;
import mostek.corpus.Token;
import mostek.language.text.Capitals;
import mostek.project.Project;
import mostek.project.contents.AnnotatedPair;
import mostek.project.contents.Edit;
import mostek.project.contents.ProjectInfo;

/**
 * Makes as many different pairs as wanted from fewer. In each copy of a pair, one linked noun is replaced by another of the corpus. In
 * every second copy the German one is a new compound, so that the vocabulary grows as a real corpus's does.
 */
final class LargeProject {
    private record Noun(Token source, Token target) {}

    private LargeProject() {}

    static Path of(Path folder, List<AnnotatedPair> pairs, int count) {
        List<AnnotatedPair> usable =
                pairs.stream().filter(pair -> nounIn(pair).isPresent()).toList();
        List<Noun> nouns = usable.stream()
                .map(pair -> {
                    Link link = nounIn(pair).orElseThrow();
                    return new Noun(
                            pair.pair().source().tokens().get(link.source()),
                            pair.pair().target().tokens().get(link.target()));
                })
                .distinct()
                .toList();
        Random random = new Random(1);
        List<AnnotatedPair> all = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (int at = 0; all.size() < count; at++) {
            AnnotatedPair model = at < pairs.size() ? pairs.get(at) : usable.get(at % usable.size());
            String front = at % 2 == 0
                    ? ""
                    : nouns.get(random.nextInt(nouns.size())).source.lemma();
            Pair pair = at < pairs.size() ? model.pair() : with(model, front, nouns.get(random.nextInt(nouns.size())));
            if (seen.add(pair.source().text())) {
                all.add(AnnotatedPair.unlinked(pair.withId(all.size() + 1)).withSuggested(model.suggested()));
            }
        }
        try (Project project = Project.create(folder, new ProjectInfo("large", "", Languages.GERMAN_POLISH))) {
            project.supplements().useBuiltInDictionary(true);
            project.edit(new Edit("", List.of(), all));
        }
        return folder;
    }

    private static Optional<Link> nounIn(AnnotatedPair pair) {
        return pair.suggested().links().stream()
                .filter(link ->
                        pair.pair().source().tokens().get(link.source()).tag().equals("NOUN")
                                && pair.pair()
                                        .target()
                                        .tokens()
                                        .get(link.target())
                                        .tag()
                                        .equals("NOUN"))
                .findFirst();
    }

    private static Pair with(AnnotatedPair model, String front, Noun noun) {
        Link link = nounIn(model).orElseThrow();
        Pair pair = model.pair();
        return pair.withSource(with(pair.source(), link.source(), front, noun.source))
                .withTarget(with(pair.target(), link.target(), "", noun.target), pair.tree(), pair.treeBy());
    }

    private static Sentence with(Sentence sentence, int position, String front, Token word) {
        UnaryOperator<String> joined = text -> front.isEmpty() ? text : front + Capitals.lowerFirst(text);
        List<Token> tokens = new ArrayList<>(sentence.tokens());
        Token old = tokens.get(position);
        tokens.set(
                position,
                new Token(
                        old.id(),
                        joined.apply(word.form()),
                        joined.apply(word.lemma()),
                        word.tag(),
                        word.fineTag(),
                        word.features(),
                        old.space()));
        return new Sentence(tokens, sentence.multiwords(), sentence.dependencies());
    }
}
