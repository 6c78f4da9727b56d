package org.phasewalk.schema.rest;

import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/**
 * Where one copy of a campaign's circuits runs.
 *
 * @param calibration the id of the snapshot that it was compiled for
 * @param tile from 0, within its compilation
 */
@Schema(name = "Tile")
public record TileResponse(int compilation, String device, String calibration, int tile, List<Integer> qubits) {}
