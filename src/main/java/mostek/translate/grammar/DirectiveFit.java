package mostek.translate.grammar;

import mostek.corpus.Directive;
import mostek.rules.Rule;

/** A person's rule that directs the form or the place of the source word at {@code position}. */
public record DirectiveFit(int position, Directive directive, Rule rule) {}
