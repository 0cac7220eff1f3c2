/**
 * Word-level quality estimation: how likely each content word is to be translated wrongly. Read {@link WordUse} first.
 * It applies a logistic regression to the features that {@link TranslationEvidence} collects.
 */
@NullMarked
package mostek.translate.doubt;

import org.jspecify.annotations.NullMarked;
