/** Compares two translations of one sentence over its tree, and names each difference. */
@NullMarked
package mostek.translate.comparison;

import org.jspecify.annotations.NullMarked;
