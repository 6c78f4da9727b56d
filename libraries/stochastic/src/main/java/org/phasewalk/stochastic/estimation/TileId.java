package org.phasewalk.stochastic.estimation;

/** One tile of one device, whatever its calibration. */
record TileId(String device, int tile) {
    static TileId of(Conditions conditions) {
        return new TileId(conditions.device(), conditions.tile());
    }

    @Override
    public String toString() {
        return "tile " + tile + (device.isEmpty() ? "" : " of " + device);
    }
}
