/** The cases and changes that are solved, and what is asked of their results. */
@NullMarked
package org.mes.benchmarks.work;

import org.jspecify.annotations.NullMarked;
