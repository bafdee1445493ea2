/** What is measured inside one JVM, most of it under JMH, and the peers that it is measured against. */
@NullMarked
package org.mes.benchmarks.jmh;

import org.jspecify.annotations.NullMarked;
