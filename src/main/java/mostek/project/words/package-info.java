/**
 * Review by word: lists the source words whose translation most needs a person's answer. Start with {@link WordSurvey},
 * which translates a {@link TextSample} and gives a {@link WordRow} for each word. {@link Answers} turns an answer into
 * decisions on rules.
 */
@NullMarked
package mostek.project.words;

import org.jspecify.annotations.NullMarked;
