/** German morphology: the POS dictionary, the OpenNLP tagger, compounds and separable verbs. */
@NullMarked
package mostek.language.german;

import org.jspecify.annotations.NullMarked;
