package io.avirel.systems.inputs;

import io.avirel.systems.logic.LogicDocument;
import java.util.List;

/**
 * A system that an effect names as taking over the function.
 *
 * @param losses the logic of each failure that loses its own function
 */
public record BackupSystem(long id, String name, List<LogicDocument> losses) {}
