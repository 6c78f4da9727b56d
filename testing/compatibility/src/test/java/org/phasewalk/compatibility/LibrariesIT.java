package org.phasewalk.compatibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.phasewalk.compatibility.UnpackedArchive.CURRENT;
import static org.phasewalk.compatibility.UnpackedArchive.RELEASE;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasewalk.compatibility.LibraryComparison.Jar;
import org.phasewalk.compatibility.SchemaComparison.Role;

/** What the published jars hold: public types, message schemas and migrations. */
class LibrariesIT {
    @ParameterizedTest
    @ValueSource(strings = {"circuit", "stochastic", "simulator", "schema"})
    void publicTypesAndMembersStay(String module) {
        Jar released = new Jar(RELEASE.library(module), RELEASE.libraries());
        Jar current = new Jar(CURRENT.library(module), CURRENT.libraries());

        assertThat(LibraryComparison.breakingChanges(released, current))
                .as(module)
                .isEmpty();
    }

    @Test
    void messagesGainOnlyOptionalFields() throws IOException {
        String schemas = "org/phasewalk/schema/v\\d+/.*\\.schema\\.json";
        Map<String, String> released = UnpackedArchive.entries(RELEASE.library("schema"), schemas);
        Map<String, String> current = UnpackedArchive.entries(CURRENT.library("schema"), schemas);

        List<String> changes = new ArrayList<>();
        for (String name : released.keySet()) {
            SchemaComparison.breakingChanges(
                            Role.MESSAGE,
                            ReplyTrees.JSON.readTree(released.get(name)),
                            ReplyTrees.JSON.readTree(current.getOrDefault(name, "")))
                    .forEach(change -> changes.add(name + change));
        }
        assertThat(released).isNotEmpty();
        assertThat(changes).isEmpty();
    }

    @Test
    void releasedMigrationsAreNotEdited() throws IOException {
        Map<String, String> released = UnpackedArchive.entries(RELEASE.library("schema"), "db/.*\\.sql");
        Map<String, String> current = UnpackedArchive.entries(CURRENT.library("schema"), "db/.*\\.sql");

        assertThat(released).isNotEmpty();
        assertThat(released.keySet().stream().filter(name -> !released.get(name).equals(current.get(name))))
                .as("released migrations that are edited or gone")
                .isEmpty();
    }
}
