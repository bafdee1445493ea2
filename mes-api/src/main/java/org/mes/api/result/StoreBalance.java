package org.mes.api.result;

/**
 * What a store does over one step, or over all steps of a series. Energies are in joules.
 *
 * @param unit the store's id
 * @param seconds how long that lasts
 * @param before what it holds at the start
 * @param after what it holds at the end
 * @param drawn what it draws from the networks
 * @param supplied what it supplies to them
 */
public record StoreBalance(String unit, double seconds, double before, double after, double drawn, double supplied) {
    /** By how much its energy grows; negative if it falls. */
    public double stored() {
        return after - before;
    }

    /** What it draws, and neither supplies nor stores. */
    public double losses() {
        return drawn - supplied - stored();
    }
}
