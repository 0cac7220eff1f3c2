package mostek.project.review;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Stream;
import mostek.metrics.TranslationScores;
import mostek.project.learning.Learning;
import mostek.rules.Review;
import mostek.translate.decoder.Expectation;
import mostek.translate.decoder.FullTranslator;
import mostek.translate.decoder.Reason;

/** Tries decisions on a sentence, and keeps those that bring it nearer to the translation that someone expects. */
public final class Remedies {
    private static final int MOST_OFFERED = 3;
    private static final int MOST_TRIED = 30;
    /** In chrF: of two remedies that gain about the same, the one with fewer words fits more sentences. */
    private static final double COST_OF_A_WORD = 1.5;

    private final FullTranslator translator;
    private final String line;
    private final String expected;
    private final Function<String, TranslationScores> scores;
    private final BooleanSupplier cancelled;
    private final String now;

    private Remedies(FullTranslator translator, String line, String expected, BooleanSupplier cancelled) {
        this.translator = translator;
        this.line = line;
        this.expected = expected;
        this.cancelled = cancelled;
        scores = TranslationScores.against(expected);
        now = translator.translate(line, 1).get(0).text();
    }

    /** The best first. Where several together do better than any alone, they are one more remedy. */
    public static List<Remedy> find(
            Learning learning,
            FullTranslator translator,
            String line,
            String expected,
            Reason reason,
            BooleanSupplier cancelled) {
        List<List<Review>> ideas = new ArrayList<>();
        Function<Review.State, List<Review>> named = state -> reason.rules().stream()
                .map(rule -> translator.setup().reviews().of(rule).with(state))
                .toList();
        switch (reason.kind()) {
            case NONE -> {
                return List.of();
            }
            case MEMORY -> ideas.add(named.apply(Review.State.REJECTED));
            case REJECTED -> ideas.add(named.apply(Review.State.OPEN));
            case LOST, PRUNED -> named.apply(Review.State.PREFERRED).forEach(each -> ideas.add(List.of(each)));
            default -> {}
        }
        if (reason.kind() != Reason.Kind.MEMORY) {
            new Corrections(learning, translator, line, expected).ideas().forEach(each -> ideas.add(List.of(each)));
        }
        return new Remedies(translator, line, expected, cancelled).best(ideas);
    }

    private List<Remedy> best(List<List<Review>> ideas) {
        List<Remedy> helpful = ideas.stream().distinct().limit(MOST_TRIED).toList().parallelStream()
                .map(this::tried)
                .filter(each -> each.gain() > 0 || each.right())
                .sorted(Comparator.comparing((Remedy each) -> !each.right())
                        .thenComparingDouble(each -> COST_OF_A_WORD * words(each) - each.gain()))
                .toList();
        if (helpful.isEmpty()) {
            return helpful;
        }
        Remedy together = helpful.get(0);
        List<Remedy> offered = new ArrayList<>(List.of(together));
        for (Remedy next : helpful.subList(1, together.right() ? 1 : helpful.size())) {
            Remedy more = together.right()
                    ? together
                    : tried(Stream.concat(together.decisions().stream(), next.decisions().stream())
                            .toList());
            if (more.gain() > together.gain() + Math.min(next.gain() / 2, COST_OF_A_WORD)
                    || (more.right() && !together.right())) {
                together = more;
                offered.add(next);
            }
        }
        Stream<Remedy> all = offered.size() > 1 ? Stream.of(together) : Stream.empty();
        Stream<Remedy> alone = offered.stream().limit(MOST_OFFERED);
        return (together.right() ? Stream.concat(all, alone) : Stream.concat(alone, all)).toList();
    }

    private static int words(Remedy remedy) {
        return remedy.decisions().stream()
                .mapToInt(each -> each.rule().input().size() + (each.written() ? 1 : 0))
                .sum();
    }

    private Remedy tried(List<Review> decisions) {
        if (cancelled.getAsBoolean()) {
            throw new CancellationException();
        }
        String result = translator.after(decisions).translate(line, 1).get(0).text();
        return new Remedy(
                decisions,
                result,
                scores.apply(result).chrF() - scores.apply(now).chrF(),
                Expectation.same(result, expected));
    }
}
