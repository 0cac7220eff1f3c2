/**
 * Works on word links across many pairs at once. {@link LinkQueue}, the class to read first, ranks the suggested links that
 * a person should check, and {@link Concordance} shows how a word is linked elsewhere. {@link LinkDecisions} turns one
 * answer into an edit of all those pairs.
 */
@NullMarked
package mostek.project.links;

import org.jspecify.annotations.NullMarked;
