package mostek.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import mostek.rules.MosesRules;
import mostek.rules.MosesTable;
import mostek.rules.Occurrence;
import mostek.rules.Origin;
import mostek.rules.Review;
import mostek.rules.Reviews;
import mostek.rules.Rule;
import mostek.rules.RuleJson;
import mostek.rules.RuleNotation;
import mostek.rules.RuleShape;
import mostek.translate.steps.Learned;

/** Prints rules: each occurrence as it comes, or each distinct rule with its count at the end, commonest first. */
final class RulePrinter implements AutoCloseable {
    private final Format format;
    private final boolean byPair;
    private final Writer out;
    private final JsonGenerator json;
    private final Reviews reviews;
    private final MosesTable table;
    private final Map<Rule, Tally> tallies = new LinkedHashMap<>();

    enum Format {
        TEXT,
        JSONL,
        MOSES
    }

    private record Tally(Occurrence first, List<Origin> origins) {}

    RulePrinter(Format format, boolean byPair, Reviews reviews, OutputStream bytes) throws IOException {
        this.reviews = reviews;
        table = new MosesTable(reviews);
        this.format = format;
        this.byPair = byPair;
        out = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8));
        json = RuleJson.generator(bytes);
    }

    void add(int pair, List<Occurrence> occurrences) {
        for (Occurrence occurrence : occurrences) {
            Origin origin = new Origin(pair, occurrence.place());
            if (byPair) {
                print(new Tally(occurrence, List.of(origin)));
            } else if (format == Format.MOSES) {
                table.add(occurrence);
            } else {
                tallies.computeIfAbsent(occurrence.rule(), unseen -> new Tally(occurrence, new ArrayList<>()))
                        .origins()
                        .add(origin);
            }
        }
    }

    /** {@code withWritten} adds the rules that people wrote, which no pair teaches. */
    void finish(boolean withWritten) throws IOException {
        if (format == Format.MOSES) {
            if (withWritten) {
                table.addWritten();
            }
            table.writeTo(out);
            return;
        }
        tallies.values().stream()
                .sorted(Comparator.comparingInt(tally -> -tally.origins().size()))
                .forEach(this::print);
        print(reviews.written().stream()
                .filter(rule -> withWritten && !tallies.containsKey(rule))
                .map(rule -> new Learned(rule, List.of(), List.of()))
                .toList());
    }

    private String decision(Rule rule) {
        Review.State state = reviews.stateOf(rule);
        return state == Review.State.OPEN ? "" : "/" + state.label();
    }

    private void writeFields(Rule rule) throws IOException {
        RuleJson.writeFields(json, rule);
        Review.State state = reviews.stateOf(rule);
        if (state != Review.State.OPEN) {
            json.writeStringField("review", state.label());
        }
    }

    /** What another engine has learned, commonest first. */
    void print(List<Learned> all) throws IOException {
        for (Learned each : all.stream()
                .sorted(Comparator.comparingInt(learned -> -learned.pairs().size()))
                .toList()) {
            if (format == Format.TEXT) {
                out.write(each.pairs().size() + "\t" + each.rule().kind().label() + decision(each.rule()) + "\t"
                        + each.rule() + "\n");
            } else {
                json.writeStartObject();
                writeFields(each.rule());
                json.writeNumberField("count", each.pairs().size());
                json.writeFieldName("pairs");
                json.writeArray(
                        each.pairs().stream().mapToInt(pair -> pair).toArray(),
                        0,
                        each.pairs().size());
                json.writeEndObject();
                json.writeRaw('\n');
            }
        }
    }

    private void print(Tally tally) {
        try {
            switch (format) {
                case TEXT -> printText(tally);
                case JSONL -> printJson(tally);
                case MOSES -> printMoses(tally);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private void printText(Tally tally) throws IOException {
        Rule rule = tally.first().rule();
        int number = byPair ? tally.origins().get(0).pair() : tally.origins().size();
        String grammar = RuleNotation.grammar(rule);
        RuleShape shape = tally.first().shape();
        out.write(number + "\t" + rule.kind().label() + (shape == RuleShape.MINIMAL ? "" : "/" + shape.label())
                + decision(rule) + "\t" + rule + (grammar.isEmpty() ? "" : "\t" + grammar) + "\n");
    }

    private void printJson(Tally tally) throws IOException {
        Rule rule = tally.first().rule();
        json.writeStartObject();
        if (byPair) {
            RuleJson.writeOrigin(json, rule, tally.origins().get(0));
        }
        writeFields(rule);
        json.writeStringField("basis", tally.first().shape().label());
        if (!byPair) {
            json.writeNumberField("count", tally.origins().size());
            json.writeArrayFieldStart("origins");
            for (Origin origin : tally.origins()) {
                json.writeStartObject();
                RuleJson.writeOrigin(json, rule, origin);
                json.writeEndObject();
            }
            json.writeEndArray();
        }
        json.writeEndObject();
        json.writeRaw('\n');
    }

    private void printMoses(Tally tally) throws IOException {
        if (!tally.first().rule().isDiscard() && reviews.stateOf(tally.first().rule()) != Review.State.REJECTED) {
            out.write(mosesFields(tally.first()) + MosesRules.SEPARATOR
                    + tally.origins().size() + "\n");
        }
    }

    private static String mosesFields(Occurrence occurrence) {
        return MosesRules.sides(occurrence.rule())
                + MosesRules.SEPARATOR
                + MosesRules.alignment(occurrence.rule(), occurrence.links());
    }

    @Override
    public void close() throws IOException {
        json.close();
        out.flush();
    }
}
