/** Whole processes, and the probes that measure in a JVM of their own. */
@NullMarked
package org.mes.benchmarks.process;

import org.jspecify.annotations.NullMarked;
