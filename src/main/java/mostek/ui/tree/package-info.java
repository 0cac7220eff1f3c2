/** The tool in Align that corrects a pair's tree and words. */
@NullMarked
package mostek.ui.tree;

import org.jspecify.annotations.NullMarked;
