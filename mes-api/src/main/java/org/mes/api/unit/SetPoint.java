package org.mes.api.unit;

/**
 * An equation that gives way to limits, as a plant leaves its set point at full load. Each limited value must rise
 * with the value that is held. Where two limits conflict, the later one wins. Implemented by MES only.
 */
public interface SetPoint {
    /**
     * Falls short of the target where a value would exceed a bound, and returns this set point.
     *
     * @param name what results say that the unit is at, such as "full load"
     */
    SetPoint atMost(String name, Expression value, Expression bound);

    /**
     * Goes past the target where a value would fall below a bound, and returns this set point.
     *
     * @param name what results say that the unit is at, such as "standstill"
     */
    SetPoint atLeast(String name, Expression value, Expression bound);
}
