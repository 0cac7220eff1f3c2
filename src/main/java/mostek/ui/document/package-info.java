/**
 * The Document screen, where the user post-edits the draft translation of a document row by row, keeps the glossary, and
 * exports the result. The drafts and corrections themselves are in {@link mostek.project.drafts.OpenDocument}. Read {@link
 * DocumentScreen} first.
 */
@NullMarked
package mostek.ui.document;

import org.jspecify.annotations.NullMarked;
