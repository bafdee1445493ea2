/** Typed builders for the built-in units. Numbers are in SI, and a parameter that is not given is solved for. */
package org.mes.coupling.builder;
