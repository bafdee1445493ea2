/** The laws of flow that hold for gas and liquid alike: friction, mass balance, lossless loops and machine curves. */
package org.mes.fluid.hydraulics;
