package io.avirel.systems;

import io.avirel.database.Stored;
import io.avirel.fleet.Basis;
import io.avirel.fleet.Fleet;
import java.util.List;

/**
 * Everything entered that a system's results depend on, read together and detached from storage.
 */
public record Dossier(
    long id,
    AvionicsSystem system,
    Fleet fleet,
    Basis basis,
    Parts parts,
    List<Stored<FunctionalFailure>> failures,
    Plan plan) {}
