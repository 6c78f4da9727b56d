package org.phasewalk.stack.postgres;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phasewalk.stack.host.Installation;

class LocalPostgresTest {
    @TempDir
    static Path temporary;

    private static Path directory;
    private static LocalPostgres postgres;

    @BeforeAll
    static void start() {
        directory = temporary.resolve("my data");
        postgres = LocalPostgres.start(directory);
    }

    @AfterAll
    static void stop() {
        postgres.close();
    }

    @Test
    void itIsVersion17OnLoopbackWithDurableCommits() throws SQLException {
        assertThat(query("show server_version")).startsWith("17.");
        assertThat(query("show listen_addresses")).isEqualTo("127.0.0.1");
        assertThat(query("show fsync")).isEqualTo("on");
        assertThat(query("show synchronous_commit")).isEqualTo("on");
    }

    @Test
    void itRefusesAWrongPasswordAndKeepsTheRightOnePrivate() throws Exception {
        assertThatThrownBy(() -> DriverManager.getConnection(postgres.jdbcUrl(), postgres.user(), "wrong"))
                .hasMessageContaining("password authentication failed");
        assertThat(permissions(directory.resolve("password"))).isEqualTo("rw-------");
        assertThat(permissions(directory)).isEqualTo("rwx------");
        assertThat(permissions(temporary)).isEqualTo("rwx------");
    }

    @Test
    void aCommitSurvivesSigkill() throws SQLException {
        query("create table killed as select 'kept' as word");
        ProcessHandle.of(postgres.pid()).orElseThrow().destroyForcibly();

        postgres.restart();

        assertThat(query("select word from killed")).isEqualTo("kept");
    }

    @Test
    void dataOutlivesTheServerEvenWhenAStrangerHasThePidInItsLockFile() throws Exception {
        query("create table closed as select 'kept' as word");
        postgres.close();
        Process stranger = new ProcessBuilder("sleep", "60").start();
        try {
            Files.writeString(directory.resolve("data/postmaster.pid"), stranger.pid() + "\n");

            postgres = LocalPostgres.start(directory);

            assertThat(query("select word from closed")).isEqualTo("kept");
            assertThat(stranger.isAlive()).isTrue();
        } finally {
            stranger.destroy();
        }
    }

    @Test
    void rootWithoutUserNamespacesRunsTheSameDataAsNobody() throws SQLException {
        assumeTrue(
                PostgresOsAccount.available() != PostgresOsAccount.OWN && PostgresOsAccount.NOBODY.works(),
                "needs root and setpriv");
        query("create table adopted as select 'kept' as word");
        postgres.close();

        postgres = new LocalPostgres(
                new PostgresCluster(directory, Installation.current(), PostgresOsAccount.NOBODY), directory);

        assertThat(query("select word from adopted")).isEqualTo("kept");
    }

    private static String permissions(Path path) throws Exception {
        return PosixFilePermissions.toString(Files.getPosixFilePermissions(path));
    }

    private static String query(String sql) throws SQLException {
        try (Connection connection =
                        DriverManager.getConnection(postgres.jdbcUrl(), postgres.user(), postgres.password());
                Statement statement = connection.createStatement()) {
            if (!statement.execute(sql)) {
                return "";
            }
            ResultSet rows = statement.getResultSet();
            rows.next();
            return rows.getString(1);
        }
    }
}
