package mostek.translate.grammar;

import mostek.corpus.Directive;
import mostek.rules.Rule;

/** A user's directive, such as "[plural]" or "[last]", that applies to the source word at {@code position}. */
public record DirectiveFit(int position, Directive directive, Rule rule) {}
