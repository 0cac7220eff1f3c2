package mostek.translate.trace;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import mostek.rules.Basis;
import mostek.rules.RuleJson;
import mostek.rules.SourcedRule;
import mostek.translate.grammar.ClauseRules;

/** Writes a trace as JSON Lines, one step a line. */
public final class TraceJson {
    private TraceJson() {}

    public static void write(Writer out, int line, Trace trace, Narrator narrator) throws IOException {
        Set<ChartEvent> chosen = Collections.newSetFromMap(new IdentityHashMap<>());
        chosen.addAll(trace.chosenEvents());
        try (JsonGenerator json = RuleJson.generator(out)) {
            int step = 0;
            for (ChartEvent event : trace.events()) {
                json.writeStartObject();
                json.writeNumberField("line", line);
                json.writeNumberField("step", ++step);
                writeEvent(json, event, trace);
                if ((event.adds() || event.appliesRequirement())
                        && event.item().explanation().isPresent()) {
                    writeBasis(json, event.item().explanation().orElseThrow().rule());
                }
                IntSummaryStatistics places = trace.placesOf(event.item());
                json.writeNumberField("start", places.getCount() == 0 ? 0 : places.getMin());
                json.writeNumberField("end", places.getCount() == 0 ? 0 : places.getMax() + 1);
                json.writeNumberField(
                        "score",
                        event instanceof ChartEvent.Packed packed
                                ? packed.loser().score()
                                : event.item().score());
                json.writeBooleanField("chosen", chosen.contains(event));
                json.writeStringField("says", narrator.describe(event));
                json.writeEndObject();
                json.writeRaw('\n');
            }
        }
    }

    private static void writeEvent(JsonGenerator json, ChartEvent event, Trace trace) throws IOException {
        json.writeFieldName("event");
        if (event instanceof ChartEvent.Merged || event.appliesRequirement()) {
            json.writeString("merge");
            writeUsed(json, event.item());
        } else if (event instanceof ChartEvent.Recalled) {
            json.writeString("memory");
            writeUsed(json, event.item());
        } else if (event instanceof ChartEvent.Refused refused) {
            json.writeString("refuse");
            json.writeStringField("reason", refused.reason());
        } else if (event instanceof ChartEvent.Built built) {
            json.writeString(built.change().construction().isAgreement() ? "inflect" : "grammar");
            json.writeStringField("reason", built.change().construction().describe());
            RuleJson.writeUsed(
                    json, ClauseRules.ruleOf(built.change().construction()).rule(), List.of());
            json.writeStringField("from", String.join(" ", built.change().before()));
            json.writeStringField("to", String.join(" ", built.change().after()));
        } else if (event instanceof ChartEvent.Joined) {
            json.writeString("join");
        } else if (event instanceof ChartEvent.LookedUp lookUp) {
            json.writeString("lookup");
            json.writeNumberField("found", lookUp.found());
        } else if (event instanceof ChartEvent.Abandoned) {
            json.writeString("abandon");
        } else if (event instanceof ChartEvent.Rejected rejected) {
            json.writeString("reject");
            writeRule(json, Production.of(List.of(), Optional.of(rejected.rule()), 0));
        } else if (event instanceof ChartEvent.Packed packed) {
            json.writeString("pack");
            writeRule(json, packed.loser());
        } else if (event instanceof ChartEvent.Anchored anchored) {
            json.writeString("anchor");
            json.writeFieldName("input");
            RuleJson.writeInput(json, anchored.item().symbols());
        } else if (event instanceof ChartEvent.Discarded) {
            json.writeString("discard");
            writeUsed(json, event.item());
        } else if (event instanceof ChartEvent.Pruned pruned) {
            json.writeString("prune");
            json.writeNumberField("dropped", pruned.items().size());
        } else if (event instanceof ChartEvent.PassedThrough passed) {
            json.writeString("unknown");
            json.writeStringField("word", passed.item().text());
        } else {
            json.writeString("result");
            json.writeStringField("translation", trace.translation().text());
            json.writeBooleanField("partial", trace.translation().partial());
        }
    }

    /** Writes the rule's basis and pairs. A trace uses coarser names for the basis than a rule listing does. */
    private static void writeBasis(JsonGenerator json, SourcedRule used) throws IOException {
        json.writeStringField(
                "basis",
                used.rule().isDiscard()
                        ? Basis.DISCARD.label()
                        : switch (used.basis()) {
                            case MINIMAL, COMPOSED, REORDERED, FRAME -> "phrase";
                            case FUNCTION_WORD, IDIOM, BUILT_IN -> Basis.DICTIONARY.label();
                            default -> used.basis().label();
                        });
        RuleJson.writePairs(json, used);
    }

    private static void writeUsed(JsonGenerator json, Item item) throws IOException {
        RuleJson.writeUsed(
                json,
                item.best().rule().orElseThrow(),
                item.explanation()
                        .map(explanation -> explanation.rule().restsOn())
                        .orElse(List.of()));
    }

    private static void writeRule(JsonGenerator json, Production way) throws IOException {
        json.writeObjectFieldStart("rule");
        RuleJson.writeFields(json, way.rule().orElseThrow());
        json.writeEndObject();
    }
}
