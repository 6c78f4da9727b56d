package org.phasewalk.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.phasewalk.cli.command.ScriptedServer.ok;
import static org.phasewalk.cli.command.ScriptedServer.reply;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasewalk.cli.command.CommandRunner.Outcome;

class UsageAndErrorsTest {
    private ScriptedServer server;
    private CommandRunner runner;

    @BeforeEach
    void start() throws IOException {
        server = new ScriptedServer();
        runner = CommandRunner.at(server);
    }

    @AfterEach
    void stop() {
        server.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            reanalyse 3f2a               | Unknown command: 'reanalyse'. Did you mean reanalyze?
            list --jsno                  | Did you mean --json?
            status                       | Missing required parameter: 'ID'
            status ..                    | '..' is not an id or a name
            run missing.yaml             | Cannot read missing.yaml: no such file
            run .                        | Cannot read .: Is a directory
            list --json --csv            | Give --json or --csv, not both
            list --limit 0               | --limit must be at least 1
            list --server ftp://host     | must be an address like
            up --port 70000              | --port must be from 0 to 65535
            devices add missing          | Cannot read missing: no such file
            reanalyze 3f2a --estimate [1 | --estimate:
            """)
    void aMistakeGetsStatusTwoAndASentence(String command, String message) {
        Outcome outcome = runner.run((Object[]) command.split(" "));

        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).startsWith("error: ").contains(message).doesNotContain("Exception");
        assertThat(outcome.out()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"400, 2", "403, 2", "404, 2", "409, 2", "429, 3", "500, 3"})
    void aProblemDocumentIsShownByItsDetail(int http, int exit) {
        server.on("GET /v1/campaigns/3f2a", reply(http, "{\"detail\": \"id: no good\", \"field\": \"id\"}"));

        Outcome status = runner.run("status", "3f2a", "--json");

        assertThat(status.status()).isEqualTo(exit);
        assertThat(status.err()).isEqualTo("error: id: no good\n");
        assertThat(status.out()).isEmpty();
    }

    @Test
    void aBadRequestIsRefusedWithoutStartingAStack(@TempDir Path directory) throws IOException {
        Path request = Files.writeString(directory.resolve("bad.yaml"), """
                process: {type: independent, steps: 2, values: [-1, 1], probabilities: [0.5, 0.6]}
                estimate: [{type: distribution}]
                """);

        Outcome run = new CommandRunner(Map.of("PHASEWALK_DATA", directory.toString()), CommandRunner.PIPES, "")
                .run("run", request);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).startsWith("error: process.probabilities");
        assertThat(directory.resolve("logs")).isEmptyDirectory();
    }

    @Test
    void theTokenIsSentAndItsAbsenceExplained() {
        server.on("GET /v1/backends", reply(401, ""), ok(SampleResponses.page("null")));

        assertThat(runner.run("backends").err()).contains("Set PHASEWALK_TOKEN");
        new CommandRunner(Map.of("PHASEWALK_TOKEN", "secret\n"), CommandRunner.PIPES, "")
                .run("--server", server.url() + "/", "backends");

        assertThat(server.received("GET /v1/backends").get(1).headers().getFirst("Authorization"))
                .isEqualTo("Bearer secret");
    }

    @Test
    void aServerThatIsGoneOrIsSomethingElseGivesStatusThree() {
        server.on("GET /v1/campaigns", ok("<html>Welcome</html>"));
        assertThat(runner.run("list").err()).contains("not that of a Phasewalk server");
        assertThat(runner.run("backends").err()).contains("Is that the address of a Phasewalk server?");

        server.close();
        Outcome list = runner.run("list");

        assertThat(list.status()).isEqualTo(3);
        assertThat(list.err()).startsWith("error: Cannot reach " + server.url());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "run",
                "up",
                "plan",
                "submit",
                "list",
                "status",
                "watch",
                "result",
                "cancel",
                "pause",
                "resume",
                "retry",
                "reanalyze",
                "replay",
                "audit",
                "export",
                "backends",
                "devices",
                "dead-letters"
            })
    void everyCommandHasHelpWithAnExampleAndIsCompleted(String command) {
        Outcome help = runner.run(command, "--help");

        assertThat(help.status()).isZero();
        assertThat(help.out().substring(help.out().indexOf("Examples:"))).contains("phasewalk " + command);
        assertThat(runner.run("completion").out()).contains("function _picocli_phasewalk_" + command.replace("-", ""));
    }
}
