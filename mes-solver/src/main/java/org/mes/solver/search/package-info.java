/** The search for an operating point: runs of a method from several starts, and the judgement of what they find. */
package org.mes.solver.search;
