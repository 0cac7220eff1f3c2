package mostek.translate.steps;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import mostek.rules.Rule;
import mostek.rules.RuleJson;
import mostek.rules.SourcedRule;
import mostek.translate.Translation;

/**
 * A translation with the steps that made it.
 *
 * @param full the engine's own method gave all of it, with no word-by-word filling
 * @param covered the share of the input that its patterns, examples or structures cover
 */
public record SteppedTranslation(
        Translation translation, PieceSequence sequence, List<Step> steps, boolean full, double covered) {
    /** The event of a step that translates a word which no pattern has. */
    public static final String GAP = "gap";

    /** The number, from 1, of the step that made a word. */
    public int stepOf(Translation.Written word) {
        return word.index() < 0
                ? steps.size()
                : steps.indexOf(sequence.owners().get(word.index()).step()) + 1;
    }

    /** The translation with dots for what was filled in word by word. */
    public Translation withGaps() {
        List<TargetPiece> owners = sequence.owners();
        List<Translation.Written> words = new ArrayList<>();
        for (Translation.Written word : translation.words()) {
            if (word.index() < 0 || !owners.get(word.index()).step().event().equals(GAP)) {
                words.add(word);
            } else if (words.isEmpty() || !words.get(words.size() - 1).text().equals(Rule.GAP)) {
                words.add(new Translation.Written(Rule.GAP, word.spaceBefore(), false, word.index()));
            }
        }
        return new Translation(words, translation.score(), translation.partial(), translation.features());
    }

    /** As JSON Lines, one step a line. */
    public void writeSteps(Writer out, int line) throws IOException {
        try (JsonGenerator json = RuleJson.generator(out)) {
            for (int i = 0; i < steps.size(); i++) {
                Step step = steps.get(i);
                json.writeStartObject();
                json.writeNumberField("line", line);
                json.writeNumberField("step", i + 1);
                json.writeStringField("event", step.event());
                json.writeNumberField(
                        "start",
                        step.source().stream().mapToInt(word -> word).min().orElse(0));
                json.writeNumberField(
                        "end",
                        step.source().stream().mapToInt(word -> word + 1).max().orElse(0));
                json.writeBooleanField("chosen", true);
                json.writeStringField("says", step.description());
                Optional<SourcedRule> learned = step.learned();
                if (learned.isPresent()) {
                    RuleJson.writeUsed(json, learned.get().rule(), learned.get().restsOn());
                    RuleJson.writePairs(json, learned.get());
                }
                if (i + 1 == steps.size()) {
                    json.writeNumberField("score", translation.score());
                    json.writeStringField("translation", translation.text());
                    json.writeBooleanField("partial", translation.partial());
                }
                json.writeEndObject();
                json.writeRaw('\n');
            }
        }
    }
}
