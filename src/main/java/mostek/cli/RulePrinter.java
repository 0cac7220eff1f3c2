package mostek.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.io.SerializedString;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import mostek.rules.Basis;
import mostek.rules.MosesRules;
import mostek.rules.MosesTable;
import mostek.rules.Review;
import mostek.rules.Reviews;
import mostek.rules.Rule;
import mostek.rules.RuleJson;
import mostek.rules.RuleNotation;
import mostek.rules.RuleOrigin;
import mostek.rules.RuleTally;
import mostek.rules.SourcedRule;

/** Prints rules: each occurrence as it comes, or each distinct rule with its count at the end, commonest first. */
final class RulePrinter implements AutoCloseable {

    private static final SerializedString BASIS = new SerializedString("basis");

    private final Format format;
    private final boolean byPair;
    private final Writer out;
    private final JsonGenerator json;
    private final Reviews reviews;
    private final MosesTable table;
    private final RuleTally tally;

    enum Format {
        TEXT,
        JSONL,
        MOSES
    }

    RulePrinter(Format format, boolean byPair, Reviews reviews, OutputStream bytes) throws IOException {
        this.reviews = reviews;
        table = new MosesTable(reviews);
        tally = new RuleTally(reviews);
        this.format = format;
        this.byPair = byPair;
        out = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8));
        json = RuleJson.generator(bytes);
    }

    void add(List<SourcedRule> occurrences) {
        occurrences.forEach(byPair ? this::print : format == Format.MOSES ? table::add : tally::add);
    }

    /** Prints the collected rules with their counts. {@code withWritten} adds the rules that people wrote. */
    void finish(boolean withWritten) throws IOException {
        if (format == Format.MOSES) {
            if (withWritten) {
                table.addWritten();
            }
            table.writeTo(out);
            return;
        }
        if (withWritten) {
            reviews.written().forEach(rule -> tally.add(SourcedRule.of(rule, Basis.OWN)));
        }
        tally.commonestFirst().forEach(this::print);
    }

    void print(SourcedRule rule) {
        try {
            switch (format) {
                case TEXT -> printText(rule);
                case JSONL -> printJson(rule);
                case MOSES -> printMoses(rule);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Whether the rule has a basis and origins to print. Written rules and those of the other engines have neither. */
    private static boolean hasOrigins(SourcedRule each) {
        return each.basis() != Basis.OWN && each.basis() != Basis.LEARNED;
    }

    private void printText(SourcedRule each) throws IOException {
        Rule rule = each.rule();
        Review.State state = reviews.stateOf(each);
        String grammar = hasOrigins(each) ? RuleNotation.grammar(rule) : "";
        out.write((byPair ? each.origins().get(0).pair() : each.origins().size()) + "\t"
                + rule.kind().label()
                + (hasOrigins(each) && each.basis() != Basis.MINIMAL
                        ? "/" + each.basis().label()
                        : "")
                + (state == Review.State.OPEN ? "" : "/" + state.label())
                + "\t" + rule + (grammar.isEmpty() ? "" : "\t" + grammar) + "\n");
    }

    private void printJson(SourcedRule each) throws IOException {
        Rule rule = each.rule();
        json.writeStartObject();
        if (byPair) {
            RuleJson.writeOrigin(json, rule, each.origins().get(0));
        }
        RuleJson.writeFields(json, rule);
        Review.State state = reviews.stateOf(each);
        if (state != Review.State.OPEN) {
            json.writeStringField("review", state.label());
        }
        if (hasOrigins(each)) {
            json.writeFieldName(BASIS);
            RuleJson.writeLabel(json, each.basis().label());
        }
        if (!byPair) {
            json.writeStringField("source", each.basis().source().label());
            json.writeNumberField("count", each.origins().size());
            writeOrigins(each);
        }
        json.writeEndObject();
        json.writeRaw('\n');
    }

    private void writeOrigins(SourcedRule each) throws IOException {
        if (!hasOrigins(each)) {
            RuleJson.writePairs(json, each);
            return;
        }
        json.writeArrayFieldStart("origins");
        for (RuleOrigin origin : each.origins()) {
            json.writeStartObject();
            RuleJson.writeOrigin(json, each.rule(), origin);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void printMoses(SourcedRule each) throws IOException {
        if (!each.rule().isDiscard() && !reviews.rejects(each)) {
            out.write(String.join(
                    MosesRules.SEPARATOR,
                    MosesRules.sides(each.rule()),
                    MosesRules.alignment(each.rule(), each.links()),
                    "1\n"));
        }
    }

    @Override
    public void close() throws IOException {
        json.close();
        out.flush();
    }
}
